package patrol.verify;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.solve.Steps;
import patrol.geometry.Sites;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/**
 * Runs steps one at a time outside the loop, so that nothing caps their bounds and no other masks
 * them. The schedule that they steer by is a poor one, so that none can lean on it.
 */
final class RawBounds {
  private static final int TURNS = 3;

  private RawBounds() {}

  /**
   * Returns each step's greatest bound over a few turns, by its class.
   *
   * @param floor a true lower bound for the steps to start from
   * @param work the budget of a turn
   */
  static Map<String, Double> of(Sites sites, int robots, double floor, double eps, double work) {
    return of(() -> poorStanding(sites, new Goal.LeastLatency(robots), floor, eps), work);
  }

  /** Likewise returns each step's bound on the robots that a latency needs. */
  static Map<String, Double> onFleet(Sites sites, double latency, double work) {
    return of(() -> poorStanding(sites, new Goal.FewestRobots(latency), 1, 0), work);
  }

  private static Map<String, Double> of(Supplier<Standing> start, double work) {
    Map<String, Double> bounds = new TreeMap<>();
    for (Step step : Steps.all()) {
      Standing standing = start.get();
      for (int turn = 0;
          turn < TURNS
              && step.assumes().stream().allMatch(standing.metric()::meets)
              && step.applies(standing)
              && step.obstacle().isEmpty();
          turn++) {
        Finding finding = step.run(standing, new WorkBudget(work, Execution.SERIAL));
        double bound = Math.max(finding.bound(), finding.boundOnAny());
        if (standing.seeksFleet()) {
          bound =
              Math.max(
                  finding.fleetBound(), bound > standing.latency() ? standing.robots() + 1 : 0);
        }
        if (bound > 0) {
          bounds.merge(step.getClass().getSimpleName(), bound, Math::max);
        }
        if (finding.last() || bound == 0) {
          break;
        }
      }
    }
    return bounds;
  }

  static Standing poorStanding(Sites sites, Goal goal, double floor, double eps) {
    Groups groups =
        new Groups(
            new Problem(
                sites,
                eps,
                1,
                request -> Indices.identity(request.sites().size()),
                true,
                true,
                false,
                false));
    WorkBudget none = new WorkBudget(0, Execution.SERIAL);
    groups.whole().bounds().heldKarp(1, none);
    Schedule poor = groups.tour(List.of(Indices.identity(sites.size())), goal, none);
    Schedule parked =
        groups.tour(
            IntStream.range(0, sites.size()).mapToObj(site -> new int[] {site}).toList(),
            goal,
            none);
    return new Standing(
        groups, goal, poor.or(parked), floor, 0, eps, Double.POSITIVE_INFINITY, false, cost -> {});
  }
}
