package patrol.cyclic.loop;

import patrol.cyclic.plan.Group;
import patrol.ptas.bound.heldkarp.TourBranching;

/**
 * Judges whether another call of the backend, with more effort, could close the gap of a counted
 * run.
 */
public final class EffortForecast {
  /** The efforts that a counted run goes through. */
  private static final int EFFORTS = 3;

  /** An effort has not been seen to gain more than this many times what the one before did. */
  private static final double MOST_GAIN_RATIO = 2;

  /**
   * An effort leaves at least this share of a light tour's excess, unless the sites are very few.
   */
  private static final double LEFT_OF_LIGHT_EXCESS = 0.75;

  private static final int FEW_FOR_LIGHT_TOURS = 50;

  private EffortForecast() {}

  /**
   * On many sites, an effort that fell far short ends the attempts. The DP alone is left to its
   * price.
   */
  public static boolean mayGain(Group group, RunState state) {
    int left = EFFORTS - group.effort();
    double shortfall = shortfall(group, state);
    return switch (group.provenance().method()) {
      case DP_ALONE -> true;
      case LIGHT_TOURS ->
          left > 0
              && (group.size() <= FEW_FOR_LIGHT_TOURS
                  || state.gap() * (1 - Math.pow(LEFT_OF_LIGHT_EXCESS, left)) >= shortfall);
      case LOCAL_SEARCH, GUIDED_DP, OTHER ->
          left > 0
              && (group.size() <= TourBranching.MAX_SITES
                  || MOST_GAIN_RATIO * group.lastGain() >= shortfall);
    };
  }

  /** Returns the share that a tour must lose to end the run, or to spare a robot. */
  private static double shortfall(Group group, RunState state) {
    double robots = group.length() / state.latency();
    return state.seeksFleet() ? robots / Math.floor(robots) - 1 : state.gap() - state.wantedGap();
  }
}
