/** The built-in backends and their parameters. */
@NullMarked
package patrol.ptas.backend;

import org.jspecify.annotations.NullMarked;
