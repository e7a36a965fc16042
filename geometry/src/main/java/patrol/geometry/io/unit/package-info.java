/** Times, lengths and rates as people write them, in cells, headings and flags. */
@NullMarked
package patrol.geometry.io.unit;

import org.jspecify.annotations.NullMarked;
