package patrol.verify;

import java.util.Arrays;
import java.util.List;
import patrol.cyclic.Cycle;

/**
 * A cycle as a file or a program states it, right or wrong.
 *
 * @param offsets how far along the tour each robot starts
 */
public record StatedCycle(List<Integer> sites, double length, int robots, List<Double> offsets) {
  /** Copies the lists. */
  public StatedCycle {
    sites = List.copyOf(sites);
    offsets = List.copyOf(offsets);
  }

  /** States a cycle of a result. */
  public static StatedCycle of(Cycle cycle) {
    return new StatedCycle(
        Arrays.stream(cycle.sites()).boxed().toList(),
        cycle.length(),
        cycle.robots(),
        Arrays.stream(cycle.offsets()).boxed().toList());
  }
}
