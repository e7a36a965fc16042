package patrol.cyclic.claim;

/** That so many robots cannot reach a latency, and why. */
public record Claim(int robots, double latency, Witness witness) {
  /**
   * The share of a computed bound that a claim gives away. A checker must widen each distance and
   * round each step against the proof, and this leaves it room.
   */
  public static final double MARGIN = 1e-10;

  /**
   * A witness is scaled by this, a small part of the margin. Its many ties with the distances then
   * fall on the safe side.
   */
  public static final double SHRINK = 1 - 2e-12;
}
