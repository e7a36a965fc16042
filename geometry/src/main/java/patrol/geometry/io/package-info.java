/** Readers for files of sites. */
@NullMarked
package patrol.geometry.io;

import org.jspecify.annotations.NullMarked;
