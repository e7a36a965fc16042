package patrol.cyclic.plan;

import patrol.geometry.work.MinHeap;

/** Shares robots among cycles so that the greatest length per robot is least. */
public final class Allocation {

  /** Caps a count of robots, so that a tiny latency cannot overflow it. */
  public static final int MORE_THAN_ANY_FLEET = 100_000_000;

  private Allocation() {}

  /**
   * Gives each cycle one robot, and the others one at a time to the cycle with most length for
   * each.
   */
  public static int[] robots(double[] lengths, int fleet) {
    int[] robots = new int[lengths.length];
    double total = 0;
    for (double length : lengths) {
      total += length;
    }
    int left = fleet;
    MinHeap neediest = new MinHeap();
    for (int cycle = 0; cycle < lengths.length; cycle++) {
      // Handing them out one by one would give each cycle at least this many.
      robots[cycle] =
          total == 0 ? 1 : Math.max(1, (int) (lengths[cycle] / total * (fleet - lengths.length)));
      left -= robots[cycle];
      neediest.push(-lengths[cycle] / robots[cycle], cycle);
    }
    for (; left > 0; left--) {
      int cycle = (int) neediest.pop();
      robots[cycle]++;
      neediest.push(-lengths[cycle] / robots[cycle], cycle);
    }
    return robots;
  }

  /**
   * Returns the latency of that allocation, which is infinite if there are more cycles than robots.
   */
  public static double latency(double[] lengths, int fleet) {
    if (lengths.length > fleet) {
      return Double.POSITIVE_INFINITY;
    }
    int[] robots = robots(lengths, fleet);
    double latency = 0;
    for (int cycle = 0; cycle < lengths.length; cycle++) {
      latency = Math.max(latency, lengths[cycle] / robots[cycle]);
    }
    return latency;
  }

  /** Returns the fewest robots that bring a cycle's length for each down to a latency. */
  public static int needed(double length, double latency) {
    if (length <= latency) {
      return 1;
    }
    int robots = (int) Math.min(MORE_THAN_ANY_FLEET, Math.ceil(length / latency));
    // The quotient was rounded, and the answer must agree with the latency as it is measured.
    return length / (robots - 1) <= latency
        ? robots - 1
        : length / robots > latency ? robots + 1 : robots;
  }
}
