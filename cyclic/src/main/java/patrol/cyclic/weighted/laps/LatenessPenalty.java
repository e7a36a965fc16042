package patrol.cyclic.weighted.laps;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The penalty, as a length, for the late visits and the unequal laps of one segment. One per
 * thread.
 */
final class LatenessPenalty {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /**
   * The weight of a lap's difference from the mean length, beside 1 for lateness. It is less, as a
   * pause can make up for it.
   */
  private static final double UNEVEN = 0.5;

  private final LapPlan plan;
  private final double headway;
  private final double latency;

  /** The penalty for each unit of squared lateness. */
  private final double penaltyFactor;

  private final double[] time;
  private final IntArrayList repeated = new IntArrayList();

  private final double[] behind;

  /** Takes room for the time of each node, which threads on different segments may share. */
  LatenessPenalty(
      LapPlan plan, double headway, double latency, double penaltyFactor, double[] time) {
    this.plan = plan;
    this.headway = headway;
    this.latency = latency;
    this.penaltyFactor = penaltyFactor;
    this.time = time;
    behind = new double[plan.laps];
  }

  /** Sums the squares of each lateness, and of how far each lap ends off their mean. */
  double cost(int segment) {
    int laps = plan.laps;
    int end = plan.end(segment);
    double mean = 0;
    repeated.clear();
    for (int lap = 0; lap < laps; lap++) {
      double now = 0;
      for (int site = plan.anchors[segment]; site != end; ) {
        int node = site * laps + lap;
        time[node] = now + lap * headway;
        now += plan.ahead[node];
        // Each site is listed at the last of its visits, if it has several.
        if (plan.visits[site] >>> lap == 1 && plan.visits[site] != 1 << lap) {
          repeated.add(site);
        }
        site = plan.next[node];
      }
      behind[lap] = now;
      mean += now / laps;
    }
    double late = 0;
    for (int i = 0; i < repeated.size(); i++) {
      late += lateness(repeated.getInt(i));
    }
    double uneven = 0;
    for (int lap = 0; lap < laps; lap++) {
      behind[lap] -= mean;
      uneven += behind[lap] * behind[lap];
    }
    return penaltyFactor * (late + UNEVEN * uneven);
  }

  private double lateness(int site) {
    int first = site * plan.laps;
    double share = plan.weights[site];
    double before =
        time[first + 31 - Integer.numberOfLeadingZeros(plan.visits[site])] - plan.laps * headway;
    double sum = 0;
    for (int bits = plan.visits[site]; bits != 0; bits &= bits - 1) {
      double now = time[first + Integer.numberOfTrailingZeros(bits)];
      double over = share * (now - before) - latency;
      sum += over > 0 ? over * over : 0;
      before = now;
    }
    return sum;
  }
}
