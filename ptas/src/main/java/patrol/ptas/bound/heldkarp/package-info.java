/**
 * The Lagrangian bound of Held and Karp: subgradient ascent, branching on 1-trees, and the analysis
 * of the sites that both rest on.
 */
package patrol.ptas.bound.heldkarp;
