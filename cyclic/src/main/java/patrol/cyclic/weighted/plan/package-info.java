/** Weighted sites, the ways to divide them into cycles, and schedules of plain tours. */
@NullMarked
package patrol.cyclic.weighted.plan;

import org.jspecify.annotations.NullMarked;
