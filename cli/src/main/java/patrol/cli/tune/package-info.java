/** Sweeps over the backends' parameters, and their reports. */
@NullMarked
package patrol.cli.tune;

import org.jspecify.annotations.NullMarked;
