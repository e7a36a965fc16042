/** Results as text, JSON and GIS formats. */
@NullMarked
package patrol.cli.write;

import org.jspecify.annotations.NullMarked;
