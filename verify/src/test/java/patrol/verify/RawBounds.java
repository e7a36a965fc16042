package patrol.verify;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.WorkBudget;
import patrol.cyclic.solve.Steps;
import patrol.geometry.Sites;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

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
    Map<String, Double> bounds = new TreeMap<>();
    for (Step step : Steps.all()) {
      Standing standing = poorStanding(sites, robots, floor, eps);
      for (int turn = 0;
          turn < TURNS
              && step.assumes().stream().allMatch(sites.metric()::meets)
              && step.applies(standing);
          turn++) {
        Finding finding = step.run(standing, new WorkBudget(work, Execution.SERIAL));
        double bound = Math.max(finding.bound(), finding.boundOnAny());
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

  static Standing poorStanding(Sites sites, int robots, double floor, double eps) {
    Groups groups =
        new Groups(
            new Problem(
                sites,
                robots,
                eps,
                1,
                request -> Indices.identity(request.sites().size()),
                true,
                true,
                false,
                false));
    Schedule poor =
        groups.tour(List.of(Indices.identity(sites.size())), new WorkBudget(0, Execution.SERIAL));
    return new Standing(groups, poor, floor, eps, false, false, latency -> {});
  }
}
