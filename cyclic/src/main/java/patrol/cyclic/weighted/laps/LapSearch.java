package patrol.cyclic.weighted.laps;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Route;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.plan.Divisions;
import patrol.cyclic.weighted.plan.FleetGuess;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;

/**
 * Gives the groups of a division walks of level laps, in about linear time. The likeliest divisions
 * are annealed briefly, and the best of them in full.
 */
public final class LapSearch extends Step {

  /** On fewer sites, the search of walks of any shape starts from such laps itself. */
  private static final int LEAST_SITES = 150;

  /** On more sites no other search gains on the laps, so they get the time. */
  private static final int MOST_FOR_OTHERS = 500;

  /** The divisions that a turn tries, and the fleets if one is sought. */
  private static final int MOST_TRIED = 3;

  private static final int MOST_FLEETS = 4;

  /** The share of the time left for a trial, and that after which no other begins. */
  private static final double TRIAL_TIME = 0.05;

  private static final double TRIALS_TIME = 0.15;

  /**
   * The moves for each site in a trial, and in the first full run. Each later turn has twice as
   * many.
   */
  private static final double TRIAL_MOVES = 10;

  private static final double MOVES = 180;

  /** About what is left of a trial's latency after a full run. */
  private static final double FULL_RUN = 0.95;

  private record Dealt(
      List<Crews.Crew> crews, List<Route> tours, List<Walk> walks, double latency) {}

  private final Weights weights;
  private final Divisions divisions;
  private final FleetGuess guess = new FleetGuess();
  private int turns;
  private int attempts;

  public LapSearch(Weights weights, Divisions divisions) {
    super("laps", Start.OPENING);
    this.weights = weights;
    this.divisions = divisions;
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.sites() >= LEAST_SITES && standing.mustTravel();
  }

  @Override
  public double timeShare(Standing standing) {
    return standing.sites() > MOST_FOR_OTHERS ? 0.93 : 0.5;
  }

  @Override
  public Finding run(Standing start, WorkBudget budget) {
    double moves = Math.scalb(MOVES, turns);
    Standing standing = start;
    if (start.seeksFleet() && turns == 0) {
      standing = attempt(standing, 0, budget);
    }
    turns++;
    for (int tried = 0;
        tried < MOST_FLEETS
            && applies(standing)
            && (tried == 0 || (start.seeksFleet() && guess.promises(standing)));
        tried++) {
      standing = attempt(standing, moves, budget);
    }
    Finding finding = Finding.of(standing.best());
    return budget.execution().isTimed() && applies(standing) ? finding : finding.asLast();
  }

  /** Plans for one fleet, with some moves for each site after the trials. */
  private Standing attempt(Standing standing, double moves, WorkBudget budget) {
    int robots = guess.robots(standing);
    long seed = Seeds.derive(standing.problem().seed(), attempts++);
    List<List<int[]>> all = budget.execution().shouldStop() ? List.of() : divisions.of(robots);
    List<Crews> likeliest =
        budget.execution().map(all.size(), at -> new Crews(weights, all.get(at))).stream()
            .sorted(Comparator.comparingDouble(crews -> crews.latency(robots)))
            .limit(MOST_TRIED)
            .toList();
    Optional<Dealt> best = Optional.empty();
    Execution trials = budget.execution().share(TRIALS_TIME);
    for (Crews crews : likeliest) {
      if (best.isEmpty() || crews.latency(robots) < best.get().latency) {
        List<Crews.Crew> whole = crews.of(robots, false);
        List<Crews.Crew> halved = crews.of(robots, true);
        for (List<Crews.Crew> choice :
            halved.size() > whole.size() ? List.of(halved, whole) : List.of(whole)) {
          if (best.isEmpty() || !trials.shouldStop()) {
            best = better(best, deal(choice, TRIAL_MOVES, seed, standing, budget, TRIAL_TIME));
          }
        }
      }
    }
    if (best.isPresent()
        && moves > 0
        && (trials.shouldStop() || FULL_RUN * best.get().latency < standing.latency())) {
      best = better(best, deal(best.get().crews, moves, seed, standing, budget, 1));
    }
    best.ifPresent(dealt -> guess.learn(standing, robots, dealt.latency));
    return best.map(
            dealt -> standing.with(weights.schedule(dealt.tours, dealt.walks, standing.goal())))
        .orElse(standing);
  }

  private static Optional<Dealt> better(Optional<Dealt> one, Optional<Dealt> other) {
    return Stream.concat(one.stream(), other.stream())
        .min(Comparator.comparingDouble(Dealt::latency));
  }

  /** Has the backend tour each crew's course, and deals its laps within a share of the time. */
  private Optional<Dealt> deal(
      List<Crews.Crew> crews,
      double moves,
      long seed,
      Standing standing,
      WorkBudget budget,
      double timeShare) {
    if (budget.execution().shouldStop()) {
      return Optional.empty();
    }
    List<int[]> toured =
        crews.stream()
            .map(crew -> crew.passes() == 1 ? crew.sites() : Dealer.course(weights, crew.sites()))
            .toList();
    List<Route> tours = standing.groups().tour(toured, standing.goal(), budget).routes();
    if (tours.isEmpty()) {
      return Optional.empty();
    }
    Execution execution = budget.execution().share(timeShare);
    double seconds = execution.secondsLeft() * Math.min(execution.threads(), crews.size());
    List<Walk> walks =
        execution.map(
            crews.size(),
            at -> {
              Crews.Crew crew = crews.get(at);
              int[] tour = tours.get(at).order();
              return crew.passes() == 1 || tour.length < 2
                  ? new Walk(tour, crew.robots())
                  : new Dealer(weights, crew.sites(), tour, crew.passes(), crew.robots(), execution)
                      .walk(
                          moves,
                          Seeds.derive(seed, at),
                          execution.within(seconds * crew.sites().length / standing.sites()));
            });
    budget.spend(Dealer.WORK * moves * standing.sites());
    return Optional.of(new Dealt(crews, tours, walks, weights.latency(walks)));
  }
}
