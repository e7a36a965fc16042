package patrol.ptas.dp.table;

/**
 * Which states a join keeps: the guide's, and then the best {@code cap} by rank, which is the cost
 * plus deviation penalties for differing from the guide.
 *
 * @param deviationPenalty for each portal, what its use adds to the rank below its cut and above
 * @param highHalf for each portal, the id of the cell just above its cut
 * @param rewiringPenalty added for each path that joins two portals which the guide does not join
 * @param margin how far a rank may exceed the guide's
 */
public record Pruning(
    int cap, double[] deviationPenalty, int[] highHalf, double rewiringPenalty, double margin) {

  /**
   * Returns the deviation penalty on a portal that leads out of a cell. Cells are numbered low
   * halves first.
   */
  double deviationPenalty(int portal, int cell) {
    return deviationPenalty[2 * portal + (cell >= highHalf[portal] ? 1 : 0)];
  }
}
