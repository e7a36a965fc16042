package patrol.geometry.testing;

import java.util.Arrays;
import patrol.geometry.Sites;

/** Optima of up to 20 sites, by tables over all subsets. It shares no code with the solver. */
public final class SubsetOracle {
  private SubsetOracle() {}

  /**
   * Returns the best cyclic latency of 1 to {@code most} robots, at those indices. More than two
   * robots take 3^n steps each.
   */
  public static double[] latencies(Sites sites, int most) {
    double[] tour = tours(sites);
    int all = tour.length - 1;
    double[][] best = new double[most + 1][];
    double[] answers = new double[most + 1];
    for (int robots = 1; robots <= most; robots++) {
      best[robots] = new double[all + 1];
      for (int set = robots == most ? all : 1; set <= all; set++) {
        double least = tour[set] / robots;
        // Several cycles fall into two fleets, and one of those has at most half the robots.
        for (int few = 1; 2 * few <= robots; few++) {
          for (int part = set; part > 0; part = (part - 1) & set) {
            if (best[few][part] < least) {
              least = Math.min(least, Math.max(best[few][part], best[robots - few][set - part]));
            }
          }
        }
        best[robots][set] = least;
      }
      answers[robots] = best[robots][all];
    }
    return answers;
  }

  public static double latency(Sites sites, int robots) {
    return latencies(sites, robots)[robots];
  }

  /** Grows paths downwards from each subset's highest site. */
  private static double[] tours(Sites sites) {
    double[] tour = new double[1 << sites.size()];
    for (int top = 1; top < sites.size(); top++) {
      double[][] distance = new double[top + 1][top + 1];
      for (int a = 0; a <= top; a++) {
        int from = a;
        Arrays.setAll(distance[a], to -> sites.distance(from, to));
      }
      double[] path = new double[top << top];
      Arrays.fill(path, Double.POSITIVE_INFINITY);
      for (int set = 1; set < 1 << top; set++) {
        double closed = Double.POSITIVE_INFINITY;
        for (int end = 0; end < top; end++) {
          double length = set == 1 << end ? distance[top][end] : path[set * top + end];
          closed = Math.min(closed, length + distance[end][top]);
          for (int next = 0; next < top && length < Double.POSITIVE_INFINITY; next++) {
            int at = (set | 1 << next) * top + next;
            if ((set >> next & 1) == 0 && length + distance[end][next] < path[at]) {
              path[at] = length + distance[end][next];
            }
          }
        }
        tour[set | 1 << top] = closed;
      }
    }
    return tour;
  }
}
