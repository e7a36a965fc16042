package patrol.ptas.backend.spi;

import java.util.function.DoubleConsumer;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.dp.table.DpStatistics;

/**
 * All that one call of a built-in backend is given.
 *
 * @param start the shortest tour known from any source, or an empty array
 * @param previous the shortest that this backend has returned, or an empty array
 * @param effort 0 at first, and one more each time that the result was not good enough
 * @param draws whether to keep a drawing of the DP
 * @param progress hears the length of each shorter tour
 */
public record BackendInput(
    PreparedSites prepared,
    int[] start,
    int[] previous,
    double eps,
    int effort,
    Pace pace,
    boolean draws,
    long seed,
    DpStatistics statistics,
    Execution execution,
    DoubleConsumer progress) {
  /** How long a call may take. */
  public enum Pace {
    /** A part of the usual work, as a rough tour may be enough. */
    BRIEF,
    /** The counted work of its effort. */
    USUAL,
    /** Until the deadline. */
    FILLING
  }

  public boolean fillsTime() {
    return pace == Pace.FILLING;
  }

  public Metric metric() {
    return prepared.metric();
  }
}
