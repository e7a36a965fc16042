package patrol.ptas.call;

import java.util.function.DoubleConsumer;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.dp.DpStatistics;

/**
 * All that one call of a built-in backend is given.
 *
 * @param start a tour to go on from, or an empty array
 * @param effort 0 at first, and one more each time that the result was not good enough
 * @param fillsTime whether to work until the deadline, in place of a counted amount
 * @param draws whether to keep a drawing of the DP
 * @param progress hears the length of each shorter tour
 */
public record BackendInput(
    PreparedSites prepared,
    int[] start,
    double eps,
    int effort,
    boolean fillsTime,
    boolean draws,
    long seed,
    DpStatistics statistics,
    Execution execution,
    DoubleConsumer progress) {
  public Metric metric() {
    return prepared.metric();
  }
}
