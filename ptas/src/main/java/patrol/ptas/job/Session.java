package patrol.ptas.job;

import patrol.ptas.dp.Tally;

/**
 * What all the backend calls of one run share.
 *
 * @param draws whether to keep a drawing of the DP
 */
public record Session(double eps, long seed, boolean draws, Tally tally) {}
