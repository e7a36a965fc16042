/** The terminal: streams, progress, and figures and tables as people read them. */
@NullMarked
package patrol.cli.console;

import org.jspecify.annotations.NullMarked;
