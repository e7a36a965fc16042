/** The minimum spanning tree of a set of sites. */
@NullMarked
package patrol.geometry.mst;

import org.jspecify.annotations.NullMarked;
