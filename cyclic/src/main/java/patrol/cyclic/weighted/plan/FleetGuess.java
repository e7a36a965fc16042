package patrol.cyclic.weighted.plan;

import patrol.cyclic.loop.Standing;

/**
 * Chooses the robots for which a search plans. Where a fleet is sought, that follows the latencies
 * that other fleets reached, as latency times robots hardly changes.
 */
public final class FleetGuess {
  /** About how far above its bound a fleet ends. */
  private static final double USUAL_GAP = 1.2;

  /** A search that missed by this share gets some more tries. */
  private static final double LUCK = 0.03;

  private static final int MOST_NEAR_MISSES = 1;

  private double wanted;
  private int nearMisses;

  public int robots(Standing standing) {
    double guess =
        wanted > 0
            ? wanted
            : standing.problem().proves()
                ? USUAL_GAP * standing.bound()
                : standing.robots() / USUAL_GAP;
    return standing.seeksFleet()
        ? (int) Math.min(standing.robots(), Math.max(standing.bound(), Math.ceil(guess)))
        : standing.robots();
  }

  /** Takes the best latency that so many robots reached. */
  public void learn(Standing standing, int robots, double latency) {
    wanted = robots * latency / standing.latency();
  }

  /** Tells whether another turn is likely to spare a robot. */
  public boolean promises(Standing standing) {
    double fewer = standing.best().cost() - 1;
    return fewer >= standing.bound()
        && wanted <= fewer * (1 + LUCK)
        && (wanted <= fewer || ++nearMisses <= MOST_NEAR_MISSES);
  }
}
