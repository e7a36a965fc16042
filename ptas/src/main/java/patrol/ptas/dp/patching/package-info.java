/** The proof of the Structure Theorem, run on a given tour to measure what portals cost. */
package patrol.ptas.dp.patching;
