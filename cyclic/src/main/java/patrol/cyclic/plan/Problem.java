package patrol.cyclic.plan;

import java.util.Optional;
import patrol.geometry.Sites;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.spi.BuiltInBackend;
import patrol.ptas.backend.spi.Direction;
import patrol.ptas.backend.spi.TourMethod;

/**
 * The sites of a run, and how it may answer. What it is asked is its {@link Goal}.
 *
 * @param sites distinct ones, under symmetric distances that no cycle is shorter than
 * @param direction the true distances, if they are directed
 * @param proves whether a lower bound is wanted
 * @param savesProof whether only the bounds count that can be written down
 * @param usesWarmStarts whether exact methods and heuristics may hand their findings to the backend
 * @param treeCutsOnly whether to try only the partitions of the paper's enumeration
 * @param draws whether to keep a drawing of the DP
 */
public record Problem(
    Sites sites,
    Optional<Direction> direction,
    double eps,
    long seed,
    TspBackend backend,
    boolean proves,
    boolean savesProof,
    boolean usesWarmStarts,
    boolean treeCutsOnly,
    boolean draws) {
  /** Returns the sites under the distances that robots travel, by which schedules are measured. */
  public Sites travelled() {
    return direction.map(Direction::sites).orElse(sites);
  }

  /** Returns the problem of some of its sites. */
  public Problem restrictedTo(int[] some) {
    return new Problem(
        sites.subset(some),
        direction.map(own -> own.subset(some)),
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
