/** The solver's API: from sites and options to a schedule or a tour with a proved gap. */
@NullMarked
package patrol.cyclic;

import org.jspecify.annotations.NullMarked;
