/** The list of steps for weighted sites, and the runs of the loop that a question takes. */
@NullMarked
package patrol.cyclic.weighted.solve;

import org.jspecify.annotations.NullMarked;
