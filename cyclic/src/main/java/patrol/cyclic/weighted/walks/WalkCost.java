package patrol.cyclic.weighted.walks;

import java.util.Arrays;

/**
 * Judges a walk by the sum of (weight × gap)^p over all gaps between visits. For a high p that is
 * the worst gap, and still tells a search when the next worst ones shrink. It takes linear time, in
 * loops without a branch to mispredict.
 */
final class WalkCost {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /**
   * Visits are sorted only into this many parts of the period. More tell near visits apart, at a
   * cost for every move.
   */
  private static final int BUCKETS = 64;

  /** A smaller share of the scale counts as this, which keeps its powers from underflow. */
  private static final double NEGLIGIBLE = 0.25;

  private final double[] weights;
  private final double[] lastVisit;
  private final int[] lastSeen;
  private final int[] firstOfBucket = new int[BUCKETS + 2];
  private int evaluations;
  private int squarings;
  private double scale;

  private double[] phases = new double[0];
  private int[] stops = new int[0];
  private double[] gaps = new double[0];

  /** The number of different sites in the last walk that was evaluated. */
  int sites;

  /** The greatest weight times gap in that walk. */
  double worst;

  WalkCost(double[] weights) {
    this.weights = weights;
    lastVisit = new double[weights.length];
    lastSeen = new int[weights.length];
  }

  /** Sets p to a power of two, and the latency that counts as 1. */
  void setNorm(int exponent, double latency) {
    squarings = exponent;
    scale = 1 / latency;
  }

  double of(WalkDraft walk, int robots) {
    int size = walk.size;
    if (gaps.length < size) {
      phases = new double[2 * size];
      stops = new int[2 * size];
      gaps = new double[2 * size];
    }
    double period = walk.along[size] / robots;
    boolean inOrder = robots == 1 || period == 0;
    if (!inOrder) {
      sortByPhase(walk, period);
    }
    int[] site = inOrder ? walk.stops : stops;
    double[] phase = inOrder ? walk.along : phases;
    int count = 0;
    evaluations++;
    for (int at = 0; at < size; at++) {
      lastVisit[site[at]] = phase[at] - period;
      count += (lastSeen[site[at]] - evaluations) >>> (Integer.SIZE - 1);
      lastSeen[site[at]] = evaluations;
    }
    sites = count;
    for (int at = 0; at < size; at++) {
      gaps[at] = scale * weights[site[at]] * (phase[at] - lastVisit[site[at]]);
      lastVisit[site[at]] = phase[at];
    }
    return powers(size);
  }

  private void sortByPhase(WalkDraft walk, double period) {
    Arrays.fill(firstOfBucket, 0);
    double rate = BUCKETS / period;
    for (int at = 0; at < walk.size; at++) {
      firstOfBucket[1 + ((int) (walk.along[at] * rate) & (BUCKETS - 1))]++;
    }
    for (int bucket = 1; bucket < BUCKETS; bucket++) {
      firstOfBucket[bucket] += firstOfBucket[bucket - 1];
    }
    for (int at = 0; at < walk.size; at++) {
      int parts = (int) (walk.along[at] * rate);
      int place = firstOfBucket[parts & (BUCKETS - 1)]++;
      stops[place] = walk.stops[at];
      phases[place] = walk.along[at] - period * Math.floorDiv(parts, BUCKETS);
    }
  }

  private double powers(int size) {
    double most = 0;
    for (int at = 0; at < size; at++) {
      most = gaps[at] > most ? gaps[at] : most;
    }
    worst = most / scale;
    for (int at = 0; at < size; at++) {
      gaps[at] = Math.max(NEGLIGIBLE, gaps[at]);
    }
    for (int step = 0; step < squarings; step++) {
      for (int at = 0; at < size; at++) {
        gaps[at] *= gaps[at];
      }
    }
    double sum = 0;
    for (int at = 0; at < size; at++) {
      sum += gaps[at];
    }
    return sum;
  }
}
