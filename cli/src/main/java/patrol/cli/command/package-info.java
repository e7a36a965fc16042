/** The commands and their flags. */
@NullMarked
package patrol.cli.command;

import org.jspecify.annotations.NullMarked;
