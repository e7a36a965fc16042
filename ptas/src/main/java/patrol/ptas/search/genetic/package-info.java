/** Populations of tours that local search makes and the DP merges. */
package patrol.ptas.search.genetic;
