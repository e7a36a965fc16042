package patrol.ptas.dp.table;

/**
 * Which states a join keeps. Without a guide, all that use a cell's boundary at most {@code
 * mostEnds} times. With one, its state and then the best {@code cap} by rank: the cost plus
 * deviation penalties for differing.
 *
 * @param deviationPenalty for each portal, what its use adds to the rank below its cut and above;
 *     empty without a guide
 * @param highHalf for each portal, the id of the cell just above its cut
 * @param rewiringPenalty added for each path that joins two portals which the guide does not join
 * @param margin how far a rank may exceed the guide's
 */
public record Pruning(
    int mostEnds,
    int cap,
    double[] deviationPenalty,
    int[] highHalf,
    double rewiringPenalty,
    double margin) {
  public static Pruning light(int mostEnds) {
    return new Pruning(
        mostEnds, Integer.MAX_VALUE, new double[0], new int[0], 0, Double.POSITIVE_INFINITY);
  }

  public static Pruning guided(
      int cap, double[] deviationPenalty, int[] highHalf, double rewiringPenalty, double margin) {
    return new Pruning(Integer.MAX_VALUE, cap, deviationPenalty, highHalf, rewiringPenalty, margin);
  }

  /**
   * Returns the deviation penalty on a portal that leads out of a cell. Cells are numbered low
   * halves first.
   */
  double deviationPenalty(int portal, int cell) {
    return deviationPenalty[2 * portal + (cell >= highHalf[portal] ? 1 : 0)];
  }

  boolean isGuided() {
    return deviationPenalty.length > 0;
  }
}
