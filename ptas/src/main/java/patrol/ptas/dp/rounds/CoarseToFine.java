package patrol.ptas.dp.rounds;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.dp.arora.ExactDp;
import patrol.ptas.dp.portal.LightTour;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.window.CreditedTour;

/**
 * A first tour by the DP alone. The portal DP finds a light tour of the sites snapped to a coarse
 * grid. The grid is then made finer step by step, and rounds of the DP mend the tour on each. So
 * the order of the clusters is settled while they are still single points, and tables can afford to
 * be thorough. The grids double, so all take a few rounds of the last, in about linear time. The
 * levels are as in Walshaw (2002).
 */
final class CoarseToFine {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** The cells of the coarsest grid: between this many and twice as many. */
  private static final int COARSEST = 12;

  /** m on the coarsest grid. It is enough for so few sites, as the rounds remove the detours. */
  private static final int PORTALS = 3;

  /** r on the coarsest grid. With two, many shifts would have no light tour. */
  private static final int CROSSINGS = 4;

  /** The shifts that are tried for a light tour before giving up. */
  private static final int MOST_SHIFTS = 100;

  /**
   * A grid gets √(work / cells) rounds beyond the least, so coarse ones get many for little. This
   * is that work for each site.
   */
  private static final double WORK_PER_SITE = 20;

  /** That work at most. On more sites the order of the clusters matters less than the time. */
  private static final double MOST_WORK = 100_000;

  /** The rounds of the finest grids, whose tours the rounds on all sites improve anyway. */
  private static final int LEAST_ROUNDS = 1;

  /** The rounds of the coarsest grids, which have settled by then. */
  private static final int MOST_ROUNDS = 24;

  /** Under a deadline, the share of the time left for a grid that has all the sites. */
  private static final double TIME_SHARE = 0.35;

  /**
   * A coarser grid gets less, by its share of the sites to this power. Below 1 that favours coarse
   * grids.
   */
  private static final double TIME_POWER = 0.6;

  /** The most of a grid's time that goes to its penalties. */
  private static final double ASCENT_TIME = 0.1;

  /** The windows of long edges after each round hold this share of the cells. */
  private static final double COARSE_SHARE = 0.25;

  /** The penalties of a grid only rank its edges, and need no more steps. */
  private static final int ASCENT_STEPS = 30;

  /** Makes the rounds for one grid, given its analysis. */
  private final Function<SiteAnalysis, Rounds> roundsOn;

  private final Execution execution;
  private double work;

  CoarseToFine(Function<SiteAnalysis, Rounds> roundsOn, Execution execution) {
    this.roundsOn = roundsOn;

    this.execution = execution;
  }

  /** Returns the sites that its rounds have gone over, times their caps. */
  double work() {
    return work;
  }

  /**
   * Returns the tour of all sites that the last grid but one leaves. It is quick once time is up.
   */
  int[] run(Metric metric, SplittableRandom random) {
    int n = metric.size();
    NestedGrids grids = new NestedGrids(metric, new RandomShift(metric, true, random));
    int halvings = Math.max(0, 31 - Integer.numberOfLeadingZeros(n / COARSEST));
    int[] tour = lightTour(metric.subset(grids.representatives(n >> halvings)), random);
    for (; halvings > 0; halvings--) {
      if (!execution.shouldStop()) {
        tour = join(metric.subset(grids.representatives(tour.length)), tour, n, random);
      }
      tour = grids.expand(tour, n >> (halvings - 1));
    }
    return Indices.pick(grids.representatives(n), tour);
  }

  private int[] join(Metric grid, int[] start, int sites, SplittableRandom random) {
    Execution allowed =
        execution.share(TIME_SHARE * Math.pow((double) grid.size() / sites, TIME_POWER));
    SiteAnalysis analysis = new SiteAnalysis(grid, execution);
    analysis.ascent().ascend(ASCENT_STEPS, 1, allowed.share(ASCENT_TIME));
    Rounds rounds = roundsOn.apply(analysis);
    CreditedTour tour = CreditedTour.of(grid, start);
    int count =
        Math.min(
            MOST_ROUNDS,
            LEAST_ROUNDS
                + (int)
                    Math.round(
                        Math.sqrt(Math.min(MOST_WORK, WORK_PER_SITE * sites) / grid.size())));

    for (int round = 0;
        round < count && !(round == 0 ? execution : allowed).shouldStop();
        round++) {
      tour = rounds.shift(tour, round, new RandomShift(grid, true, random), null);
      tour = rounds.coarse(tour, COARSE_SHARE, random.nextLong());
      work += rounds.work(COARSE_SHARE);
    }
    return tour.order();
  }

  /**
   * Returns a light tour of the coarsest grid. Its few small tables are exact, and the statistics,
   * which are of capped ones, leave them out. In space, portals multiply, so it is the tour of the
   * shadow on the two widest axes.
   */
  private int[] lightTour(Metric grid, SplittableRandom random) {
    double[] narrowness = new double[grid.dimension()];
    Arrays.setAll(
        narrowness,
        axis -> {
          var range =
              IntStream.range(0, grid.size())
                  .mapToDouble(site -> grid.coordinate(site, axis))
                  .summaryStatistics();
          return range.getMin() - range.getMax();
        });
    int[] axes = Arrays.copyOf(Indices.ascending(narrowness), Math.min(2, grid.dimension()));
    double[] shadow = new double[grid.size() * axes.length];
    Arrays.setAll(shadow, i -> grid.coordinate(i / axes.length, axes[i % axes.length]));
    Metric flat = Metric.ofPoints(axes.length, shadow, Rule.STRAIGHT);
    for (int shift = 0; shift < MOST_SHIFTS; shift++) {
      Optional<LightTour> light =
          ExactDp.find(
              flat,
              PORTALS,
              CROSSINGS,
              random.nextLong(),
              false,
              new DpStatistics(),
              Execution.SERIAL);
      if (light.isPresent()) {
        return light.get().order();
      }
    }
    throw new IllegalStateException(
        "no light tour of " + grid.size() + " sites under " + MOST_SHIFTS + " shifts");
  }
}
