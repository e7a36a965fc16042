/** Text as people save it: encodings, delimiters and decimal marks. */
@NullMarked
package patrol.geometry.text;

import org.jspecify.annotations.NullMarked;
