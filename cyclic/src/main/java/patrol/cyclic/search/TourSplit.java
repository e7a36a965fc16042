package patrol.cyclic.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patrol.cyclic.plan.Allocation;
import patrol.geometry.metric.Metric;

/**
 * Cuts a tour into consecutive arcs, each closed into a cycle, in the way that gives the least
 * latency.
 */
public final class TourSplit {
  private static final int BISECTIONS = 12;
  private static final int MOST_PAIRS = 1_000_000;

  private TourSplit() {}

  /**
   * Returns the arcs, or the whole tour if no split beats it. On a long tour only short arcs are
   * tried.
   */
  public static List<int[]> of(Metric metric, int[] tour, int robots) {
    double[] along = new double[tour.length];
    for (int i = 1; i < tour.length; i++) {
      along[i] = along[i - 1] + metric.distance(tour[i - 1], tour[i]);
    }
    List<int[]> best = List.of(tour);
    double low = 0;
    double high = metric.length(tour) / robots;
    for (int step = 0; step < BISECTIONS; step++) {
      double latency = (low + high) / 2;
      long[] needed = new long[tour.length + 1];
      int[] start = new int[tour.length + 1];
      for (int end = 1; end <= tour.length; end++) {
        needed[end] = Long.MAX_VALUE;
        for (int from = end - 1; from >= Math.max(0, end - 1 - MOST_PAIRS / tour.length); from--) {
          long count =
              needed[from]
                  + Allocation.needed(
                      along[end - 1] - along[from] + metric.distance(tour[from], tour[end - 1]),
                      latency);
          if (count < needed[end]) {
            needed[end] = count;
            start[end] = from;
          }
        }
      }
      if (needed[tour.length] > robots) {
        low = latency;
        continue;
      }
      high = latency;
      best = new ArrayList<>();
      for (int end = tour.length; end > 0; end = start[end]) {
        best.add(Arrays.copyOfRange(tour, start[end], end));
      }
    }
    return best;
  }
}
