package patrol.ptas.search.directed;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * Iterated local search for directed distances (after Kanellakis and Papadimitriou, 1980). Its move
 * lets two neighbouring segments of the tour change places, which is the one exchange of three arcs
 * that reverses nothing. A short segment may also be reversed, at its true cost. Kicks are double
 * bridges, and a worse tour is accepted as in simulated annealing.
 */
public final class SegmentSwaps {
  // Chosen by trials on TSPLIB's directed instances and on the streets of three towns.

  /** The longest segment of a kick, or of a reversal. */
  private static final int LONGEST = 30;

  /** The first temperature, in mean arcs. It falls evenly to 0. */
  private static final double TEMPERATURE = 0.3;

  /**
   * The share of the kicks whose ends are near in space. They take O(n), and can turn a whole loop.
   */
  private static final double IN_SPACE = 0.3;

  private final Metric metric;
  private final double[] entering;

  /** For each site those that it may lead to, cheapest first. */
  private final int[][] candidates;

  private final int n;
  private final int[] order;
  private final int[] position;
  private final IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
  private final boolean[] isWaiting;

  /** The ranges that have been reversed since the last tour was accepted, as starts and sizes. */
  private final IntArrayList journal = new IntArrayList();

  /** The greatest multiplier, in size. */
  private final double greatest;

  private double length;

  /**
   * Takes the multiplier for entering each site, by which gains are judged before a move closes.
   */
  public SegmentSwaps(Metric metric, double[] entering, int[][] candidates, int[] start) {
    this.metric = metric;
    this.entering = entering;
    this.candidates = candidates;
    n = start.length;
    order = start.clone();
    position = Indices.inverse(order);
    isWaiting = new boolean[n];
    length = metric.length(order);
    greatest = Arrays.stream(entering).map(Math::abs).max().orElse(0);
  }

  /**
   * Tells whether a gain is more than the rounding of the arcs that it takes out, so that no
   * descent cycles.
   */
  private boolean isReal(double gain, double removed) {
    return gain > 1e-13 * (greatest + Math.abs(removed));
  }

  /** Returns the best tour within some kicks, or within the time if they are infinite. */
  public int[] run(double kicks, SplittableRandom random, Execution execution) {
    Arrays.stream(order).forEach(this::wake);
    descend();
    int[] best = order.clone();
    double least = length;
    double seconds = execution.secondsLeft();
    double heat = TEMPERATURE * metric.withoutDwell().length(order) / n;
    for (long kick = 0; kick < kicks && !execution.shouldStop(); kick++) {
      double left =
          Math.min(1 - kick / kicks, execution.isTimed() ? execution.secondsLeft() / seconds : 1);
      double before = length;
      journal.clear();
      kick(random);
      descend();
      if (length > before + left * heat * random.nextExponential()) {
        while (!journal.isEmpty()) {
          int size = journal.popInt();
          flip(journal.popInt(), size);
        }
        length = before;
      } else if (isReal(least - length, least)) {
        // The running sum drifts, and loses everything beside a forbidding arc.
        length = metric.length(order);
        best = length < least ? order.clone() : best;
        least = Math.min(least, length);
      }
    }
    return best;
  }

  private double cost(int from, int to) {
    return metric.travel(from, to) + entering[to];
  }

  private int next(int site) {
    return order[position[site] + 1 == n ? 0 : position[site] + 1];
  }

  private int previous(int site) {
    return order[position[site] == 0 ? n - 1 : position[site] - 1];
  }

  /** Returns the arcs of the tour from one site to another. */
  private int steps(int from, int to) {
    return position[to] - position[from] + (position[to] < position[from] ? n : 0);
  }

  private void wake(int site) {
    if (!isWaiting[site]) {
      isWaiting[site] = true;
      waiting.enqueue(site);
    }
  }

  private void descend() {
    while (!waiting.isEmpty()) {
      int site = waiting.dequeueInt();
      isWaiting[site] = false;
      improve(site);
    }
  }

