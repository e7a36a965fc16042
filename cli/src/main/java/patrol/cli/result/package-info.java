/** Reads a saved result, and holds each of its fields against the sites and the proof. */
@NullMarked
package patrol.cli.result;

import org.jspecify.annotations.NullMarked;
