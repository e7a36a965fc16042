package patrol.cyclic.weighted.plan;

import patrol.cyclic.loop.RunState;

/**
 * Chooses the robots for which a search plans. Where a fleet is sought, that follows the latencies
 * that other fleets reached, as latency times robots hardly changes.
 */
public final class FleetSizeEstimate {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /** The first fleet to try, as a multiple of the lower bound. Weighted gaps are seldom less. */
  private static final double USUAL_GAP = 1.2;

  /**
   * A search that missed a smaller fleet by no more than this share may succeed with another seed.
   */
  private static final double LUCK = 0.03;

  /** How often that is tried, each time at the cost of a full search. */
  private static final int MOST_NEAR_MISSES = 1;

  private double wanted;
  private int nearMisses;

  public int robots(RunState state) {
    double estimate =
        wanted > 0
            ? wanted
            : state.problem().proves() ? USUAL_GAP * state.bound() : state.robots() / USUAL_GAP;
    return state.seeksFleet()
        ? (int) Math.min(state.robots(), Math.max(state.bound(), Math.ceil(estimate)))
        : state.robots();
  }

  /** Takes the best latency that so many robots reached. */
  public void learn(RunState state, int robots, double latency) {
    wanted = robots * latency / state.latency();
  }

  /** Tells whether another turn is likely to spare a robot. */
  public boolean maySpareARobot(RunState state) {
    double fewer = state.best().cost() - 1;
    return fewer >= state.bound()
        && wanted <= fewer * (1 + LUCK)
        && (wanted <= fewer || ++nearMisses <= MOST_NEAR_MISSES);
  }
}
