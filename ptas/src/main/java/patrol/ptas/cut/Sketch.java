package patrol.ptas.cut;

import java.util.List;

/**
 * A handle and teeth, which may still overlap.
 *
 * @param cost 1 less the violation
 */
record Sketch(int[] handle, List<int[]> teeth, double cost) {}
