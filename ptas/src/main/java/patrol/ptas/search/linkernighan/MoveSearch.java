package patrol.ptas.search.linkernighan;

import java.util.Arrays;
import patrol.ptas.window.Window;

/**
 * Lin-Kernighan search with sequential 3-opt steps. The names are the literature's: t1 is the fixed
 * end of the path and t2 the free one; (t2,t3) and (t4,t5) are added, (t3,t4) and (t5,t6) removed.
 * After Lin and Kernighan (1973). A search makes at most 80 steps, each quadratic in the candidates
 * of a site.
 */
final class MoveSearch {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** The depth of one search. Deeper ones seldom end in a gain. */
  private static final int MOST_STEPS = 80;

  /** The work of a step, beside 1 for each piece of the trial path. */
  private static final int STEP_WORK = 8;

  private final Window window;
  private final ArrayTour tour;
  private final TrialPath trial;
  private final int width;
  private final int[] target;
  private final double[] cost;
  private final double tolerance;

  /**
   * Grows about as the time spent does: a step costs a constant, and more for each piece of the
   * trial.
   */
  long work;

  private int t1;

  /** The gain of the best step seen, before closing, and after closing if that is positive. */
  private double openGain;

  private double closedGain;
  private int index3;
  private int index5;
  private int side4;
  private int side6;
  private int freeEnd;

  MoveSearch(Window window, ArrayTour tour, TrialPath trial) {
    this.window = window;
    this.tour = tour;
    this.trial = trial;
    width = window.candidates().width;
    target = window.candidates().target;
    cost = window.candidates().cost;
    // Above the rounding error of any sum of costs, so that the search cannot cycle.
    tolerance =
        1e-13 * window.spacing() * window.size()
            + 1e-12 * Arrays.stream(window.candidates().penalty).map(Math::abs).max().orElse(0);
  }

  /** Leaves an improving path in the trial and returns its gain, or returns 0. */
  double search(int site, int towards) {
    int from = tour.position[site];
    int next = tour.wrap(from + towards);
    t1 = site;
    freeEnd = tour.order[next];
    double gain = tour.edgeAfter[towards > 0 ? from : next];
    trial.open(next, towards);
    for (int steps = 0; steps < MOST_STEPS && trial.hasRoom(); steps++) {
      openGain = Double.NEGATIVE_INFINITY;
      closedGain = 0;
      work += STEP_WORK + trial.pieces();
      findStep(freeEnd, gain);
      if (openGain == Double.NEGATIVE_INFINITY) {
        return 0;
      }
      takeStep();
      if (closedGain > 0) {
        return closedGain;
      }
      gain = openGain;
    }
    return 0;
  }

  private void findStep(int t2, double gain) {
    for (int at = t2 * width; at < (t2 + 1) * width && gain - cost[at] > tolerance; at++) {
      int t3 = target[at];
      int position = tour.position[t3];
      int index = trial.locate(position);
      int step = trial.step;
      if (index == 1 || t3 == t1) {
        continue;
      }
      boolean after = trial.oldAfter;
      if (trial.oldBefore && continueFrom(index, -1, position, -step, gain - cost[at])) {
        return;
      }
      if (after && continueFrom(index, 1, position, step, gain - cost[at])) {
        return;
      }
    }
  }

  /**
   * Removes the edge on one side of t3. The far side leaves a cycle, which t5 must break. Returns
   * true on a gain.
   */
  private boolean continueFrom(int i, int side, int position3, int step, double gain1) {
    int position4 = tour.wrap(position3 + step);
    int t4 = tour.order[position4];
    double gain2 = gain1 + tour.edgeAfter[step > 0 ? position3 : position4];
    if (side < 0 && gain2 - window.cost(t4, t1) > tolerance) {
      closedGain = gain2 - window.cost(t4, t1);
      note(i, side, 0, 0, t4, gain2);
      return true;
    }
    for (int at = t4 * width; at < (t4 + 1) * width && gain2 - cost[at] > tolerance; at++) {
      int position5 = tour.position[target[at]];
      int j = trial.locate(position5);
      if (Math.abs(j - i - side) == 1 || j == tour.size - 1 || (side > 0 && j > i)) {
        continue;
      }
      if (j < i && trial.oldAfter && finish(i, side, j, 1, position5, gain2 - cost[at])) {
        return true;
      }
      if ((j > i || side > 0)
          && trial.oldBefore
          && finish(i, side, j, -1, position5, gain2 - cost[at])) {
        return true;
      }
    }
    return false;
  }

  private boolean finish(int i, int side, int j, int sideOf6, int position5, double gain3) {
    int step = sideOf6 * trial.step;
    int position6 = tour.wrap(position5 + step);
    int t6 = tour.order[position6];
    double gain4 = gain3 + tour.edgeAfter[step > 0 ? position5 : position6];
    double closed = gain4 - window.cost(t6, t1);
    if (closed > tolerance) {
      closedGain = closed;
      note(i, side, j, sideOf6, t6, gain4);
      return true;
    }
    if (gain4 > openGain && gain4 > cost[t6 * width]) {
      note(i, side, j, sideOf6, t6, gain4);
    }
    return false;
  }

  private void note(int i, int side, int j, int sideOf6, int end, double gain) {
    index3 = i;
    side4 = side;
    index5 = j;
    side6 = sideOf6;
    freeEnd = end;
    openGain = gain;
  }

  private void takeStep() {
    if (side4 < 0) {
      trial.reverse(index3);
      if (side6 != 0) {
        trial.reverse(index5 < index3 ? index3 - 1 - index5 : index5);
      }
    } else if (side6 > 0) {
      trial.reverse(index5 + 1);
      trial.reverse(index3 + 1);
      trial.reverse(index3 - index5);
    } else {
      trial.reverse(index5);
      trial.reverse(index5, index3 + 1);
    }
  }
}
