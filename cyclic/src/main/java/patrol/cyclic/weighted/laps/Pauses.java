package patrol.cyclic.weighted.laps;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import patrol.cyclic.plan.Walk;

/**
 * Turns {@link Laps} into a walk. Where a pass runs ahead, so that the next would come too late
 * after it, it waits. A pause lengthens only the lap, which all robots share, while one late visit
 * would set the latency. Linear time.
 */
final class Pauses {
  /** Passes that hold each other up for so many rounds would do so for ever. */
  private static final int MOST_ROUNDS = 12;

  private final Laps laps;
  private final int robots;

  /** When each node is reached, counted from the start of its own pass. */
  private final double[] time;

  /** When all passes have ended the lap. */
  private double lap;

  /** Takes the beat that is expected, and the latency to keep. */
  Pauses(Laps laps, int robots, double beat, double latency) {
    this.laps = laps;
    this.robots = robots;
    time = new double[laps.next.length];
    for (int stage = 0; stage < laps.anchors.length; stage++) {
      for (int pass = 0; stage > 0 && pass < laps.passes; pass++) {
        time[laps.node(laps.anchors[stage], pass)] = time[laps.node(laps.end(stage - 1), pass)];
      }
      // The first round only sets the times.
      boolean waited = true;
      for (int round = 0; waited && round < MOST_ROUNDS; round++) {
        waited = round == 0;
        for (int pass = laps.passes - 1; pass >= 0; pass--) {
          waited |= hold(stage, pass, beat, round == 0 ? Double.POSITIVE_INFINITY : latency);
        }
      }
    }
    for (int pass = 0; pass < laps.passes; pass++) {
      lap = Math.max(lap, time[laps.node(laps.end(laps.anchors.length - 1), pass)]);
    }
  }

  /**
   * Delays each visit of a pass as little as the site's next visit asks, and tells whether any had
   * to.
   */
  private boolean hold(int stage, int pass, double beat, double latency) {
    boolean waited = false;
    for (int site = laps.anchors[stage];
        site != laps.end(stage);
        site = laps.next[laps.node(site, pass)]) {
      int node = laps.node(site, pass);
      int beats = 1;
      while (!laps.has(site, (pass + beats) % laps.passes)) {
        beats++;
      }
      double earliest =
          time[laps.node(site, (pass + beats) % laps.passes)]
              + beats * beat
              - latency / laps.weights[site];
      if (earliest > time[node] && beats < laps.passes && site != laps.anchors[0]) {
        time[node] = earliest;
        waited = true;
      }
      int next = laps.node(laps.next[node], pass);
      time[next] = Math.max(time[next], time[node] + laps.ahead[node]);
    }
    return waited;
  }

  double beat() {
    return lap / robots;
  }

  /** A robot that ends one pass begins that which is as many beats later as there are robots. */
  Walk walk() {
    IntArrayList stops = new IntArrayList();
    DoubleArrayList pauses = new DoubleArrayList();
    int stages = laps.anchors.length;
    for (int turn = 0, pass = 0; turn < laps.passes; turn++, pass = (pass + robots) % laps.passes) {
      for (int stage = 0; stage < stages; stage++) {
        for (int site = laps.anchors[stage];
            site != laps.end(stage);
            site = laps.next[laps.node(site, pass)]) {
          int node = laps.node(site, pass);
          int next = laps.next[node];
          double arrival =
              next == laps.end(stages - 1)
                  ? lap
                  : time[laps.node(next == laps.end(stage) ? laps.place[next] : next, pass)];
          stops.add(site);
          pauses.add(Math.max(0, arrival - (time[node] + laps.ahead[node])));
        }
      }
    }
    return new Walk(stops.toIntArray(), pauses.toDoubleArray(), robots);
  }
}
