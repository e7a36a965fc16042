package patrol.cyclic.loop;

import patrol.cyclic.plan.Group;
import patrol.ptas.bound.heldkarp.TourBranching;

/**
 * Judges whether calling the backend again, with more effort, could close the gap of a run without
 * a time limit.
 */
public final class EffortForecast {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * The calls for one group. Each takes four times the last, so more are for a time limit to ask.
   */
  private static final int EFFORTS = 3;

  /** No call has been seen to gain more than this many times what the one before did. */
  private static final double MOST_GAIN_RATIO = 2;

  /** More effort leaves at least this share of the excess of the textbook DP's tour. */
  private static final double LEFT_OF_LIGHT_EXCESS = 0.75;

  /** Up to this many sites a lucky shift can gain more than that, and calls are cheap. */
  private static final int FEW_FOR_LIGHT_TOURS = 50;

  private EffortForecast() {}

  /**
   * On many sites, a call that fell far short ends the attempts. The DP alone keeps gaining, so the
   * loop decides.
   */
  public static boolean mayGain(Group group, RunState state) {
    int left = EFFORTS - group.effort();
    double shortfall = shortfall(group, state);
    return switch (group.provenance().method()) {
      case DP_ALONE -> true;
      case PATCHED_TOURS -> false;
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
