package patrol.cyclic.claim;

/**
 * What a bound rests on. Most are soon outdone, so it only keeps hold of its witness, and writes it
 * down if it is still the best when the run ends.
 */
@FunctionalInterface
public interface Witness {
  /** Writes the claim that so many robots cannot reach a latency, after any that it rests on. */
  void write(ProofWriter proof, int robots, double latency);

  /** Returns those of a few sites, which a checker solves for itself. */
  static Witness exact(int[] sites) {
    return (proof, robots, latency) -> proof.claim(robots, latency, "exact").sites("sites", sites);
  }
}
