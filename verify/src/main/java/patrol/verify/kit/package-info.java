/** Generators, brute-force oracles and a near-optimality check to run against any backend. */
@NullMarked
package patrol.verify.kit;

import org.jspecify.annotations.NullMarked;
