/** The stages of the construction behind the 2(1-1/k) theorem. */
@NullMarked
package patrol.verify.sweep;

import org.jspecify.annotations.NullMarked;
