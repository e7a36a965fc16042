/** Walks on many sites: laps along one base tour, among which the lighter sites are shared. */
@NullMarked
package patrol.cyclic.weighted.laps;

import org.jspecify.annotations.NullMarked;
