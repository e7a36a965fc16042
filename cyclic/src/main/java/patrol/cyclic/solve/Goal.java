package patrol.cyclic.solve;

import patrol.ptas.TspBackend;
import patrol.ptas.job.Session;

/**
 * What a run is asked for.
 *
 * @param bounds whether to prove a lower bound
 * @param treeCutsOnly whether to try only the partitions of the paper's enumeration
 */
public record Goal(
    int robots, TspBackend backend, Session session, boolean bounds, boolean treeCutsOnly) {}
