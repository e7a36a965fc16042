/** Works on a tour and its bound until the gap between them is small enough. */
@NullMarked
package patrol.ptas.solve;

import org.jspecify.annotations.NullMarked;
