/** The free space among obstacles, and its lines of sight. */
@NullMarked
package patrol.geometry.ground.obstacles;

import org.jspecify.annotations.NullMarked;
