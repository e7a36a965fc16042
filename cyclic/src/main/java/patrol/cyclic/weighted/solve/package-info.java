/** The list of steps for weighted sites. */
@NullMarked
package patrol.cyclic.weighted.solve;

import org.jspecify.annotations.NullMarked;
