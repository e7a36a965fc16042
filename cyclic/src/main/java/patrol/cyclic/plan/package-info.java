/** The problem, groups of sites with their tours, and the robots shared among them. */
@NullMarked
package patrol.cyclic.plan;

import org.jspecify.annotations.NullMarked;
