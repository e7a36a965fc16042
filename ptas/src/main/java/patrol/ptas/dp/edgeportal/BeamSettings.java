package patrol.ptas.dp.edgeportal;

/**
 * How a capped table, which is the beam of a beam search, ranks its states: by their cost, plus
 * penalties for deviating from the guide tour. Penalties and the margin are in mean edges. Their
 * values come from informal trials.
 *
 * @param deviationPenalty μ, for each edge across a cell's boundary that differs from the guide
 * @param rewiringPenalty for each path whose ends the guide does not pair
 * @param margin how far behind the guide's state another may rank; ignored without a cap
 * @param lookahead the share that is charged of what such an edge costs the site at its other end
 */
public record BeamSettings(
    int cap, double deviationPenalty, double rewiringPenalty, double margin, double lookahead) {
  /** The best μ differs from place to place, so the rounds take turns at these multiples. */
  private static final double[] TURNS = {1, 0.5, 2};

  /**
   * For a guide that local search has polished: the gains that are left take many small changes.
   */
  public static BeamSettings polishing(int cap, int round) {
    return new BeamSettings(cap, 0.3 * TURNS[round % TURNS.length], 0.1, 3, 0);
  }

  /** For a rough guide: so many states look good that the table must be kept for simple changes. */
  public static BeamSettings repairing(int cap, int round) {
    return new BeamSettings(cap, 1.5 * TURNS[round % TURNS.length], 0.5, 40, 0.7);
  }

  /** For the union of two tours: any change may be good, and rewirings multiply fastest. */
  static BeamSettings merging(int cap) {
    return new BeamSettings(cap, 0.1, 0.3, 20, 0);
  }
}
