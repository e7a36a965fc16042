/**
 * Lower bounds on tours: Held-Karp penalties, branching on them, and exact tables for small sets.
 */
@NullMarked
package patrol.ptas.bound;

import org.jspecify.annotations.NullMarked;
