package patrol.ptas.job;

import patrol.ptas.dp.Tally;

/**
 * What all the backend calls of one run share.
 *
 * @param takesShortcuts whether exact methods and other heuristics may hand their findings to the
 *     backend
 * @param draws whether to keep a drawing of the DP
 */
public record Session(double eps, long seed, boolean takesShortcuts, boolean draws, Tally tally) {}
