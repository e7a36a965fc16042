package patrol.ptas.dp.table;

import java.util.List;
import java.util.stream.IntStream;

/** Counts the DP's work by level of the quadtree. Runs may be added from several threads. */
public final class DpStatistics {

  /** More levels than doubles can tell apart. */
  private static final int LEVELS = 64;

  private final long[] joins = new long[LEVELS];
  private final long[] states = new long[LEVELS];
  private final long[] largest = new long[LEVELS];
  private final long[] pairs = new long[LEVELS];
  private final long[] nanos = new long[LEVELS];
  private long runs;

  /** The work on one level. The seconds are summed over threads. */
  public record Level(
      int level, long joins, long states, long largestTable, long pairs, double seconds) {}

  /** Counts a join with its table, its pairs and its nanoseconds. */
  public synchronized void addJoin(int level, int size, long tried, long elapsed) {
    int at = Math.min(level, LEVELS - 1);
    joins[at]++;
    states[at] += size;
    largest[at] = Math.max(largest[at], size);
    pairs[at] += tried;
    nanos[at] += elapsed;
  }

  public synchronized void addRun(DpStatistics run) {
    runs++;
    for (int at = 0; at < LEVELS; at++) {
      joins[at] += run.joins[at];
      states[at] += run.states[at];
      largest[at] = Math.max(largest[at], run.largest[at]);
      pairs[at] += run.pairs[at];
      nanos[at] += run.nanos[at];
    }
  }

  public synchronized long runs() {
    return runs;
  }

  public synchronized List<Level> levels() {
    return IntStream.range(0, LEVELS)
        .filter(at -> joins[at] > 0)
        .mapToObj(
            at -> new Level(at, joins[at], states[at], largest[at], pairs[at], nanos[at] * 1e-9))
        .toList();
  }
}
