package patrol.cyclic.solve;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import patrol.cyclic.bound.CycleCover;
import patrol.cyclic.bound.LineCover;
import patrol.cyclic.bound.MoatBranching;
import patrol.cyclic.bound.Moats;
import patrol.cyclic.bound.PathCover;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Allowance;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.Planner;
import patrol.cyclic.search.ExactPartition;
import patrol.cyclic.search.GroupingSearch;
import patrol.cyclic.search.HeavyEdges;
import patrol.cyclic.search.Reshaping;
import patrol.cyclic.search.TreeCuts;
import patrol.geometry.Sites;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.Survey;
import patrol.ptas.solve.Gap;
import patrol.ptas.solve.TourSolver;
import patrol.ptas.solve.TourWork;

/**
 * Works in rounds of growing effort on the partition, the bound and the tours, until the gap is
 * small enough or the work is spent.
 */
public final class ScheduleSolver {
  /** Hears the best latency and bound so far. */
  public interface Listener {
    void update(double latency, double bound);
  }

  private static final int ROUNDS = 3;
  private static final int MOST_TIMED_ROUND = 6;

  /** The work of a search in the first round, in units of one site toured by the backend. */
  private static final double FIRST_ALLOWANCE = 20_000;

  private final Goal goal;
  private final Listener listener;
  private final Planner planner;
  private final TourWork whole;
  private final int n;
  private final int robots;
  private double bound;
  private double boundAnySchedule;
  private boolean searchComplete;
  private boolean partitionKnown;

  /** Takes distinct sites. */
  public ScheduleSolver(Sites sites, Goal goal, Listener listener) {
    this.goal = goal;
    this.listener = listener;
    n = sites.size();
    robots = goal.robots();
    planner = new Planner(sites, robots, goal.backend(), goal.session(), this::report);
    whole = planner.whole().work();
  }

  public List<Group> cycles() {
    return planner.best();
  }

  public double bound() {
    return Math.min(bound, planner.latency());
  }

  /**
   * By the paper's theorem, the best schedule is at most a factor 2-2/k better than the best cyclic
   * one.
   */
  public double boundAnySchedule() {
    return Math.min(
        bound(),
        Math.max(
            boundAnySchedule, robots <= 2 ? bound : Rounding.down(bound / (2 - 2.0 / robots))));
  }

  /** Tells whether every partition that the search covers was tried or ruled out. */
  public boolean isSearchComplete() {
    return searchComplete || (!goal.treeCutsOnly() && isWithin(goal.session().eps()));
  }

  private boolean isWithin(double eps) {
    return Gap.isWithin(planner.latency(), bound, eps);
  }

  private boolean isDone(double eps, Execution execution) {
    return isWithin(eps) || execution.shouldStop();
  }

  private void report() {
    listener.update(planner.latency(), bound);
  }

  private void raise(double proved) {
    bound = Math.max(bound, proved);
    report();
  }

  public void run(Execution execution) {
    if (robots >= n) {
      planner.offer(IntStream.range(0, n).mapToObj(site -> new int[] {site}).toList(), execution);
      searchComplete = true;
      return;
    }
    DoubleConsumer progress =
        length -> listener.update(Math.min(planner.latency(), length / robots), bound);
    if (robots == 1) {
      TourSolver.solve(whole, n, goal.session().eps(), goal.bounds(), execution, progress);
    } else {
      whole.improve(false, execution.share(0.85), progress);
    }
    planner.offer(List.of(whole.order()), execution);
    if (robots == 1) {
      raise(whole.bound());
      searchComplete = true;
      return;
    }
    start(execution);
    double eps = goal.session().eps();
    for (int round = 0; round < (goal.bounds() ? ROUNDS : 1) && !isDone(eps, execution); round++) {
      round(round, eps, execution.share(0.5));
    }
    if (execution.isTimed()) {
      fillTime(execution);
    }
  }

  /** The cheap bounds and partitions, which most large instances never go beyond. */
  private void start(Execution execution) {
    Survey survey = whole.survey(execution);
    if (goal.bounds()) {
      survey.climbTo(1, execution.share(0.3));
    }
    List<Moats> moats =
        execution.map(
            2,
            which -> which == 0 ? Moats.of(survey) : new Moats(survey.plainTree(), new double[n]));
    LineCover line = new LineCover(planner.metric());
    List<Double> bounds =
        execution.map(
            3,
            which ->
                which < 2
                    ? moats.get(which).bound(robots, planner.latency())
                    : goal.bounds() ? PathCover.bound(survey, robots, execution.share(0.1)) : 0);
    bounds.forEach(this::raise);
    boundAnySchedule = bounds.get(2);
    raise(line.bound(robots));
    boolean shortcuts = goal.session().takesShortcuts();
    if (n <= ExactPartition.MAX_SITES && shortcuts) {
      ExactPartition exact = new ExactPartition(planner.metric(), robots);
      raise(exact.bound());
      partitionKnown = true;
      if (!goal.treeCutsOnly()) {
        planner.offer(exact.groups(), execution);
        searchComplete = true;
      }
    }
    if (goal.treeCutsOnly()) {
      searchComplete =
          TreeCuts.search(planner, heavyEdges(execution), allowance(2, execution.share(0.7)));
    } else if (shortcuts && !partitionKnown) {
      Proposals.offer(planner, survey, moats, line, bound, allowance(0, execution.share(0.5)));
      reshape(0, execution.share(0.2));
    }
  }