  /** Makes the first move that gains by leading a site elsewhere. */
  private void improve(int a) {
    int afterA = next(a);
    for (int afterB : candidates[a]) {
      double first = cost(a, afterA) - cost(a, afterB);
      if (first <= 0) {
        return;
      }
      int b = previous(afterB);
      for (int afterC : candidates[b]) {
        double second = first + cost(b, afterB) - cost(b, afterC);
        if (second <= 0) {
          break;
        }
        int c = previous(afterC);
        if (steps(a, c) > steps(a, b)
            && isReal(
                second + cost(c, afterC) - cost(c, afterA),
                cost(a, afterA) + cost(b, afterB) + cost(c, afterC))) {
          swap(a, b, c);
          return;
        }
      }
      if (steps(a, afterB) <= LONGEST && reverses(a, afterB)) {
        return;
      }
    }
  }

  /** Reverses the segment after a site, up to a later one, if that gains. */
  private boolean reverses(int a, int last) {
    int first = next(a);
    int beyond = next(last);
    double removed = metric.travel(a, first) + metric.travel(last, beyond);
    double added = metric.travel(a, last) + metric.travel(first, beyond);
    for (int site = first; site != last; site = next(site)) {
      removed += metric.travel(site, next(site));
      added += metric.travel(next(site), site);
    }
    boolean gains = isReal(removed - added, removed);
    if (gains) {
      length -= removed - added;
      IntList.of(a, first, last).forEach(this::wake);
      reverse(position[first], steps(a, last));
    }
    return gains;
  }

  /** Exchanges the segments after three sites, which are in the order of the tour. */
  private void swap(int a, int b, int c) {
    length +=
        cost(a, next(b))
            + cost(b, next(c))
            + cost(c, next(a))
            - cost(a, next(a))
            - cost(b, next(b))
            - cost(c, next(c));
    wake(a);
    wake(b);
    wake(c);
    // Exchanging any two of the three segments gives the same cycle, so the longest stays.
    int ab = steps(a, b);
    int bc = steps(b, c);
    int ca = n - ab - bc;
    int start = position[ca >= Math.max(ab, bc) ? a : ab >= bc ? b : c] + 1;
    int former = ca >= Math.max(ab, bc) ? ab : ab >= bc ? bc : ca;
    int both = n - Math.max(ca, Math.max(ab, bc));
    reverse(start, both);
    reverse(start, both - former);
    reverse(start + both - former, former);
  }

  /**
   * Turns three segments B, C and D into D, C and B. Their ends are near in the tour, or near in
   * space.
   */
  private void kick(SplittableRandom random) {
    int longest = 1 + random.nextInt(Math.min(LONGEST, (n - 1) / 3));
    boolean inSpace = random.nextDouble() < IN_SPACE;
    int[] ends = new int[4];
    for (int i = 0, site = random.nextInt(n); i < ends.length; i++) {
      ends[i] = position[site];
      for (int step = random.nextInt(longest); step >= 0; step--) {
        site = inSpace ? candidates[site][random.nextInt(candidates[site].length)] : next(site);
      }
    }
    Arrays.sort(ends);
    if (ends[0] < ends[1] && ends[1] < ends[2] && ends[2] < ends[3]) {
      int[] sites = Indices.pick(order, ends);
      swap(sites[0], sites[2], sites[3]);
      swap(sites[3], sites[1], sites[2]);
    }
  }

  private void reverse(int start, int size) {
    journal.push(start);
    journal.push(size);
    flip(start, size);
  }

  private void flip(int start, int size) {
    int low = start % n;
    int high = (start + size - 1) % n;
    for (int left = size / 2; left > 0; left--) {
      IntArrays.swap(order, low, high);
      position[order[low]] = low;
      position[order[high]] = high;
      low = low + 1 == n ? 0 : low + 1;
      high = high == 0 ? n - 1 : high - 1;
    }
  }
}
