/** Distances on flat primitive arrays: between points, on the sphere, or from a table. */
@NullMarked
package patrol.geometry.metric;

import org.jspecify.annotations.NullMarked;
