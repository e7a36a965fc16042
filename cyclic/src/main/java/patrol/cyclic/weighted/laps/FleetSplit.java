package patrol.cyclic.weighted.laps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * Chooses, by estimates alone, how the groups of a division are served: their robots and their
 * passes.
 */
final class FleetSplit {
  /** Some sites and their robots. With one pass, their walk is a plain tour. */
  record Subfleet(int[] sites, int robots, int laps) {}

  private static final int MOST_LAPS = 24;

  /** What level laps take beyond the tours of their classes, and beyond that for each pass. */
  private static final double OVERHEAD = 1.1;

  private static final double OVERHEAD_PER_LAP = 0.004;

  /** A tour over its spanning tree. */
  private static final double TOUR = 1.13;

  private static final int LEAST_FOR_LAPS = 12;
  private static final int LEAST_FOR_HALVES = 300;

  private final Weights weights;
  private final List<int[]> groups;

  /** About the latency of one robot on each group, and whether that takes laps. */
  private final double[] loads;

  private final boolean[] lapped;

  FleetSplit(Weights weights, List<int[]> groups) {
    this.weights = weights;
    this.groups = groups;
    loads = new double[groups.size()];
    lapped = new boolean[groups.size()];
    for (int at = 0; at < loads.length; at++) {
      int[] group = groups.get(at);
      double plain = weights.heaviest(group) * weights.tree(group);
      double nested = OVERHEAD * weights.nested(group, weights::tree);
      // The estimate is rough, so laps get a try even if they seem a little worse.
      lapped[at] = group.length >= LEAST_FOR_LAPS && nested < (1 + OVERHEAD) / 2 * plain;
      loads[at] = TOUR * Math.min(plain, nested);
    }
  }

  double latency(int robots) {
    return Allocation.latency(loads, robots);
  }

  /**
   * The passes must be prime to a crew's robots. If the best number is not, either the next best is
   * taken, or with {@code halves} the group is split between two crews to which it is.
   */
  List<Subfleet> of(int robots, boolean halves) {
    int[] fleet = Allocation.robots(loads, robots);
    List<Subfleet> subfleets = new ArrayList<>();
    for (int at = 0; at < fleet.length; at++) {
      int[] group = groups.get(at);
      int own = fleet[at];
      int[] ranked =
          Indices.ascending(
              IntStream.rangeClosed(2, lapped[at] ? MOST_LAPS : 1)
                  .mapToDouble(
                      laps ->
                          Math.sqrt(LapAssignment.visitsPerLap(weights, group, laps))
                              * (1 + OVERHEAD_PER_LAP * laps))
                  .toArray());
      int[] laps =
          IntStream.concat(Arrays.stream(ranked).map(rank -> rank + 2), IntStream.of(1)).toArray();
      OptionalInt smaller =
          IntStream.iterate(own / 2, part -> part > 0, part -> part - 1)
              .filter(
                  part -> Indices.gcd(laps[0], part) == 1 && Indices.gcd(laps[0], own - part) == 1)
              .findFirst();
      if (halves
          && group.length >= LEAST_FOR_HALVES
          && Indices.gcd(laps[0], own) > 1
          && smaller.isPresent()) {
        int[] order = across(group);
        int cut = cut(order, (double) smaller.getAsInt() / own);
        subfleets.add(new Subfleet(Arrays.copyOf(order, cut), smaller.getAsInt(), laps[0]));
        subfleets.add(
            new Subfleet(
                Arrays.copyOfRange(order, cut, order.length), own - smaller.getAsInt(), laps[0]));
      } else {
        subfleets.add(
            new Subfleet(
                group,
                own,
                Arrays.stream(laps)
                    .filter(each -> Indices.gcd(each, own) == 1)
                    .findFirst()
                    .orElseThrow()));
      }
    }
    return subfleets;
  }

  /** Orders some sites from one far end of them to the other. */
  private int[] across(int[] group) {
    Metric metric = weights.metric().subset(group);
    int from = metric.farthestFrom(0);
    int to = metric.farthestFrom(from);
    return Indices.pick(
        group,
        Indices.ascending(
            Indices.tabulate(
                group.length, site -> metric.travel(from, site) - metric.travel(to, site))));
  }

  /** Returns how many sites at the start of an order have a share of its load. */
  private int cut(int[] order, double share) {
    int cut = (int) (share * order.length);
    for (int step = 0; step < 4; step++) {
      cut = Math.max(1, Math.min(order.length - 1, cut));
      double first = weights.nested(Arrays.copyOf(order, cut), weights::tree);
      double second = weights.nested(Arrays.copyOfRange(order, cut, order.length), weights::tree);
      cut += (int) ((share - first / (first + second)) * order.length);
    }
    return Math.max(1, Math.min(order.length - 1, cut));
  }
}
