/** Walks on many sites: level laps, among which the lighter sites are dealt. */
@NullMarked
package patrol.cyclic.weighted.laps;

import org.jspecify.annotations.NullMarked;
