/**
 * The paper's other results: any schedule to a cyclic one, the decision problem, and the
 * conjecture.
 */
@NullMarked
package patrol.verify.paper;

import org.jspecify.annotations.NullMarked;
