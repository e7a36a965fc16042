package patrol.verify.kit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

/**
 * Optima by trying every order of every subset, and every partition and allocation. It takes (n-1)!
 * steps and shares no logic with the solver.
 */
public final class BruteForce {
  /** The most sites. */
  public static final int MAX_SITES = 12;

  private final int n;
  private final double[][] distance;
  private final double[] tour;

  private BruteForce(Sites sites) {
    n = sites.size();
    if (n > MAX_SITES) {
      throw new InputException(
          "brute force takes at most " + MAX_SITES + " sites, not " + n + "; use fewer");
    }
    distance = new double[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        distance[a][b] = sites.distance(a, b);
      }
    }
    tour = new double[1 << n];
    Arrays.fill(tour, Double.POSITIVE_INFINITY);
    for (int first = 0; first < n; first++) {
      walk(first, first, 1 << first, 0);
    }
  }

  private void walk(int first, int last, int visited, double length) {
    tour[visited] = Math.min(tour[visited], length + distance[last][first]);
    for (int next = first + 1; next < n; next++) {
      if ((visited >> next & 1) == 0) {
        walk(first, next, visited | 1 << next, length + distance[last][next]);
      }
    }
  }

  /** Returns the length of the best tour. */
  public static double tourLength(Sites sites) {
    return cyclicLatency(sites, 1);
  }

  /** Returns the latency of the best cyclic schedule. */
  public static double cyclicLatency(Sites sites, int robots) {
    if (robots < 1) {
      throw new InputException("there are " + robots + " robots; give at least one");
    }
    return robots >= sites.size()
        ? 0
        : new BruteForce(sites).best((1 << sites.size()) - 1, robots, new HashMap<>());
  }

  private double best(int left, int robots, Map<Integer, Double> known) {
    if (left == 0) {
      return 0;
    }
    Double remembered = known.get(left * MAX_SITES + robots);
    if (remembered != null) {
      return remembered;
    }
    double best = Double.POSITIVE_INFINITY;
    for (int group = left; group > 0; group = (group - 1) & left) {
      for (int share = 1; share <= robots && (group & Integer.highestOneBit(left)) != 0; share++) {
        best =
            Math.min(
                best, Math.max(tour[group] / share, best(left - group, robots - share, known)));
      }
    }
    known.put(left * MAX_SITES + robots, best);
    return best;
  }
}
