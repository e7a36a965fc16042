package patrol.cyclic;

import java.util.Arrays;
import java.util.function.Function;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.solve.Conclusion;
import patrol.cyclic.weighted.plan.Weights;
import patrol.cyclic.weighted.solve.WeightedPlaces;
import patrol.cyclic.weighted.solve.WeightedRuns;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.Execution;

/**
 * Finds schedules for sites that matter unequally. Their latency is the greatest weight times wait,
 * and a cycle may pass a site several times.
 *
 * <p>No 1+ε is promised. A run ends when it stops gaining or is within ε, and its bound holds for
 * every schedule, cyclic or not. Without a time limit the result is never worse than the one
 * without weights, and with equal weights it is that one. Nothing is printed, and calls share no
 * state.
 */
public final class WeightedPatrol {

  private WeightedPatrol() {}

  /**
   * Makes the greatest weight times wait least. A site of weight 0 is not visited.
   *
   * @throws InputException if there is not one finite weight of 0 or more for each site, all are 0,
   *     the robots are out of range, or the backend does not suit the sites
   */
  public static WeightedSchedule solve(Sites sites, double[] weights, int robots, Options options) {
    Patrol.checkRobots(robots);
    check(sites, weights, false);
    return answer(sites, weights.clone(), options, runs -> runs.forRobots(robots));
  }

  /**
   * Finds as few robots as it can such that no site waits longer than its own limit, a distance, up
   * to a rounding error of 1e-12. A limit of 0 parks a robot at its site, and an infinite one
   * leaves it unvisited. The weights of the result are 1 over the limits, so its latency is at most
   * 1.
   */
  public static WeightedSchedule fewestRobots(Sites sites, double[] limits, Options options) {
    for (double limit : limits) {
      if (!(limit >= 0)) {
        throw new InputException("a limit is " + limit + "; use 0 or more");
      }
    }
    return fewestRobots(
        sites, Arrays.stream(limits).map(limit -> 1 / Math.abs(limit)).toArray(), 1, options);
  }

  /** Likewise for a positive limit on weight times wait. An infinite weight parks a robot. */
  public static WeightedSchedule fewestRobots(
      Sites sites, double[] weights, double latency, Options options) {
    if (!(latency > 0) || Double.isInfinite(latency)) {
      throw new InputException(
          "the weighted latency is " + latency + "; use a finite value above 0");
    }
    check(sites, weights, true);
    return answer(sites, weights.clone(), options, runs -> runs.forLatency(latency));
  }

  private static void check(Sites sites, double[] weights, boolean mayBeInfinite) {
    if (weights.length != sites.size()) {
      throw new InputException(
          weights.length + " values for " + sites.size() + " sites; give one each");
    }
    for (int site = 0; site < weights.length; site++) {
      double weight = weights[site];
      if (!Weights.isInRange(weight) || (Double.isInfinite(weight) && !mayBeInfinite)) {
        throw new InputException(
            "site " + site + " has the weight " + weight + "; " + Weights.RANGE);
      }
    }
    if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw new InputException("every weight is 0, so no site needs a visit; raise one");
    }
    if (!sites.metric().meets(Assumption.TRIANGLE_INEQUALITY)) {
      throw new InputException(
          "weights need distances that keep the triangle inequality; read the sites without TSPLIB's rounding");
    }
  }

  private static WeightedSchedule answer(
      Sites sites, double[] weights, Options options, Function<WeightedRuns, Conclusion> question) {
    if (options.partitions == Partitions.TREE_CUTS) {
      throw new InputException("the paper's enumeration knows no weights; leave out --partitions");
    }
    try (Execution execution =
        Execution.start(options.threads, options.seconds, options.cancelled)) {
      WeightedPlaces places = new WeightedPlaces(sites.metric(), weights, execution);
      Groups groups = Patrol.groups(sites, places.sites(), options);
      WeightedRuns runs =
          new WeightedRuns(groups, places.weights(), Patrol.listener(options), execution);
      Conclusion answer = question.apply(runs);
      Patrol.checkFleet(answer.robots() + places.parked());
      return new WeightedSchedule(sites, weights, places, answer, runs.heaviest(), groups, options);
    }
  }
}
