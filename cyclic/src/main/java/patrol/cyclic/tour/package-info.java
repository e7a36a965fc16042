/** The steps that work on tours: calls of the backend, and the bounds for one robot. */
@NullMarked
package patrol.cyclic.tour;

import org.jspecify.annotations.NullMarked;
