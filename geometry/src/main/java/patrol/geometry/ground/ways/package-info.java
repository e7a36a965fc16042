/** From a graph of the ground to a table of distances, and back to paths. */
@NullMarked
package patrol.geometry.ground.ways;

import org.jspecify.annotations.NullMarked;
