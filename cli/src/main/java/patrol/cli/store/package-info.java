/** Files that are saved and read back: JSON, timetables and journals. */
@NullMarked
package patrol.cli.store;

import org.jspecify.annotations.NullMarked;
