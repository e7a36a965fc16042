package patrol.cyclic.search;

import java.util.ArrayList;
import java.util.List;
import patrol.cyclic.plan.Allocation;
import patrol.geometry.metric.Metric;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.SubsetTours;

/**
 * The best cyclic schedule of a few sites, from the best tour of every subset, in about 3^n steps.
 */
final class SubsetPartitions {
  static final int MAX_SITES = 16;

  /** The bound gives four times this away. */
  private static final double LEAST_GAIN = 1e-12;

  private final SubsetTours tours;
  private final int all;
  private List<Integer> best;
  private double latency;

  SubsetPartitions(Metric metric, int robots) {
    tours = new SubsetTours(metric);
    all = (1 << metric.size()) - 1;
    best = List.of(all);
    latency = tours.length(all) / robots;
    // Each round finds a schedule that is strictly better, until there is none.
    while (latency > 0) {
      List<Integer> sets =
          fewestRobots(Math.min(Math.nextDown(latency), latency * (1 - LEAST_GAIN)));
      double found = Allocation.latency(sets.stream().mapToDouble(tours::length).toArray(), robots);
      if (found >= latency) {
        break;
      }
      best = sets;
      latency = found;
    }
  }

  /** Ties go to the partition with most time to spare, which makes the rounds few. */
  private List<Integer> fewestRobots(double limit) {
    double[] alone = new double[all + 1];
    double[] least = new double[all + 1];
    int[] first = new int[all + 1];
    for (int set = 1; set <= all; set++) {
      int needed = Allocation.needed(tours.length(set), limit);
      int lowest = set & -set;
      int rest = set ^ lowest;
      alone[set] =
          needed + Math.pow(Math.min(1, tours.length(set) / needed / limit), 8) / (2 * MAX_SITES);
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

  /** Returns the optimal latency, rounded down. */
  double bound() {
    return Rounding.down(latency, 4 * latency);
  }

  /** Returns the best tour of each optimal group. */
  List<int[]> parts() {
    return best.stream().map(tours::order).toList();
  }
}
