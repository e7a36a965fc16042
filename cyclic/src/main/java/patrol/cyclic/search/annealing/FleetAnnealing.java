package patrol.cyclic.search.annealing;

import java.util.Arrays;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.plan.Goal;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;

/**
 * One anneal of a cover, in rounds. If the fleet is given, each round moves the latency to where
 * the count of robots would meet it.
 *
 * @param moved how often each site is taken out in all, on average
 */
record FleetAnnealing(RegionSweep annealer, RunState state, double moved) {
  private static final int ROUNDS = 16;

  /** In the last rounds every cycle must fit its robots. */
  private static final int FITTING_ROUNDS = 4;

  /** Temperatures, in the cost of a mean edge. Hotter ones melt a long cycle into short ones. */
  private static final double FIRST_TEMPERATURE = 0.05;

  private static final double LAST_TEMPERATURE = 0.002;

  /**
   * The {@link RobotCost#smallFleet} of the first and last free rounds. Low ones let cycles merge.
   */
  private static final double FIRST_SMALL_FLEET = 1.5;

  private static final double LAST_SMALL_FLEET = 6;

  /** The latency follows the count by this power, which is below 1 so that it settles. */
  private static final double DAMPING = 0.8;

  /** A fitting round asks for a little less than the cover has, if that is near the balance. */
  private static final double SQUEEZE = 0.998;

  private static final double MOST_IMBALANCE = 1.02;

  /** Returns the best cover at the end of any round, or the start. */
  CycleCover run(CycleCover start, long seed, Execution execution) {
    Goal goal = state.goal();
    CycleCover best = start;
    CycleCover cover = start;
    double latency = state.latency();
    int free = ROUNDS - FITTING_ROUNDS;
    for (int round = 0; round < ROUNDS && !execution.shouldStop(); round++) {
      double smallFleet = between(FIRST_SMALL_FLEET, LAST_SMALL_FLEET, round, free);
      double temperature =
          between(FIRST_TEMPERATURE, LAST_TEMPERATURE, round, ROUNDS)
              * state.robots()
              / state.sites();
      RobotCost cost = new RobotCost(latency, round < free ? smallFleet : Double.POSITIVE_INFINITY);
      cover =
          annealer.run(
              cover, cost, temperature, moved / ROUNDS, Seeds.derive(seed, round), execution);
      double reached = goal.cost(cover.length);
      best = reached < goal.cost(best.length) ? cover : best;
      if (reached == 0) {
        break;
      }
      if (!state.seeksFleet()) {
        double balanced =
            latency
                * Math.pow(
                    count(cover, new RobotCost(latency, smallFleet)) / state.robots(), DAMPING);
        latency =
            round + 1 < free ? balanced : Math.min(MOST_IMBALANCE * balanced, SQUEEZE * reached);
      }
    }
    return best;
  }

  private static double between(double first, double last, int round, int rounds) {
    return first * Math.pow(last / first, round / (rounds - 1.0));
  }

  /** Counts the robots. The longest cycle gets whatever is left, so it may have a fraction. */
  private static double count(CycleCover cover, RobotCost cost) {
    double longest = Arrays.stream(cover.length).max().orElseThrow();
    return Arrays.stream(cover.length)
        .map(
            length ->
                length <= cost.latency()
                    ? 1
                    : length == longest ? length / cost.latency() : cost.of(length))
        .sum();
  }
}
