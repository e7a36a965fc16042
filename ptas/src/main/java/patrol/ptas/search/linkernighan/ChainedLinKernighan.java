package patrol.ptas.search.linkernighan;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import patrol.geometry.work.Execution;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.Window;

/**
 * Chained Lin-Kernighan on one window: a local double bridge, a descent around it, and back again
 * unless the result is accepted. At a temperature above 0 it accepts slightly longer tours too.
 * After Martin, Otto and Felten (1991). A kick takes about constant time, but for rewriting the
 * array.
 */
public final class ChainedLinKernighan {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** A double bridge needs four edges that do not touch. */
  private static final int LEAST_FOR_KICKS = 8;

  /**
   * The steps of the random walk between the edges of a kick. Nearer edges are quicker to repair,
   * and change less.
   */
  private static final int WALK = 50;

  /** The edges of a kick that is chosen along the tour are at most this many places apart. */
  private static final int SPAN = 300;

  /** The share of the kicks that are chosen by a random walk, and not along the tour. */
  private static final double WALK_SHARE = 0.25;

  /** A kick that favours long edges starts at the longest of up to 2^9 random ones. */
  private static final int MOST_DRAW_BITS = 10;

  /**
   * The mean work of a kick's descent at most. Along a thin strip nearly all edges tie, and one
   * could take a second.
   */
  private static final long MEAN_WORK = 5000;

  /** The work of any one kick's descent at most, which leaves room for a rare long repair. */
  private static final long MOST_WORK = 300_000;

  private final Window window;
  private final ArrayTour tour;
  private final TrialPath trial;
  private final MoveSearch moves;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue(256);
  private final boolean[] queued;
  private final IntConsumer wake = this::wake;
  private final int[] cuts = new int[4];

  public ChainedLinKernighan(Window window, int[] order) {
    this.window = window;
    tour = new ArrayTour(window, order);
    trial = new TrialPath(tour);
    moves = new MoveSearch(window, tour, trial);
    queued = new boolean[order.length];
  }

  public int[] order() {
    return tour.order.clone();
  }

  private void wake(int site) {
    if (!queued[site]) {
      queued[site] = true;
      queue.enqueue(site);
    }
  }

  /** Improves the tour until no site starts an improving move. */
  public void descend(Execution execution) {
    for (int site : tour.order) {
      wake(site);
    }
    long end = moves.work + MOST_WORK + MEAN_WORK * tour.size;
    for (int step = 0;
        !queue.isEmpty() && moves.work < end && (step % 256 != 0 || !execution.shouldStop());
        step++) {
      improveNext();
      tour.commit();
    }
    clearQueue();
  }

  private void clearQueue() {
    while (!queue.isEmpty()) {
      queued[queue.dequeueInt()] = false;
    }
  }

  private double improveNext() {
    int site = queue.dequeueInt();
    queued[site] = false;
    double gain = moves.search(site, 1);
    gain = gain > 0 ? gain : moves.search(site, -1);
    if (gain > 0) {
      trial.write(wake);
    }
    return gain;
  }

  /** Kicks the tour. The temperature is in mean edge lengths. */
  public void kick(long kicks, double temperature, SplittableRandom random, Execution execution) {
    // A deadline limits the work already.
    long end = execution.isTimed() ? Long.MAX_VALUE : moves.work + MEAN_WORK * kicks;
    for (long kick = 0;
        kick < kicks
            && moves.work < end
            && tour.size >= LEAST_FOR_KICKS
            && (kick % 16 != 0 || !execution.shouldStop());
        kick++) {
      if (!chooseCuts(random)) {
        continue;
      }
      double gain = doubleBridge();
      for (long last = moves.work + MOST_WORK; !queue.isEmpty() && moves.work < last; ) {
        gain += improveNext();
      }
      clearQueue();
      // Equal tours are accepted despite rounding, so that the search can drift across the ties of
      // a lattice.
      if (Double.isInfinite(temperature)
          || gain >= window.spacing() * (temperature * Math.log(1 - random.nextDouble()) - 1e-9)) {
        tour.commit();
      } else {
        tour.undo();
      }
    }
  }

  /** Picks four edges that are near each other, in space or along the tour. */
  private boolean chooseCuts(SplittableRandom random) {
    cuts[0] = random.nextInt(tour.size);
    // The layout of the long edges is the hardest part of a clustered tour, so half the kicks
    // favour them.
    for (int draws =
            random.nextBoolean() ? Math.min(tour.size / 8, 1 << random.nextInt(MOST_DRAW_BITS)) : 0;
        draws > 0;
        draws--) {
      int rival = random.nextInt(tour.size);
      cuts[0] = length(rival) > length(cuts[0]) ? rival : cuts[0];
    }
    boolean inSpace = random.nextDouble() < WALK_SHARE;
    for (int i = 1; i < cuts.length; i++) {
      cuts[i] =
          inSpace
              ? tour.position[walk(tour.order[cuts[i - 1]], random)]
              : (cuts[i - 1] + 1 + random.nextInt(SPAN)) % tour.size;
    }
    Arrays.sort(cuts);
    for (int i = 0; i < cuts.length; i++) {
      if (tour.edgeAfter[cuts[i]] == ArrayTour.FORCED || (i > 0 && cuts[i] == cuts[i - 1])) {
        return false;
      }
    }
    return true;
  }

  /** Follows candidates and, so that it can leave a cluster, edges of the tour. */
  private int walk(int start, SplittableRandom random) {
    int at = start;
    int width = window.candidates().width;
    for (int step = 0; step < WALK; step++) {
      int choice = random.nextInt(width + 2);
      int next =
          choice < width
              ? window.candidates().get(at, choice)
              : tour.order[tour.wrap(tour.position[at] + 2 * (choice - width) - 1)];
      at = next == Candidates.NONE ? at : next;
    }
    return at;
  }

  /** Turns A B C D into C B A D, and returns the gain. */
  private double doubleBridge() {
    double gain = 0;
    for (int i = 0; i < cuts.length; i++) {
      gain +=
          tour.edgeAfter[cuts[i]]
              - window.cost(tour.order[cuts[i]], tour.order[tour.wrap(cuts[(i + 2) % 4] + 1)]);
    }
    int a = cuts[1] - cuts[0];
    int b = cuts[2] - cuts[0];
    int c = cuts[3] - cuts[0];
    trial.open(cuts[0] + 1, 1);
    trial.reverse(a);
    trial.reverse(a, b);
    trial.reverse(b, c);
    trial.reverse(c);
    trial.write(wake);
    return gain;
  }

  private double length(int at) {
    return tour.edgeAfter[at]
        - window.candidates().penalty[tour.order[at]]
        - window.candidates().penalty[tour.order[tour.wrap(at + 1)]];
  }
}
