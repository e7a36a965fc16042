package patrol.ptas.dp.rounds;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;
import patrol.ptas.dp.edgeportal.BeamSettings;
import patrol.ptas.dp.edgeportal.ShiftRound;
import patrol.ptas.dp.edgeportal.TourMerger;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.Drawing;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.LongEdges;
import patrol.ptas.window.Windows;

/**
 * Rounds of the DP on one set of sites. Nothing here changes a tour but a table join.
 *
 * @param cap the states of a table in a round over all cells
 * @param mostStates those of any table
 * @param window the most sites in a cell that is solved in one piece
 */
record Rounds(
    Metric metric,
    Candidates candidates,
    int cap,
    int mostStates,
    int window,
    DpStatistics statistics,
    Execution execution) {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** With more waves the passes over the whole tour cost more than the clashes that they avoid. */
  private static final int MOST_WAVES = 16;

  /**
   * The windows that are solved side by side. More run in parallel, and more of their results
   * clash.
   */
  private static final int WINDOWS_PER_WAVE = 4;

  /** On fewer sites a round over all of them reaches the long edges as well. */
  private static final int LEAST_FOR_LONG_EDGES = 150;

  /** A window of long edges is sparse, so it can afford this many times the cap. */
  private static final int LONG_CAP = 3;

  /** The fewest long edges of a pass. With fewer, a change seldom finds a partner. */
  private static final int LEAST_LONG = 10;

  /** The most long edges of a pass on a small set. More fill the capped tables. */
  private static final int MOST_LONG = 100;

  /**
   * A large set has up to one for each this many sites, as a pass goes over the whole tour anyway.
   */
  private static final int SITES_PER_LONG = 60;

  /** Passes over long edges run in this many independent series, on any machine, and are merged. */
  private static final int SERIES = 2;

  /** The union of two tours has few edges, so it can afford this many times the cap. */
  static final int MERGING_CAP = 4;

  /** Returns the sites times states of a shift and of a coarse round with the given share. */
  double work(double share) {
    return metric.size() * Math.min(cap, Math.pow(2, metric.size())) * (1 + LONG_CAP * share);
  }

  /** Solves every cell of a new dissection. */
  CreditedTour shift(
      CreditedTour tour, int round, RandomShift randomShift, @Nullable Drawing drawing) {
    ShiftRound dp =
        new ShiftRound(randomShift, BeamSettings.repairing(cap, round), statistics, drawing);
    int n = metric.size();
    // A cell is about half full.
    int waves = (int) Math.min(MOST_WAVES, 1 + 2L * n / window / WINDOWS_PER_WAVE);
    return Windows.WITHOUT_REPAIR.improveInWaves(
        metric,
        candidates,
        tour,
        dp.cells(Indices.identity(n), n, window),
        waves,
        (cell, index) -> dp.improve(cell, execution),
        execution);
  }

  /**
   * Solves windows around the long edges, with the rest of the tour contracted, until they have
   * held a share of the sites. Mending such an edge takes changes far apart, which no one cell
   * holds.
   */
  CreditedTour coarse(CreditedTour tour, double share, long seed) {
    if (metric.size() < LEAST_FOR_LONG_EDGES) {
      return tour;
    }
    List<CreditedTour> results =
        execution.map(
            SERIES,
            series -> series(tour, share * metric.size() / SERIES, Seeds.random(seed, series)));
    return merge(results.get(0), results.get(1), Seeds.random(seed, SERIES));
  }

  private CreditedTour series(CreditedTour start, double sites, SplittableRandom random) {
    int n = metric.size();
    RandomShift randomShift = new RandomShift(metric, true, random);
    CreditedTour tour = start;
    double most = Math.min(n / 4.0, Math.max(MOST_LONG, (double) n / SITES_PER_LONG));
    for (int pass = 0, held = 0; held < sites && !execution.shouldStop(); pass++) {
      int count = (int) (LEAST_LONG * Math.pow(most / LEAST_LONG, random.nextDouble()));
      int[] chosen = LongEdges.sample(metric, candidates, tour.order(), count, random);
      ShiftRound dp =
          new ShiftRound(
              randomShift, BeamSettings.repairing(times(LONG_CAP), pass), statistics, null);
      tour =
          Windows.WITHOUT_REPAIR.improve(
              metric,
              candidates,
              tour,
              dp.cells(chosen, n, Math.max(window, LongEdges.SAMPLED * MOST_LONG)),
              (cell, index) -> dp.improveLongEdges(cell, execution),
              execution);
      // A pass goes over the whole tour, however few edges it takes.
      held += chosen.length + n / SITES_PER_LONG;
    }
    return tour;
  }

  /** Returns the best tour that the tables find in the union of two. */
  CreditedTour merge(CreditedTour first, CreditedTour second, SplittableRandom random) {
    CreditedTour shorter = first.length() <= second.length() ? first : second;
    return Windows.WITHOUT_REPAIR.improve(
        metric,
        candidates,
        shorter,
        new int[metric.size()],
        (whole, index) ->
            new TourMerger(whole, times(MERGING_CAP), statistics)
                .merge(first, second, random, execution),
        execution);
  }

  private int times(int factor) {
    return (int) Math.min(mostStates, (long) factor * cap);
  }
}
