/**
 * Parts of a tour as instances of their own, and the candidate edges that every search draws on.
 */
@NullMarked
package patrol.ptas.window;

import org.jspecify.annotations.NullMarked;
