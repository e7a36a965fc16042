/** Populations of tours, which local search and crossover improve and the DP merges. */
package patrol.ptas.search.genetic;
