package patrol.cyclic.weighted.laps;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** What it costs that the passes of a stage are not level, as a length. One per thread. */
final class Timing {
  /** Ending a stage off the mean counts this much of being late, as a pause can mend it. */
  private static final double UNEVEN = 0.5;

  private final Laps laps;
  private final double beat;
  private final double latency;

  /** The cost of a square of lateness. */
  private final double stiffness;

  private final double[] time;
  private final IntArrayList repeated = new IntArrayList();

  private final double[] behind;

  /** Takes room for the time of each node, which threads on different stages may share. */
  Timing(Laps laps, double beat, double latency, double stiffness, double[] time) {
    this.laps = laps;
    this.beat = beat;
    this.latency = latency;
    this.stiffness = stiffness;
    this.time = time;
    behind = new double[laps.passes];
  }

  /** Sums the squares of each lateness, and of how far each pass ends off their mean. */
  double cost(int stage) {
    int passes = laps.passes;
    int end = laps.end(stage);
    double mean = 0;
    repeated.clear();
    for (int pass = 0; pass < passes; pass++) {
      double now = 0;
      for (int site = laps.anchors[stage]; site != end; ) {
        int node = site * passes + pass;
        time[node] = now + pass * beat;
        now += laps.ahead[node];
        // Each site is listed at the last of its visits, if it has several.
        if (laps.visits[site] >>> pass == 1 && laps.visits[site] != 1 << pass) {
          repeated.add(site);
        }
        site = laps.next[node];
      }
      behind[pass] = now;
      mean += now / passes;
    }
    double late = 0;
    for (int i = 0; i < repeated.size(); i++) {
      late += lateness(repeated.getInt(i));
    }
    double uneven = 0;
    for (int pass = 0; pass < passes; pass++) {
      behind[pass] -= mean;
      uneven += behind[pass] * behind[pass];
    }
    return stiffness * (late + UNEVEN * uneven);
  }

  private double lateness(int site) {
    int first = site * laps.passes;
    double share = laps.weights[site];
    double before =
        time[first + 31 - Integer.numberOfLeadingZeros(laps.visits[site])] - laps.passes * beat;
    double sum = 0;
    for (int bits = laps.visits[site]; bits != 0; bits &= bits - 1) {
      double now = time[first + Integer.numberOfTrailingZeros(bits)];
      double over = share * (now - before) - latency;
      sum += over > 0 ? over * over : 0;
      before = now;
    }
    return sum;
  }
}
