/** Lines as a network, and the sites on it. */
@NullMarked
package patrol.geometry.ground.roads;

import org.jspecify.annotations.NullMarked;
