/** Groups of sites with their tours, robots shared among them, and the best schedule so far. */
@NullMarked
package patrol.cyclic.plan;

import org.jspecify.annotations.NullMarked;
