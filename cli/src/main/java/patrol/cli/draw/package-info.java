/** Results as pictures and pages. */
@NullMarked
package patrol.cli.draw;

import org.jspecify.annotations.NullMarked;
