/** Sites, the distances between them, and the error for bad input. */
@NullMarked
package patrol.geometry;

import org.jspecify.annotations.NullMarked;
