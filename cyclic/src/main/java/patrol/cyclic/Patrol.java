package patrol.cyclic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Group;
import patrol.cyclic.solve.Goal;
import patrol.cyclic.solve.ScheduleSolver;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.index.Places;
import patrol.geometry.work.Execution;
import patrol.ptas.NoTourException;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.BackendOptions;
import patrol.ptas.backend.Backends;
import patrol.ptas.dp.Tally;
import patrol.ptas.job.Session;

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
    if (robots < 1 || robots > MAX_ROBOTS) {
      throw new InputException("there are " + robots + " robots; pass -k from 1 to " + MAX_ROBOTS);
    }
    TspBackend backend =
        options.backend == null
            ? Backends.defaultFor(sites, BackendOptions.defaults())
            : options.backend;
    Session session =
        new Session(
            options.eps,
            options.seed,
            options.partitions != Partitions.ALL_BY_SEARCH,
            options.draws,
            new Tally());
    try (Execution execution =
        Execution.start(options.threads, options.seconds, options.cancelled)) {
      Places places = new Places(sites.metric(), execution);
      ScheduleSolver solver =
          new ScheduleSolver(
              sites.subset(places.representatives()),
              new Goal(
                  robots,
                  backend,
                  session,
                  options.bounds,
                  options.partitions == Partitions.TREE_CUTS),
              (value, bound) -> options.listener.update(value, options.bounds ? bound : 0));
      solver.run(execution);
      List<int[]> tours =
          solver.cycles().stream()
              .map(group -> places.expand(group.tour()))
              .sorted(Comparator.comparingInt(tour -> tour[0]))
              .toList();
      int[] fleet =
          Allocation.robots(tours.stream().mapToDouble(sites.metric()::length).toArray(), robots);
      List<Cycle> cycles =
          IntStream.range(0, fleet.length)
              .mapToObj(i -> Cycle.of(sites, tours.get(i), fleet[i]))
              .toList();
      return new CyclicSchedule(
          cycles,
          solver,
          options,
          new BackendReport(
              backend.name(), solver.cycles().stream().map(Group::work).toList(), session.tally()));
    }
  }

  /** Finds one tour of all the sites, which is the schedule of one robot. */
  public static Tour tour(Sites sites, Options options) {
    return new Tour(solve(sites, 1, options));
  }
}
