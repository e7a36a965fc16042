package patrol.cyclic.weighted.laps;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import patrol.cyclic.plan.Walk;

/**
 * Turns a {@link LapPlan} into a walk with pauses, as holding does on a bus line. Where a lap runs
 * early, so that the next would come too long after it, its robot waits. A pause lengthens only the
 * lap, which all robots share, while one late visit would set the latency. Linear time.
 */
final class Pauses {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /** Laps that hold each other up for so many rounds would do so for ever. */
  private static final int MOST_ROUNDS = 12;

  private final LapPlan plan;
  private final int robots;

  /** When each node is reached, counted from the start of its own lap. */
  private final double[] time;

  /** The time at which the slowest lap ends. */
  private double lapLength;

  /** Takes the headway that is expected, and the latency to keep. */
  Pauses(LapPlan plan, int robots, double headway, double latency) {
    this.plan = plan;
    this.robots = robots;
    time = new double[plan.next.length];
    for (int segment = 0; segment < plan.anchors.length; segment++) {
      for (int lap = 0; segment > 0 && lap < plan.laps; lap++) {
        time[plan.node(plan.anchors[segment], lap)] = time[plan.node(plan.end(segment - 1), lap)];
      }
      // The first round only sets the times.
      boolean waited = true;
      for (int round = 0; waited && round < MOST_ROUNDS; round++) {
        waited = round == 0;
        for (int lap = plan.laps - 1; lap >= 0; lap--) {
          waited |= hold(segment, lap, headway, round == 0 ? Double.POSITIVE_INFINITY : latency);
        }
      }
    }
    for (int lap = 0; lap < plan.laps; lap++) {
      lapLength = Math.max(lapLength, time[plan.node(plan.end(plan.anchors.length - 1), lap)]);
    }
  }

  /**
   * Delays each visit of a lap as little as the site's next visit asks, and tells whether any had
   * to.
   */
  private boolean hold(int segment, int lap, double headway, double latency) {
    boolean waited = false;
    for (int site = plan.anchors[segment];
        site != plan.end(segment);
        site = plan.next[plan.node(site, lap)]) {
      int node = plan.node(site, lap);
      int headways = 1;
      while (!plan.has(site, (lap + headways) % plan.laps)) {
        headways++;
      }
      double earliest =
          time[plan.node(site, (lap + headways) % plan.laps)]
              + headways * headway
              - latency / plan.weights[site];
      if (earliest > time[node] && headways < plan.laps && site != plan.anchors[0]) {
        time[node] = earliest;
        waited = true;
      }
      int next = plan.node(plan.next[node], lap);
      time[next] = Math.max(time[next], time[node] + plan.ahead[node]);
    }
    return waited;
  }

  double headway() {
    return lapLength / robots;
  }

  /** Returns the walk. Lap p is followed by lap p + robots, as that many headways make one lap. */
  Walk walk() {
    IntArrayList stops = new IntArrayList();
    DoubleArrayList pauses = new DoubleArrayList();
    int segments = plan.anchors.length;
    for (int turn = 0, lap = 0; turn < plan.laps; turn++, lap = (lap + robots) % plan.laps) {
      for (int segment = 0; segment < segments; segment++) {
        for (int site = plan.anchors[segment];
            site != plan.end(segment);
            site = plan.next[plan.node(site, lap)]) {
          int node = plan.node(site, lap);
          int next = plan.next[node];
          double arrival =
              next == plan.end(segments - 1)
                  ? lapLength
                  : time[plan.node(next == plan.end(segment) ? plan.place[next] : next, lap)];
          stops.add(site);
          pauses.add(Math.max(0, arrival - (time[node] + plan.ahead[node])));
        }
      }
    }
    return new Walk(stops.toIntArray(), pauses.toDoubleArray(), robots);
  }
}
