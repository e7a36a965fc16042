/** The dissection and the table join, which both portal layouts share. */
@NullMarked
package patrol.ptas.dp;

import org.jspecify.annotations.NullMarked;
