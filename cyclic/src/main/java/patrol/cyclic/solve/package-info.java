/** Spends effort on partitions, tours and bounds until the gap closes. */
@NullMarked
package patrol.cyclic.solve;

import org.jspecify.annotations.NullMarked;
