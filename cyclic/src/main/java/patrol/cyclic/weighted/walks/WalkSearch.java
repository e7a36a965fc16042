package patrol.cyclic.weighted.walks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Route;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.laps.Dealer;
import patrol.cyclic.weighted.plan.Divisions;
import patrol.cyclic.weighted.plan.FleetGuess;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;

/**
 * Races many {@link Starts}: all are annealed briefly, and the better third again for three times
 * as long, until two are left. Most starts of a later turn are variations on the best so far. A
 * move takes time linear in its walk, so this is for small sets.
 */
public final class WalkSearch extends Step {

  private static final int MOST_SITES = 1000;

  private static final int NEIGHBOURS = 10;
  private static final int FINALISTS = 2;
  private static final int THINNING = 3;

  /** The work of a turn, and for each pair of sites on sets that need less. */
  private static final double WORK = 39_000;

  private static final double WORK_PER_PAIR = 40;
  private static final double LEAST_WORK = 1500;

  /** The rounds of a race. Starts take the longer to make and to judge the more sites there are. */
  private static final int ROUNDS = 4;

  private static final int FEW_SITES = 60;
  private static final int MANY_SITES = 150;

  /** The schedules that are kept for variations. */
  private static final int KEPT = 6;

  /** Their share of the starts in the first turn, and later. */
  private static final double FIRST_VARIATIONS = 0.1;

  private static final double VARIATIONS = 0.7;

  /** So many turns are always taken, and another if the last gained this share. */
  private static final int LEAST_TURNS = 3;

  private static final double WORTHWHILE = 0.02;

  /** The share by which an entrant is set back. */
  private static final double SAMENESS = 0.015;

  private record Entrant(List<Walk> walks, double latency) {
    /** Returns for each walk its robots and about its stops for each site, as one number. */
    List<Long> shape() {
      return walks.stream()
          .map(
              walk ->
                  (long) Short.MAX_VALUE * walk.robots()
                      + walk.stops().length / walk.sites().length)
          .sorted()
          .toList();
    }
  }

  private final Weights weights;
  private final Divisions divisions;
  private final FleetGuess guess = new FleetGuess();
  private int turns;
  private double[][] distance = new double[0][];
  private int[][] neighbours = new int[0][];

  /** The entrants of the last turn as they ended, the best first. */
  private List<Entrant> ranked = List.of();

  public WalkSearch(Weights weights, Divisions divisions) {
    super("walks", Start.BY_PRICE);
    this.weights = weights;
    this.divisions = divisions;
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.sites() <= MOST_SITES && standing.mustTravel();
  }

  @Override
  public double timeShare(Standing standing) {
    return 0.6;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    int n = standing.sites();
    int[] all = Indices.identity(n);
    List<Route> tours = new ArrayList<>();
    for (int[] sites : List.of(all, Dealer.course(weights, all))) {
      tours.addAll(standing.groups().tour(List.of(sites), standing.goal(), budget).routes());
    }
    if (tours.size() < 2) {
      return Finding.NOTHING.asLast();
    }
    int robots = guess.robots(standing);
    long seed = Seeds.derive(standing.problem().seed(), turns++);
    double usual = Math.min(WORK, WORK_PER_PAIR * n * n + LEAST_WORK);
    double work =
        Math.min(
            standing.overtime() ? usual * turns : usual,
            WorkBudget.UNITS_PER_SECOND * budget.execution().secondsLeft());
    // A race that is short of time has a smaller field.
    int rounds =
        Math.max(
            2,
            (n > MANY_SITES ? ROUNDS - 1 : n > FEW_SITES ? ROUNDS : ROUNDS + 1)
                - (int) Math.round(Math.log(Math.max(1, usual / (1 + work))) / Math.log(THINNING)));
    Execution making = budget.execution().share(1.0 / (rounds + 1));
    Starts starts =
        new Starts(
            weights,
            tours.get(0).order(),
            tours.get(1).order(),
            divisions.of(robots),
            robots,
            making);
    List<List<Walk>> parents =
        Stream.concat(
                ranked.stream().limit(KEPT).map(Entrant::walks), Stream.of(standing.best().walks()))
            .filter(walks -> walks.size() <= robots)
            .toList();
    List<List<Walk>> field =
        making.map(
            FINALISTS * (int) Math.pow(THINNING, rounds - 1),
            at -> {
              SplittableRandom random = Seeds.random(seed, -1 - at);
              if (at < parents.size()
                  && parents.get(at).stream().mapToInt(Walk::robots).sum() == robots) {
                return parents.get(at);
              }
              return parents.isEmpty()
                      || random.nextDouble() >= (turns == 1 ? FIRST_VARIATIONS : VARIATIONS)
                  ? starts.fresh(random)
                  : starts.like(
                      parents.get(random.nextInt(1 + random.nextInt(parents.size()))), random);
            });

    ranked = race(field, work / rounds, seed, budget.execution());
    budget.spend(work);
    guess.learn(standing, robots, ranked.get(0).latency);
    Schedule found = weights.schedule(tours.subList(0, 1), ranked.get(0).walks, standing.goal());
    boolean goesOn =
        turns < LEAST_TURNS
            || (standing.seeksFleet()
                ? guess.promises(standing.with(found))
                : found.cost() < (1 - WORTHWHILE) * standing.best().cost());
    Finding finding = Finding.of(found).withProgress(goesOn ? 1 : 0);
    return goesOn || budget.execution().isTimed() ? finding : finding.asLast();
  }

  /** Gives each round the same work. */
  private List<Entrant> race(List<List<Walk>> starts, double work, long seed, Execution execution) {
    if (distance.length == 0) {
      distance = weights.metric().toMatrix();
      neighbours = new Proximity(weights.metric(), execution).neighbours(NEIGHBOURS, execution);
    }
    List<Entrant> all =
        starts.stream().map(this::entrant).collect(Collectors.toCollection(ArrayList::new));
    for (int left = all.size(); left >= FINALISTS; left /= THINNING) {
      int count = left;
      double rounds = 1 + Math.log((double) count / FINALISTS) / Math.log(THINNING);
      double seconds =
          execution.secondsLeft() / rounds / Math.ceil((double) count / execution.threads());
      List<Entrant> annealed =
          execution.map(
              count,
              at ->
                  entrant(
                      new WalkAnnealer(
                              distance,
                              neighbours,
                              weights.values(),
                              all.get(at).walks,
                              Seeds.random(Seeds.derive(seed, count), at))
                          .run(work / count, execution.within(seconds))));
      Collections.copy(all, annealed);
      rank(all);
    }
    return all;
  }

  /**
   * Sorts by latency, but sets each entrant back for every better one of its shape, so that the
   * field stays varied.
   */
  private static void rank(List<Entrant> all) {
    all.sort(Comparator.comparingDouble(Entrant::latency));
    Map<List<Long>, Integer> seen = new HashMap<>();
    int[] order =
        Indices.ascending(
            all.stream()
                .mapToDouble(
                    entrant ->
                        entrant.latency
                            * (1 + SAMENESS * (seen.merge(entrant.shape(), 1, Integer::sum) - 1)))
                .toArray());
    Collections.copy(all, Arrays.stream(order).mapToObj(all::get).toList());
  }

  private Entrant entrant(List<Walk> walks) {
    return new Entrant(walks, weights.latency(walks));
  }
}
