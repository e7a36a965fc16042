package patrol.ptas.bound;

import patrol.geometry.metric.Metric;

/**
 * The best tour of every subset of a few sites, by the Bellman-Held-Karp recurrence in O(2^n n²).
 * After Bellman (1962) and Held and Karp (1962).
 */
public final class SubsetTours {

  /** Time and memory double with each site. The table of so many takes 38 MB. */
  public static final int MAX_SITES = 18;

  private final int n;
  private final double[][] distance;

  /** The shortest path from a subset's lowest site through all of it to a given site. */
  private final double[] path;

  private final double[] tour;

  public SubsetTours(Metric metric) {
    n = metric.size();
    distance = metric.toMatrix();
    path = new double[n * (1 << n)];
    tour = new double[1 << n];
    for (int set = 1; set < 1 << n; set++) {
      for (int rest = set & (set - 1); rest != 0; rest &= rest - 1) {
        int last = Integer.numberOfTrailingZeros(rest);
        path[set * n + last] = extend(set ^ 1 << last, last);
      }
      tour[set] = extend(set, Integer.numberOfTrailingZeros(set));
    }
  }

  private double extend(int set, int next) {
    int last = bestEnd(set, next);
    return path[set * n + last] + distance[last][next];
  }

  private int bestEnd(int set, int next) {
    int best = Integer.numberOfTrailingZeros(set);
    double least = Double.POSITIVE_INFINITY;
    for (int rest = set & (set - 1); rest != 0; rest &= rest - 1) {
      int last = Integer.numberOfTrailingZeros(rest);
      double length = path[set * n + last] + distance[last][next];
      if (length < least) {
        least = length;
        best = last;
      }
    }
    return best;
  }

  /** Returns the length of the best tour of the sites whose bits are set. */
  public double length(int set) {
    return tour[set];
  }

  /** Returns that tour. */
  public int[] order(int set) {
    int[] order = new int[Integer.bitCount(set)];
    int next = Integer.numberOfTrailingZeros(set);
    int rest = set;
    for (int i = order.length - 1; i >= 0; i--) {
      next = bestEnd(rest, next);
      order[i] = next;
      rest ^= 1 << next;
    }
    return order;
  }
}
