package patrol.cyclic.plan;

import patrol.geometry.Sites;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.spi.BuiltInBackend;
import patrol.ptas.backend.spi.TourMethod;

/**
 * The sites of a run, and how it may answer. What it is asked is its {@link Goal}.
 *
 * @param sites distinct ones
 * @param proves whether a lower bound is wanted
 * @param savesProof whether only the bounds count that can be written down
 * @param usesWarmStarts whether exact methods and heuristics may hand their findings to the backend
 * @param treeCutsOnly whether to try only the partitions of the paper's enumeration
 * @param draws whether to keep a drawing of the DP
 */
public record Problem(
    Sites sites,
    double eps,
    long seed,
    TspBackend backend,
    boolean proves,
    boolean savesProof,
    boolean usesWarmStarts,
    boolean treeCutsOnly,
    boolean draws) {
  /** Returns the problem of some of its sites. */
  public Problem restrictedTo(int[] some) {
    return new Problem(
        sites.subset(some),
        eps,
        seed,
        backend,
        proves,
        savesProof,
        usesWarmStarts,
        treeCutsOnly,
        false);
  }

  /**
   * Returns how the backend makes its tours. Its name says nothing, as a user's own may have any.
   */
  public TourMethod method() {
    return backend instanceof BuiltInBackend builtIn ? builtIn.method() : TourMethod.OTHER;
  }
}
