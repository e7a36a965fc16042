/** The interface between the scheduler and any algorithm that finds a tour. */
@NullMarked
package patrol.ptas;

import org.jspecify.annotations.NullMarked;
