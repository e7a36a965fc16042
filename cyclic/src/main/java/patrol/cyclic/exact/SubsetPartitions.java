package patrol.cyclic.exact;

import java.util.ArrayList;
import java.util.List;
import patrol.cyclic.plan.Allocation;
import patrol.geometry.metric.Metric;
import patrol.ptas.bound.SubsetTours;

/**
 * The best cyclic schedule of a few sites, from the best tour of every subset, in about 3^n steps.
 */
public final class SubsetPartitions {

  /** The time triples with each site, and at this size a round takes 3^16 / 2 steps. */
  static final int MAX_SITES = 16;

  /** A latency that is less by a smaller share is not looked for. */
  static final double PRECISION = 1e-12;

  /**
   * Ties are settled by this power of each cycle's load. The higher, the more by the busiest alone.
   */
  private static final int TIE_POWER = 8;

  private final SubsetTours tours;
  private final int all;

  public SubsetPartitions(Metric metric) {
    tours = new SubsetTours(metric);
    all = (1 << metric.size()) - 1;
  }

  /** Returns the tours of the partition that the given robots patrol with the least latency. */
  List<int[]> leastLatency(int robots) {
    List<Integer> best = List.of(all);
    double latency = tours.length(all) / robots;
    // Each round finds a schedule that is strictly better, until there is none.
    while (latency > 0) {
      List<Integer> sets = partition(Math.min(Math.nextDown(latency), latency * (1 - PRECISION)));
      double found = Allocation.latency(sets.stream().mapToDouble(tours::length).toArray(), robots);
      if (found >= latency) {
        break;
      }
      best = sets;
      latency = found;
    }
    return best.stream().map(tours::order).toList();
  }

  /** Returns the tours of the partition that needs the fewest robots for a latency. */
  public List<int[]> fewestRobots(double limit) {
    return partition(limit).stream().map(tours::order).toList();
  }

  /** Ties go to the partition with most time to spare, which makes the rounds few. */
  private List<Integer> partition(double limit) {
    double[] alone = new double[all + 1];
    double[] least = new double[all + 1];
    int[] first = new int[all + 1];
    for (int set = 1; set <= all; set++) {
      int needed = Allocation.needed(tours.length(set), limit);
      int lowest = set & -set;
      int rest = set ^ lowest;
      alone[set] =
          needed
              + Math.pow(
                      tours.length(set) >= needed * limit ? 1 : tours.length(set) / needed / limit,
                      TIE_POWER)
                  / (2 * MAX_SITES);
      least[set] = Double.POSITIVE_INFINITY;
      for (int others = rest; ; others = (others - 1) & rest) {
        double count = alone[others | lowest] + least[rest ^ others];
        if (count < least[set]) {
          least[set] = count;
          first[set] = others | lowest;
        }
        if (others == 0) {
          break;
        }
      }
    }
    List<Integer> sets = new ArrayList<>();
    for (int left = all; left != 0; left ^= first[left]) {
      sets.add(first[left]);
    }
    return sets;
  }
}
