package patrol.cyclic.plan;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Assumption;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.backend.spi.PreparedSites;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.TourBranching;
import patrol.ptas.search.linkernighan.FirstTour;

/**
 * The lower bounds on the tour of one group. Each is computed once, or goes on where it stopped.
 */
public final class TourBounds {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run small.

  /** Up to here the optimum takes less time than an ascent of the penalties. */
  public static final int MOST_FOR_SUBSETS = 13;

  /** The edges that branching looks at in one unit of work. */
  private static final int EDGES_PER_UNIT = 6000;

  /** The sites that one unit of work takes through the first ascent. */
  private static final double ASCENT_SITES_PER_UNIT = 2;

  private final PreparedSites prepared;
  private final Metric metric;
  private @Nullable TourBranching branching;
  private int[] optimum = new int[0];
  private double thereAndBack = Double.NaN;
  private double ceiling = Double.NaN;
  private double best;

  TourBounds(PreparedSites prepared) {
    this.prepared = prepared;
    metric = prepared.metric();
  }

  /**
   * Returns the greatest so far, which includes the Held-Karp bound of any ascent that the backend
   * made.
   */
  public double best() {
    return Math.max(
        best, prepared.analysisIfMade().map(known -> whole(known.ascent().bound())).orElse(0.0));
  }

  private double whole(double bound) {
    return metric.isIntegral() ? Math.ceil(bound) : bound;
  }

  private double keep(double bound) {
    best = Math.max(best, whole(bound));
    return bound;
  }

  /** Returns the best of the bounds that need no tour and little work. */
  public double quick(Execution execution) {
    if (metric.size() <= MOST_FOR_SUBSETS) {
      return whole(exact());
    }
    heldKarp(1, new WorkBudget(0, execution));
    if (metric.meets(Assumption.TRIANGLE_INEQUALITY)) {
      keep(diameter());
    }
    return best();
  }

  /** Returns the optimum of a few sites, rounded down. */
  public double exact() {
    if (optimum.length == 0) {
      optimum = new SubsetTours(prepared.travel()).order((1 << metric.size()) - 1);
    }
    return keep(Rounding.down(prepared.travel().length(optimum)));
  }

  /** Returns twice the distance of two far sites, a bound under the triangle inequality. */
  public double diameter() {
    if (Double.isNaN(thereAndBack)) {
      int end = metric.farthestFrom(0);
      thereAndBack = Rounding.down(2 * metric.distance(end, metric.farthestFrom(end)));
    }
    return thereAndBack;
  }

  /** Runs the ascent to a level, and returns their bound. */
  public double heldKarp(int level, WorkBudget budget) {
    SiteAnalysis analysis = prepared.analysis(budget.execution());
    for (int next = analysis.level(); next < level; next++) {
      budget.spend(SiteAnalysis.relativeWork(next) * metric.size() / ASCENT_SITES_PER_UNIT);
    }
    analysis.ascendTo(level, budget.execution());
    return analysis.ascent().bound();
  }

  /** Returns a length that no lower bound can pass: that of a tour from local search. */
  public double ceiling() {
    if (Double.isNaN(ceiling)) {
      ceiling = metric.length(FirstTour.of(prepared.analysis(Execution.SERIAL), Execution.SERIAL));
    }
    return ceiling;
  }

  public boolean canBranch() {
    return metric.size() > MOST_FOR_SUBSETS
        && metric.size() <= TourBranching.MAX_SITES
        && (branching == null || !branching.isFinished());
  }

  /** Branches towards a target for some work, given the length of a known tour. */
  public double branch(double length, double target, double work, WorkBudget budget) {
    if (branching == null) {
      heldKarp(SiteAnalysis.LEVELS, budget);
      branching = new TourBranching(prepared.analysis(budget.execution()));
    }
    long looked = branching.run(length, target, (long) (work * EDGES_PER_UNIT), budget.execution());
    budget.spend((double) looked / EDGES_PER_UNIT);
    return keep(branching.bound());
  }

  /** Returns the best tour that a bound came upon. */
  public Optional<int[]> tourFound() {
    return Optional.of(branching == null ? optimum : branching.tourFound())
        .filter(tour -> tour.length > 0);
  }
}
