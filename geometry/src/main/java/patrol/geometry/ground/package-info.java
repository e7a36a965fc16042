/** Real ground: shortest paths along roads and among obstacles. */
@NullMarked
package patrol.geometry.ground;

import org.jspecify.annotations.NullMarked;
