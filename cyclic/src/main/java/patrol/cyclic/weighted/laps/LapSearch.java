package patrol.cyclic.weighted.laps;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.TourSnapshot;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.plan.FleetSizeEstimate;
import patrol.cyclic.weighted.plan.WeightPartitions;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;

/**
 * Gives each group of a partition a walk of several laps, as in {@link LapPlan}, in about linear
 * time. The partitions with the best estimates are annealed briefly, and the best of them in full.
 */
public final class LapSearch extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /** On fewer sites, the search of walks of any shape starts from such laps itself. */
  private static final int LEAST_SITES = 150;

  /** On more sites no other search gains on the laps, so they get the time. */
  private static final int MOST_FOR_OTHERS = 500;

  /**
   * The partitions that a turn anneals briefly. Their estimates are rough, and each takes a tour.
   */
  private static final int MOST_TRIED = 3;

  /** Where the fewest robots are sought, the fleets that a turn tries. Each takes a full run. */
  private static final int MOST_FLEETS = 4;

  /** The share of the time left for one brief trial. */
  private static final double TRIAL_TIME = 0.05;

  /**
   * The share of the time after which no further trial begins, to leave the rest to the full run.
   */
  private static final double TRIALS_TIME = 0.15;

  /** The moves for each site in a trial: enough to rank the partitions. */
  private static final double TRIAL_MOVES = 10;

  /** The moves for each site in the first full run. Each later turn has twice as many. */
  private static final double MOVES = 180;

  /**
   * A full run ends at about this share of its trial's latency, and is skipped if that would not
   * win.
   */
  private static final double FULL_RUN = 0.95;

  private record Candidate(
      List<FleetSplit.Subfleet> subfleets,
      List<TourSnapshot> tours,
      List<Walk> walks,
      double latency) {}

  private final Weights weights;
  private final WeightPartitions partitions;
  private final FleetSizeEstimate estimate = new FleetSizeEstimate();
  private int turns;
  private int attempts;

  public LapSearch(Weights weights, WeightPartitions partitions) {
    super("laps", Start.OPENING);
    this.weights = weights;
    this.partitions = partitions;
  }

  @Override
  public boolean applies(RunState state) {
    return state.sites() >= LEAST_SITES && state.mustTravel();
  }

  @Override
  public double timeShare(RunState state) {
    return state.sites() > MOST_FOR_OTHERS ? 0.93 : 0.5;
  }

  @Override
  public StepResult run(RunState start, WorkBudget budget) {
    double moves = Math.scalb(MOVES, turns);
    RunState state = start;
    if (start.seeksFleet() && turns == 0) {
      state = attempt(state, 0, budget);
    }
    turns++;
    for (int tried = 0;
        tried < MOST_FLEETS
            && applies(state)
            && (tried == 0 || (start.seeksFleet() && estimate.maySpareARobot(state)));
        tried++) {
      state = attempt(state, moves, budget);
    }
    StepResult result = StepResult.of(state.best());
    return budget.execution().isTimed() && applies(state) ? result : result.asLast();
  }

  /** Plans for one fleet, with some moves for each site after the trials. */
  private RunState attempt(RunState state, double moves, WorkBudget budget) {
    int robots = estimate.robots(state);
    long seed = Seeds.derive(state.problem().seed(), attempts++);
    List<List<int[]>> all = budget.execution().shouldStop() ? List.of() : partitions.of(robots);
    List<FleetSplit> likeliest =
        budget.execution().map(all.size(), at -> new FleetSplit(weights, all.get(at))).stream()
            .sorted(Comparator.comparingDouble(subfleets -> subfleets.latency(robots)))
            .limit(MOST_TRIED)
            .toList();
    Optional<Candidate> best = Optional.empty();
    Execution trials = budget.execution().share(TRIALS_TIME);
    for (FleetSplit subfleets : likeliest) {
      if (best.isEmpty() || subfleets.latency(robots) < best.get().latency) {
        List<FleetSplit.Subfleet> whole = subfleets.of(robots, false);
        List<FleetSplit.Subfleet> halved = subfleets.of(robots, true);
        for (List<FleetSplit.Subfleet> choice :
            halved.size() > whole.size() ? List.of(halved, whole) : List.of(whole)) {
          if (best.isEmpty() || !trials.shouldStop()) {
            best = better(best, assign(choice, TRIAL_MOVES, seed, state, budget, TRIAL_TIME));
          }
        }
      }
    }
    if (best.isPresent()
        && moves > 0
        && (trials.shouldStop() || FULL_RUN * best.get().latency < state.latency())) {
      best = better(best, assign(best.get().subfleets, moves, seed, state, budget, 1));
    }
    best.ifPresent(found -> estimate.learn(state, robots, found.latency));
    return best.map(found -> state.with(weights.schedule(found.tours, found.walks, state.goal())))
        .orElse(state);
  }

  private static Optional<Candidate> better(Optional<Candidate> one, Optional<Candidate> other) {
    return Stream.concat(one.stream(), other.stream())
        .min(Comparator.comparingDouble(Candidate::latency));
  }

  /**
   * Has the backend find each subfleet's base tour, and anneals its laps within a share of the
   * time.
   */
  private Optional<Candidate> assign(
      List<FleetSplit.Subfleet> subfleets,
      double moves,
      long seed,
      RunState state,
      WorkBudget budget,
      double timeShare) {
    if (budget.execution().shouldStop()) {
      return Optional.empty();
    }
    List<int[]> toured =
        subfleets.stream()
            .map(
                subfleet ->
                    subfleet.laps() == 1
                        ? subfleet.sites()
                        : LapAssignment.baseTour(weights, subfleet.sites()))
            .toList();
    List<TourSnapshot> tours = state.groups().tour(toured, state.goal(), budget).snapshots();
    if (tours.isEmpty()) {
      return Optional.empty();
    }
    Execution execution = budget.execution().share(timeShare);
    double seconds = execution.secondsLeft() * Math.min(execution.threads(), subfleets.size());
    List<Walk> walks =
        execution.map(
            subfleets.size(),
            at -> {
              FleetSplit.Subfleet subfleet = subfleets.get(at);
              int[] tour = tours.get(at).order();
              return subfleet.laps() == 1 || tour.length < 2
                  ? new Walk(tour, subfleet.robots())
                  : new LapAssignment(
                          weights,
                          subfleet.sites(),
                          tour,
                          subfleet.laps(),
                          subfleet.robots(),
                          execution)
                      .walk(
                          moves,
                          Seeds.derive(seed, at),
                          execution.within(seconds * subfleet.sites().length / state.sites()));
            });
    budget.spend(LapAssignment.WORK * moves * state.sites());
    return Optional.of(new Candidate(subfleets, tours, walks, weights.latency(walks)));
  }
}
