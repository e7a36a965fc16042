package patrol.cyclic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patrol.cyclic.claim.ProofText;
import patrol.cyclic.loop.Loop;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.solve.Conclusion;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.index.Places;
import patrol.geometry.work.Execution;
import patrol.ptas.NoTourException;
import patrol.ptas.backend.BackendOptions;
import patrol.ptas.backend.Backends;

/**
 * Finds cyclic patrol schedules and tours, and proves how good they are.
 *
 * <p>The guarantee is proved after the fact: a result is certified only if its own lower bound puts
 * it within 1+ε of the optimum. Otherwise it is the best found, with the gap that was proved. With
 * the default backend, time and memory grow about linearly with the sites in low dimensions.
 * Nothing is printed, and calls share no state.
 */
public final class Patrol {
  /** The most robots. */
  public static final int MAX_ROBOTS = 1_000_000;

  private Patrol() {}

  /** Finds a schedule with the default options. */
  public static CyclicSchedule solve(Sites sites, int robots) {
    return solve(sites, robots, Options.defaults());
  }

  /**
   * Finds a schedule.
   *
   * @throws InputException if the robots are out of range, or the backend does not suit the sites
   * @throws NoTourException if the backend finds no tour of all the sites
   */
  public static CyclicSchedule solve(Sites sites, int robots, Options options) {
    checkRobots(robots);
    return answer(
        sites,
        options,
        (groups, listener, execution) -> Conclusion.forRobots(groups, robots, listener, execution));
  }

  /** Finds the fewest robots for a latency, with the default options. */
  public static CyclicSchedule fewestRobots(Sites sites, double latency) {
    return fewestRobots(sites, latency, Options.defaults());
  }

  /**
   * Finds a schedule of as few robots as it can whose latency is at most the given one, up to a
   * rounding error of 1e-12. {@link CyclicSchedule#robotsLowerBound} says how few are possible. The
   * certificate is for the latency of the fleet that was found.
   *
   * @throws InputException if the latency is negative or needs too many robots, or the backend does
   *     not suit the sites
   * @throws NoTourException if the backend finds no tour of all the sites
   */
  public static CyclicSchedule fewestRobots(Sites sites, double latency, Options options) {
    if (!(latency >= 0) || Double.isInfinite(latency)) {
      throw new InputException("the latency is " + latency + "; use a finite value of 0 or more");
    }
    CyclicSchedule schedule =
        answer(
            sites,
            options,
            (groups, listener, execution) ->
                Conclusion.forLatency(groups, latency, listener, execution));
    checkFleet(schedule.robots());
    return schedule;
  }

  static void checkRobots(int robots) {
    if (robots < 1 || robots > MAX_ROBOTS) {
      throw new InputException("there are " + robots + " robots; pass -k from 1 to " + MAX_ROBOTS);
    }
  }

  static void checkFleet(int robots) {
    if (robots > MAX_ROBOTS) {
      throw new InputException(
          "this latency takes "
              + robots
              + " robots, and the most is "
              + MAX_ROBOTS
              + "; allow a longer one");
    }
  }

  /** Sets up the problem of some distinct sites. */
  static Groups groups(Sites sites, int[] distinct, Options options) {
    return new Groups(
        new Problem(
            sites.subset(distinct),
            options.eps,
            options.seed,
            options.backend == null
                ? Backends.defaultFor(sites, BackendOptions.defaults())
                : options.backend,
            options.bounds,
            options.bounds && options.proof,
            options.partitions != Partitions.ALL_BY_SEARCH,
            options.partitions == Partitions.TREE_CUTS,
            options.draws));
  }

  static Loop.Listener listener(Options options) {
    return (value, bound) -> options.listener.update(value, options.bounds ? bound : 0);
  }

  private interface Question {
    Conclusion ask(Groups groups, Loop.Listener listener, Execution execution);
  }

  private static CyclicSchedule answer(Sites sites, Options options, Question question) {
    try (Execution execution =
        Execution.start(options.threads, options.seconds, options.cancelled)) {
      Places places = new Places(sites.metric(), execution);
      Groups groups = groups(sites, places.representatives(), options);
      Conclusion answer = question.ask(groups, listener(options), execution);
      Schedule best = answer.latency().schedule();
      return new CyclicSchedule(
          cycles(sites, places, best, answer.robots()),
          answer,
          options,
          options.proof
              ? Optional.of(ProofText.of(answer.claims(), places.representatives()))
              : Optional.empty(),
          new BackendReport(
              groups.problem().backend().name(),
              best.routes(),
              groups.statistics(),
              answer.steps()));
    }
  }

  private static List<Cycle> cycles(Sites sites, Places places, Schedule schedule, int robots) {
    List<int[]> tours =
        schedule.routes().stream()
            .map(route -> places.expand(route.order()))
            .sorted(Comparator.comparingInt(tour -> tour[0]))
            .toList();
    int[] fleet =
        Allocation.robots(tours.stream().mapToDouble(sites.metric()::length).toArray(), robots);
    return IntStream.range(0, fleet.length)
        .mapToObj(i -> Cycle.of(sites, tours.get(i), fleet[i]))
        .toList();
  }

  /** Finds one tour of all the sites, which is the schedule of one robot. */
  public static Tour tour(Sites sites, Options options) {
    return new Tour(solve(sites, 1, options));
  }
}
