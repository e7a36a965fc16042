/** The plane in which ground is worked on, and its shapes. */
@NullMarked
package patrol.geometry.ground.plane;

import org.jspecify.annotations.NullMarked;
