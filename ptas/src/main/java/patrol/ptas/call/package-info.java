/** What the built-in backends are given beyond the sites, and what they report back. */
@NullMarked
package patrol.ptas.call;

import org.jspecify.annotations.NullMarked;
