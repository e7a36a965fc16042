/** The program's entry point. */
@NullMarked
package patrol.cli;

import org.jspecify.annotations.NullMarked;
