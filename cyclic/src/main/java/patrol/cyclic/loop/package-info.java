/** The one loop over steps, and the one door for what they claim. */
@NullMarked
package patrol.cyclic.loop;

import org.jspecify.annotations.NullMarked;
