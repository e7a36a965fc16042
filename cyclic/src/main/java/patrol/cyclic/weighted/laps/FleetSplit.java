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
 * Splits the robots among the groups of a partition, and chooses each group's number of laps, by
 * estimates alone.
 */
final class FleetSplit {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /** Some sites and their robots. With one lap, their walk is a plain tour. */
  record Subfleet(int[] sites, int robots, int laps) {}

  /**
   * The laps of a walk at most. More spare the lightest sites some visits, and take longer to
   * balance.
   */
  private static final int MOST_LAPS = 24;

  /**
   * The estimated length of a {@link LapPlan}, over that of a separate tour for each class of
   * weight.
   */
  private static final double OVERHEAD = 1.1;

  /** What each lap adds to that ratio, so that fewer laps win a near tie. */
  private static final double OVERHEAD_PER_LAP = 0.004;

  /** The usual length of a tour of random sites, over that of their spanning tree. */
  private static final double TOUR = 1.13;

  /** A group of fewer sites has too few to share among laps, and gets a plain tour. */
  private static final int LEAST_FOR_LAPS = 12;

  /**
   * A group of fewer sites loses more at the seam of two subfleets than its best number of laps
   * gains.
   */
  private static final int LEAST_FOR_HALVES = 300;

  private final Weights weights;
  private final List<int[]> groups;

  /** The estimated latency of one robot on each group. */
  private final double[] loads;

  /** Whether each group is likely to gain from several laps. */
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
   * Returns the subfleets of some robots. A subfleet's laps must be coprime to its robots. Where
   * the best number is not, the next best is taken or, with {@code halves}, the group is split
   * between two subfleets to which it is.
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
