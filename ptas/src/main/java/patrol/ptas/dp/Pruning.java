package patrol.ptas.dp;

/**
 * Which states a join keeps. Without a guide, all that use a cell's boundary at most {@code
 * mostEnds} times. With one, its state and then the best {@code cap} by rank: the cost plus tolls
 * for differing.
 *
 * @param toll for each portal, what its use adds to the rank; empty without a guide
 * @param rewiringToll added for each path that joins two portals which the guide does not join
 * @param margin how far a rank may exceed the guide's
 */
public record Pruning(int mostEnds, int cap, double[] toll, double rewiringToll, double margin) {
  public static Pruning light(int mostEnds) {
    return new Pruning(mostEnds, Integer.MAX_VALUE, new double[0], 0, Double.POSITIVE_INFINITY);
  }

  public static Pruning guided(int cap, double[] toll, double rewiringToll, double margin) {
    return new Pruning(Integer.MAX_VALUE, cap, toll, rewiringToll, margin);
  }

  boolean isGuided() {
    return toll.length > 0;
  }
}