  private HeavyEdges heavyEdges(Execution execution) {
    return new HeavyEdges(Proximity.spanningTree(planner.metric(), execution));
  }

  private static Allowance allowance(int round, Execution execution) {
    return new Allowance(FIRST_ALLOWANCE * Math.pow(3, round), execution);
  }

  private void reshape(int round, Execution execution) {
    if (n <= Reshaping.MAX_SITES
        && goal.session().takesShortcuts()
        && !goal.treeCutsOnly()
        && !isDone(0, execution)) {
      Reshaping.search(
          planner,
          (long) (Math.min(100_000, 1500 * n) * Math.pow(2, round)),
          Seeds.derive(goal.session().seed(), Double.doubleToLongBits(planner.latency()) + round),
          execution);
    }
  }

  private void round(int round, double eps, Execution execution) {
    if (!partitionKnown) {
      if (goal.bounds()) {
        raiseBound(round, eps, execution.share(0.4));
      }
      if (n <= GroupingSearch.MAX_SITES && !goal.treeCutsOnly() && !isDone(eps, execution)) {
        GroupingSearch search =
            new GroupingSearch(
                planner,
                heavyEdges(execution),
                bound,
                eps,
                goal.bounds() ? round : -1,
                allowance(round, execution.share(0.3)));
        raise(search.run());
        searchComplete |= search.isComplete();
      }
      if (round > 0 && !isWithin(eps)) {
        reshape(round, execution.share(0.7));
      }
    }
    if (goal.bounds() && !isDone(eps, execution)) {
      improveTours(eps, false, execution);
    }
  }

  private void raiseBound(int round, double eps, Execution execution) {
    Survey survey = whole.survey(execution);
    if (survey.level() < Math.min(3, round + 2)) {
      survey.climbTo(Math.min(3, round + 2), execution.share(0.5));
      raise(Moats.of(survey).bound(robots, planner.latency()));
    }
    if (!isDone(eps, execution)) {
      raise(
          new MoatBranching(planner, allowance(round, execution))
              .bound(bound, planner.latency() / (1 + 0.98 * eps)));
    }
    if (n <= CycleCover.MAX_SITES && !isDone(eps, execution)) {
      raise(
          new CycleCover(survey, robots)
              .bound(bound, planner.latency(), Math.min(300, 10 * n), execution));
    }
  }

  /** Calls the backend again on the cycles that hold the gap open. */
  private boolean improveTours(double eps, boolean fillsTime, Execution execution) {
    List<Group> cycles = planner.best();
    int[] fleet =
        Allocation.robots(
            cycles.stream().mapToDouble(cycle -> cycle.work().length()).toArray(), robots);
    List<Group> weak =
        IntStream.range(0, fleet.length)
            .filter(
                i ->
                    !Gap.isWithin(
                            cycles.get(i).work().length() / fleet[i],
                            Math.max(bound, 0.9 * planner.latency()),
                            eps)
                        || cycles.get(i).work().length() / fleet[i] >= planner.latency())
            .mapToObj(cycles::get)
            .toList();
    long sitesLeft = weak.stream().mapToLong(cycle -> cycle.sites().length).sum();
    boolean called = false;
    for (Group cycle : weak) {
      Execution slot = execution.share((double) cycle.sites().length / sitesLeft);
      sitesLeft -= cycle.sites().length;
      if (!execution.shouldStop()) {
        cycle.work().firstBound(slot.share(0.2));
      }
      if (cycle
              .work()
              .mayGain(
                  fillsTime ? Double.NEGATIVE_INFINITY : Gap.of(planner.latency(), bound) - eps)
          && !execution.shouldStop()) {
        cycle.work().improve(fillsTime, slot, length -> report());
        called = true;
      }
    }
    report();
    return called;
  }

  /** On many sites the time is best spent on the tours, and on few on the partition. */
  private void fillTime(Execution execution) {
    double least = execution.secondsLeft() / 50;
    boolean few = n <= Reshaping.MAX_SITES && !partitionKnown;
    boolean moving = true;
    for (int round = 0;
        moving && !isDone(0, execution) && execution.secondsLeft() > least;
        round++) {
      if (few) {
        round(
            Math.min(round + 1, MOST_TIMED_ROUND),
            Gap.of(planner.latency(), bound) / 2,
            execution.share(0.4));
      }
      moving = improveTours(0, true, few ? execution.share(0.15) : execution) || few;
    }
  }
}
