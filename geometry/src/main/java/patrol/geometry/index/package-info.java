/** Neighbours and spanning trees: the k-d tree, the Delaunay triangulation and single linkage. */
@NullMarked
package patrol.geometry.index;

import org.jspecify.annotations.NullMarked;
