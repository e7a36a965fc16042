package patrol.cyclic.claim;

/**
 * What a bound rests on, in a form that the checker can confirm. Most bounds are soon outdone, so
 * it is written out only if its bound is still the best when the run ends.
 */
@FunctionalInterface
public interface Witness {
  /** Writes the claim that so many robots cannot reach a latency, after any that it rests on. */
  void write(ProofWriter proof, int robots, double latency);

  /** Returns the witness for a few sites, which the checker solves for itself. */
  static Witness exact(int[] sites, boolean directed) {
    return (proof, robots, latency) ->
        proof.claim(robots, latency, directed ? "exact-directed" : "exact").sites("sites", sites);
  }
}
