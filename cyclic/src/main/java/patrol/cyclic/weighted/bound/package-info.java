/** Bounds on every schedule of weighted sites. */
@NullMarked
package patrol.cyclic.weighted.bound;

import org.jspecify.annotations.NullMarked;
