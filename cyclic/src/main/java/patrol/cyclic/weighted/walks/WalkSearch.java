package patrol.cyclic.weighted.walks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Route;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.plan.Divisions;
import patrol.cyclic.weighted.plan.FleetGuess;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;

/**
 * Races many {@link Starts}, and the best schedule so far: all are annealed briefly, and the better
 * third again for three times as long, until two are left. A move takes time linear in its walk, so
 * this is for small sets.
 */
public final class WalkSearch extends Step {
  static double P(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  private static final int MOST_SITES = 1000;

  private static final int NEIGHBOURS = 10;
  private static final int FINALISTS = 2;
  private static final int THINNING = 3;

  /** The work of a turn, and for each pair of sites on sets that need less. */
  private static final double WORK = 60_000;

  private static final double WORK_PER_PAIR = 30;

  /** A race has four rounds, or on more sites three, as the starts take longer to make. */
  private static final int ROUNDS = 4;

  private static final int MOST_FOR_ALL_ROUNDS = 250;

  /** The second turn is always taken, and a later one if the last gained this share. */
  private static final double WORTHWHILE = 0.03;

  private record Entrant(List<Walk> walks, double latency) {}

  private final Weights weights;
  private final Divisions divisions;
  private final FleetGuess guess = new FleetGuess();
  private int turns;

  /** The better entrants of the last turn, which run again. */
  private List<Entrant> ranked = List.of();

  public WalkSearch(Weights weights, Divisions divisions) {
    super("walks", Start.BY_PRICE);
    this.weights = weights;
    this.divisions = divisions;
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.sites() <= MOST_SITES
        && standing.robots() >= 1
        && standing.robots() < standing.sites()
        && standing.groups().whole().hasTour();
  }

  @Override
  public double timeShare(Standing standing) {
    return 0.5;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    int n = standing.sites();
    int robots = guess.robots(standing);
    long seed = Seeds.derive(standing.problem().seed(), turns++);
    Route tour = standing.groups().whole().route();
    Starts starts = new Starts(weights, tour.order(), divisions.of(robots), robots);
    int rounds = n > MOST_FOR_ALL_ROUNDS ? ROUNDS - 1 : ROUNDS;
    List<List<Walk>> field =
        Stream.concat(Stream.of(standing.best().walks()), ranked.stream().map(Entrant::walks))
            .filter(walks -> walks.stream().mapToInt(Walk::robots).sum() == robots)
            .collect(Collectors.toCollection(ArrayList::new));
    Execution making = budget.execution().share(1.0 / (rounds + 1));
    field.addAll(
        making.map(
            FINALISTS * (int) Math.pow(THINNING, rounds - 1) - field.size(),
            at -> starts.make(Seeds.random(seed, -1 - at), making)));
    double work = Math.min(P("WB", WORK), WORK_PER_PAIR * n * n) * (turns == 1 ? 1 : 2);
    race(field, rounds, work, seed, budget);
    guess.learn(standing, robots, ranked.get(0).latency);
    Schedule found = weights.schedule(List.of(tour), ranked.get(0).walks, standing.goal());
    boolean goesOn =
        standing.seeksFleet()
            ? guess.promises(standing, found)
            : turns == 1 || found.cost() < (1 - WORTHWHILE) * standing.best().cost();
    Finding finding = Finding.of(found).withProgress(goesOn ? 1 : 0);
    return goesOn || budget.execution().isTimed() ? finding : finding.asLast();
  }

  private void race(
      List<List<Walk>> starts, int rounds, double work, long seed, WorkBudget budget) {
    Metric metric = weights.metric();
    double[][] distance = new double[metric.size()][];
    Arrays.setAll(
        distance,
        a -> IntStream.range(0, distance.length).mapToDouble(b -> metric.distance(a, b)).toArray());
    int[][] neighbours =
        new Proximity(metric, budget.execution()).neighbours(NEIGHBOURS, budget.execution());
    List<List<Walk>> field = starts;
    for (int round = 0; round < rounds; round++) {
      List<List<Walk>> entrants = field;
      long own = Seeds.derive(seed, round);
      Execution execution = budget.execution().share(1.0 / (rounds - round));
      double slots = Math.ceil((double) entrants.size() / execution.threads());
      double seconds = execution.secondsLeft() / slots;
      ranked =
          execution
              .map(
                  entrants.size(),
                  at -> {
                    List<Walk> walks =
                        new WalkAnnealer(
                                distance,
                                neighbours,
                                weights.values(),
                                entrants.get(at),
                                Seeds.random(own, at))
                            .run(work / rounds / entrants.size(), execution.within(seconds));
                    return new Entrant(walks, weights.latency(walks));
                  })
              .stream()
              .sorted(Comparator.comparingDouble(Entrant::latency))
              .toList();
      if (Boolean.getBoolean("V"))
        System.err.println(
            ranked.stream()
                .limit(6)
                .map(
                    e ->
                        String.format("%.4g", e.latency)
                            + e.walks.stream()
                                .map(w -> w.robots() + ":" + w.stops().length)
                                .toList())
                .toList());
      field = ranked.stream().limit(ranked.size() / THINNING).map(Entrant::walks).toList();
    }
    budget.spend(work);
  }
}
