package patrol.cyclic.plan;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;
import patrol.ptas.NoTourException;
import patrol.ptas.TourRequest;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendInput.Pace;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.BuiltInBackend;
import patrol.ptas.backend.spi.PreparedSites;
import patrol.ptas.backend.spi.Provenance;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.dp.table.DpStatistics;

/**
 * Some of the sites, and the best tour that the backend has made of them. The backend and the
 * bounds number them from 0. One thread at a time may use it.
 */
public final class Group {
  /** So few sites have only one tour but for its direction, and need no backend. */
  private static final int MOST_WITH_ONE_TOUR = 3;

  private final int[] members;
  private final Sites sites;
  private final Problem problem;
  private final DpStatistics statistics;
  private final PreparedSites prepared;
  private final TourBounds bounds;
  private int[] order = new int[0];
  private int[] start = new int[0];
  private double length = Double.POSITIVE_INFINITY;
  private double lastGain = Double.POSITIVE_INFINITY;
  private Provenance provenance = Provenance.NONE;
  private boolean exhausted;
  private int effort;
  private double work;

  /** Takes the members in ascending order, and the problem of those sites alone. */
  Group(int[] members, Problem own, Problem problem, DpStatistics statistics) {
    this.members = members;
    sites = own.travelled();
    this.problem = problem;
    this.statistics = statistics;
    prepared = new PreparedSites(own.sites().metric(), own.direction());
    bounds = new TourBounds(prepared);
    if (members.length <= (sites.isDirected() ? 2 : MOST_WITH_ONE_TOUR)) {
      order = Indices.identity(members.length);
      length = sites.metric().length(order);
      exhausted = true;
    }
  }

  /** Returns the sites in ascending order. The array must not be written. */
  public int[] members() {
    return members;
  }

  public int size() {
    return members.length;
  }

  public SiteAnalysis analysis(Execution execution) {
    return prepared.analysis(execution);
  }

  public TourBounds bounds() {
    return bounds;
  }

  public boolean hasTour() {
    return order.length > 0;
  }

  /** Returns the tour as it stands. */
  public TourSnapshot snapshot() {
    return new TourSnapshot(this, Indices.pick(members, order), length, provenance);
  }

  public double length() {
    return length;
  }

  public Provenance provenance() {
    return provenance;
  }

  /** Returns the effort of the next call. */
  public int effort() {
    return effort;
  }

  /** Returns the share of the length that the last rise in effort took off. */
  public double lastGain() {
    return lastGain;
  }

  /** Returns the work of the backend's calls since this was last asked. */
  public double takeWork() {
    double taken = work;
    work = 0;
    return taken;
  }

  public boolean canImprove() {
    return !exhausted && !Gap.isWithin(length, bounds.best(), 0);
  }

  /**
   * Offers the backend the best tour that a bound came upon. Such a tour is never a result by
   * itself.
   */
  public void warmStartFromBounds(Execution execution) {
    bounds.tourFound().ifPresent(tour -> warmStartFrom(tour, execution));
  }

  /**
   * Lets a backend that takes warm starts go on from a tour, if that is shorter than its own. The
   * tour numbers the group's sites from 0.
   */
  public void warmStartFrom(int[] tour, Execution execution) {
    if (suggest(tour)) {
      refresh(execution);
    }
  }

  /** Makes sure that there is a tour, going on from an order of the members if that is shorter. */
  void tourFrom(int[] proposed, Execution execution) {
    int[] local = Arrays.stream(proposed).map(site -> Arrays.binarySearch(members, site)).toArray();
    if (!exhausted && (suggest(local) || !hasTour())) {
      refresh(execution);
    }
  }

  private boolean suggest(int[] tour) {
    Metric metric = sites.metric();
    double known = start.length == 0 ? length : Math.min(length, metric.length(start));
    boolean ignored =
        provenance.method() == TourMethod.LIGHT_TOURS || provenance.method() == TourMethod.DP_ALONE;
    boolean better =
        problem.usesWarmStarts() && !ignored && metric.length(tour) < known * (1 - Gap.NEGLIGIBLE);
    start = better ? tour : start;
    return better;
  }

  /** Calls the backend with more effort than last time. */
  public void improve(boolean fillsTime, Execution execution, DoubleConsumer progress) {
    double before = length;
    call(effort++, fillsTime ? Pace.FILLING : Pace.USUAL, execution, progress);
    lastGain = before / length - 1;
  }

  /**
   * Has the backend make a first tour with few kicks. If it has no such mode, this is its usual
   * first call.
   */
  public void quickTour(Execution execution, DoubleConsumer progress) {
    call(0, Pace.BRIEF, execution, progress);
    effort = provenance.method().takesWarmStart() ? 0 : 1;
  }

  /** Calls the backend on a start that may be longer than the tour. It numbers the sites from 0. */
  public void restartFrom(int[] tour, Execution execution) {
    start = tour;
    refresh(execution);
  }

  private void refresh(Execution execution) {
    call(0, Pace.USUAL, execution, shorter -> {});
    effort = Math.max(1, effort);
  }

  private void call(int withEffort, Pace pace, Execution execution, DoubleConsumer progress) {
    if (exhausted) {
      return;
    }
    BackendOutput output;
    try {
      output =
          ask(
              new BackendInput(
                  prepared,
                  start,
                  order,
                  problem.eps(),
                  withEffort,
                  pace,
                  problem.draws(),
                  Seeds.derive(problem.seed(), withEffort),
                  statistics,
                  execution,
                  progress));
    } catch (NoTourException e) {
      if (!hasTour()) {
        throw e;
      }
      return;
    }
    double found = sites.metric().length(output.order());

    exhausted = output.exhausted();
    work += output.work();
    // A tour that did not grow out of the last one owes that one nothing.
    boolean anew = !hasTour() || (found < length && !Arrays.equals(start, order));
    provenance = anew ? output.provenance() : provenance.then(output.provenance(), found < length);
    if (found < length) {
      order = output.order().clone();
      length = found;
    }
    start = order;
  }

  private BackendOutput ask(BackendInput input) {
    BackendOutput output =
        problem.backend() instanceof BuiltInBackend builtIn
            ? builtIn.run(input)
            : BackendOutput.of(
                input,
                problem.backend().tour(new TourRequest(sites, input)),
                false,
                Provenance.NONE);
    if (!Indices.isPermutation(output.order(), size())) {
      throw new IllegalStateException(
          "the backend %s did not return each of its %s sites once"
              .formatted(problem.backend().name(), size()));
    }
    return output;
  }
}
