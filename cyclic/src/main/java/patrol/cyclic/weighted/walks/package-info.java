/** Walks of any shape on a few hundred sites, by annealing. */
@NullMarked
package patrol.cyclic.weighted.walks;

import org.jspecify.annotations.NullMarked;
