package patrol.cyclic;

import java.util.Optional;
import patrol.cyclic.plan.Goal;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.ptas.NoTourException;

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
    return new CyclicSchedule(
        Solver.solve(sites, Optional.empty(), new Goal.LeastLatency(robots), options));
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
    return new CyclicSchedule(
        Solver.solve(sites, Optional.empty(), new Goal.FewestRobots(latency), options));
  }

  /** Finds one tour of all the sites, which is the schedule of one robot. */
  public static Tour tour(Sites sites, Options options) {
    return new Tour(solve(sites, 1, options));
  }
}
