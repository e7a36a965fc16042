/** Measures the product beside its peers, each as a process of its own. */
@NullMarked
package patrol.bench;

import org.jspecify.annotations.NullMarked;
