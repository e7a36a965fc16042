/** Files that are saved and read back: schedules, timetables and journals. */
@NullMarked
package patrol.cli.store;

import org.jspecify.annotations.NullMarked;
