/** The local search for the fewest robots that a latency needs. */
@NullMarked
package patrol.cyclic.fleet;

import org.jspecify.annotations.NullMarked;
