/** Searches over the partitions of the sites into groups. */
@NullMarked
package patrol.cyclic.search;

import org.jspecify.annotations.NullMarked;
