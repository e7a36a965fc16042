/**
 * Guide tours: greedy construction, Lin-Kernighan search with kicks, and windows onto a large tour.
 */
@NullMarked
package patrol.ptas.guide;

import org.jspecify.annotations.NullMarked;
