/** What bounds rest on, and how that is written down for a checker. */
@NullMarked
package patrol.cyclic.claim;

import org.jspecify.annotations.NullMarked;
