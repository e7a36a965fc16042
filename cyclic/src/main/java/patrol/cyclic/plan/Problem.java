package patrol.cyclic.plan;

import patrol.geometry.Sites;
import patrol.ptas.TspBackend;

/**
 * What a run is asked, and how it may answer.
 *
 * @param sites distinct ones
 * @param proves whether a lower bound is wanted
 * @param takesShortcuts whether exact methods and heuristics may hand their findings to the backend
 * @param treeCutsOnly whether to try only the partitions of the paper's enumeration
 * @param draws whether to keep a drawing of the DP
 */
public record Problem(
    Sites sites,
    int robots,
    double eps,
    long seed,
    TspBackend backend,
    boolean proves,
    boolean takesShortcuts,
    boolean treeCutsOnly,
    boolean draws) {}
