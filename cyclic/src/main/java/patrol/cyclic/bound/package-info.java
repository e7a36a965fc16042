/** Lower bounds on the latency. The proofs are in docs/guarantees.md. */
@NullMarked
package patrol.cyclic.bound;

import org.jspecify.annotations.NullMarked;
