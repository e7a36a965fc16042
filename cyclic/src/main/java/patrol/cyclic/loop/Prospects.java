package patrol.cyclic.loop;

import patrol.cyclic.plan.Group;
import patrol.ptas.bound.heldkarp.TourBranching;

/**
 * Judges whether another call of the backend, with more effort, could close the gap of a counted
 * run.
 */
public final class Prospects {
  /** The efforts that a counted run goes through. */
  private static final int EFFORTS = 3;

  /** An effort has not been seen to gain more than this many times what the one before did. */
  private static final double MOST_HOPE = 2;

  /**
   * An effort leaves at least this share of a light tour's excess, unless the sites are very few.
   */
  private static final double LEFT_OF_LIGHT_EXCESS = 0.75;

  private static final int FEW_FOR_LIGHT_TOURS = 50;

  private Prospects() {}

  /**
   * On many sites, an effort that fell far short ends the attempts. The DP alone is left to its
   * price.
   */
  public static boolean mayGain(Group group, Standing standing) {
    int left = EFFORTS - group.effort();
    double shortfall = shortfall(group, standing);
    return switch (group.provenance().method()) {
      case DP_ALONE -> true;
      case LIGHT_TOURS ->
          left > 0
              && (group.size() <= FEW_FOR_LIGHT_TOURS
                  || standing.gap() * (1 - Math.pow(LEFT_OF_LIGHT_EXCESS, left)) >= shortfall);
      case LOCAL_SEARCH, GUIDED_DP, OTHER ->
          left > 0
              && (group.size() <= TourBranching.MAX_SITES
                  || MOST_HOPE * group.lastGain() >= shortfall);
    };
  }

  /** Returns the share that a tour must lose to end the run, or to spare a robot. */
  private static double shortfall(Group group, Standing standing) {
    double robots = group.length() / standing.latency();
    return standing.seeksFleet()
        ? robots / Math.floor(robots) - 1
        : standing.gap() - standing.wantedGap();
  }
}
