/** Where robots are, and when. */
@NullMarked
package patrol.verify.motion;

import org.jspecify.annotations.NullMarked;
