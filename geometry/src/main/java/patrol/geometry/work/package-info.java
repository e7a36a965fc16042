/** Threads, deadlines and the small data structures that the algorithms share. */
@NullMarked
package patrol.geometry.work;

import org.jspecify.annotations.NullMarked;
