/** The list of steps, and the runs of the loop that answer a question. */
@NullMarked
package patrol.cyclic.solve;

import org.jspecify.annotations.NullMarked;
