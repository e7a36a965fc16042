/** Measures schedules and timetables by simulating their robots, with no code from the solver. */
@NullMarked
package patrol.verify;

import org.jspecify.annotations.NullMarked;
