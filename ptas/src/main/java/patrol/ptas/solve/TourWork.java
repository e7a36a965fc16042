package patrol.ptas.solve;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;
import patrol.ptas.NoTourException;
import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.bound.Survey;
import patrol.ptas.bound.TourBranching;
import patrol.ptas.job.Job;
import patrol.ptas.job.Session;
import patrol.ptas.job.Trace;

/**
 * One set of sites with its best tour and bound so far, each of which can be pushed a step further.
 */
public final class TourWork {
  /** The efforts that a counted run goes through. */
  public static final int EFFORTS = 3;

  private static final int MOST_FOR_SUBSETS = 13;
  private static final int LEVELS = 3;
  private final Sites sites;
  private final Metric metric;
  private final TspBackend backend;
  private final Session session;
  private final Trace trace = new Trace();
  private @Nullable Survey survey;
  private @Nullable TourBranching branching;
  private int[] order = new int[0];
  private int[] hint = new int[0];
  private double length = Double.POSITIVE_INFINITY;
  private double bound;
  private double lastGain = Double.POSITIVE_INFINITY;
  private int effort;

  public TourWork(Sites sites, TspBackend backend, Session session) {
    this.sites = sites;
    this.backend = backend;
    this.session = session;
    metric = sites.metric();
    if (metric.size() <= 3) {
      order = Indices.identity(metric.size());
      length = metric.length(order);
      bound = length;
      trace.exhausted = true;
    }
  }

  /** Returns the best tour, or an empty array before the first. It must not be written. */
  public int[] order() {
    return order;
  }

  public double length() {
    return length;
  }

  public Trace trace() {
    return trace;
  }

  public int effort() {
    return effort;
  }

  public boolean isOptimal() {
    return Gap.isWithin(length, bound(), 0);
  }

  public boolean canImprove() {
    return !trace.exhausted && !isOptimal();
  }

  /**
   * Tells whether more effort might gain the given share. Each effort gains less than the last, so
   * on many sites one that fell far short ends the attempts.
   */
  public boolean mayGain(double share) {
    return canImprove()
        && (metric.size() <= TourBranching.MAX_SITES
            || !Double.isNaN(trace.portalLength)
            || 2 * lastGain >= share);
  }

  /** Returns the best bound known. The survey's comes free with a guide. */
  public double bound() {
    double best = Math.max(bound, survey == null ? 0 : survey.ascent().bound());
    return metric.isIntegral() ? Math.ceil(best) : best;
  }

  public Survey survey(Execution execution) {
    if (survey == null) {
      survey = new Survey(metric, execution);
    }
    return survey;
  }

  /** Offers a tour for a guided backend to go on from. It is never a result by itself. */
  public boolean suggest(int[] tour) {
    boolean better =
        session.takesShortcuts()
            && metric.length(tour)
                < (hint.length == 0 ? length : Math.min(length, metric.length(hint)))
                    * (1 - Gap.NEGLIGIBLE);
    hint = better ? tour : hint;
    return better;
  }

  /** Calls the backend with more effort than last time. */
  public void improve(boolean fillsTime, Execution execution, DoubleConsumer progress) {
    call(effort++, fillsTime, execution, progress);
  }

  /** Calls the backend at the least effort, to take up a suggestion. */
  public void refresh(Execution execution) {
    call(0, false, execution, shorter -> {});
    effort = Math.max(1, effort);
  }

  private void call(
      int withEffort, boolean fillsTime, Execution execution, DoubleConsumer progress) {
    if (trace.exhausted) {
      return;
    }
    int[] tour;
    try {
      tour =
          backend.tour(
              new TourRequest(
                  sites,
                  new Job(
                      metric,
                      () -> survey(execution),
                      hint,
                      withEffort,
                      fillsTime,
                      Seeds.derive(session.seed(), withEffort),
                      session,
                      trace,
                      execution,
                      progress)));
    } catch (NoTourException e) {
      if (order.length == 0) {
        throw e;
      }
      return;
    }
    if (!Indices.isPermutation(tour, metric.size())) {
      throw new IllegalStateException(
          "the backend "
              + backend.name()
              + " did not return each of its "
              + metric.size()
              + " sites once");
    }
    lastGain = length / metric.length(tour) - 1;
    if (metric.length(tour) < length) {
      order = tour.clone();
      length = metric.length(tour);
    }
    hint = order;
  }

  /** Raises the bound by the ascent's first climb or, for a few sites, to the optimum. */
  public void firstBound(Execution execution) {
    if (isOptimal()) {
      return;
    }
    if (metric.size() > MOST_FOR_SUBSETS) {
      survey(execution).climbTo(1, execution);
      // There and back is tight on a line, but needs the triangle inequality, which rounding
      // breaks.
      if (!metric.isIntegral()) {
        int end = metric.farthestFrom(0);
        bound = Math.max(bound, Rounding.down(2 * metric.distance(end, metric.farthestFrom(end))));
      }
      return;
    }
    SubsetTours exact = new SubsetTours(metric);
    int all = (1 << metric.size()) - 1;
    bound = Rounding.down(exact.length(all));
    suggest(exact.order(all));
  }

  /**
   * Climbs one level more or, on a few hundred sites, branches towards a target. Returns false if
   * neither is left.
   */
  public boolean raiseBound(double target, long branchingBudget, Execution execution) {
    if (isOptimal() || metric.size() <= MOST_FOR_SUBSETS) {
      return false;
    }
    Survey known = survey(execution);
    boolean branches = metric.size() <= TourBranching.MAX_SITES && order.length > 0;
    boolean climbs = known.level() < LEVELS;
    if (climbs) {
      known.climbTo(branches ? LEVELS : known.level() + 1, execution);
    }
    if (!branches || bound() >= target || (branching != null && branching.isFinished())) {
      return climbs;
    }
    branching = branching == null ? new TourBranching(known) : branching;
    branching.run(length, target, branchingBudget, execution);
    bound = Math.max(bound, branching.bound());
    if (branching.tourFound().length > 0 && suggest(branching.tourFound())) {
      refresh(execution);
    }
    return true;
  }
}
