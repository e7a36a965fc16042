package patrol.ptas.backend;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.backend.spi.Provenance;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.search.directed.SegmentSwaps;
import patrol.ptas.search.linkernighan.FirstTour;
import patrol.ptas.window.Candidates;

/**
 * The backend {@code local} on directed distances. It starts from Lin-Kernighan's tour of their
 * symmetric table, which also suggests candidate arcs, and goes on by {@link SegmentSwaps}.
 */
final class DirectedBackend {
  // Chosen by trials on TSPLIB's directed instances and on the streets of three towns.

  /** On so few sites the optimum is quicker. */
  private static final int MOST_FOR_SUBSETS = 12;

  /** The cheapest arcs out of a site that are candidates, beside those that the table suggests. */
  private static final int CANDIDATES = 8;

  /**
   * The kicks for each site in a first call. A tour that is only to be polished gets a thirtieth.
   */
  private static final int KICKS = 1000;

  /** The kicks of a first call at most, unless that leaves a site fewer than twenty. */
  private static final double MOST_KICKS = 400_000;

  /** Independent searches, on any machine. */
  private static final int CHAINS = 2;

  /** Under a deadline, the most of the time for the penalties. */
  private static final double ASCENT_TIME = 0.15;

  private DirectedBackend() {}

  static BackendOutput run(BackendInput input, BackendOptions options) {
    Metric metric = input.prepared().travel();
    int n = metric.size();
    if (n <= MOST_FOR_SUBSETS) {
      return BackendOutput.of(
          input,
          new SubsetTours(metric).order((1 << n) - 1),
          true,
          Provenance.of(TourMethod.LOCAL_SEARCH, Map.of()));
    }
    Execution execution = input.execution();
    input.prepared().analysis(execution).ascendTo(1, execution.share(ASCENT_TIME));
    int width = options.get(Parameter.CANDIDATES, CANDIDATES);
    double[] entering = input.prepared().direction().orElseThrow().entering();
    int[][] candidates =
        candidates(
            metric, entering, input.prepared().candidates(width, execution), width, execution);
    boolean polishes =
        input.pace() == BackendInput.Pace.BRIEF
            || (input.start().length > 0 && input.effort() == 0);
    double usual =
        Math.max(20, Math.min(KICKS, MOST_KICKS / n))
            * (polishes ? 1 / 30.0 : Math.pow(4, Math.min(4, input.effort())));
    int perHundred = options.get(Parameter.KICKS, (int) (100 * usual));
    boolean byClock = input.fillsTime() && !options.pins(Parameter.KICKS);
    int[] start =
        input.start().length > 0
            ? input.start()
            : FirstTour.of(input.prepared().analysis(execution), execution);
    int[] best =
        Collections.min(
            execution.map(
                CHAINS,
                chain ->
                    new SegmentSwaps(
                            metric,
                            entering,
                            candidates,
                            chain == 1 && input.start().length == 0
                                ? IntArrays.reverse(start.clone())
                                : start)
                        .run(
                            byClock ? Double.POSITIVE_INFINITY : perHundred / 100.0 * n,
                            Seeds.random(input.seed(), chain),
                            execution)),
            Comparator.comparingDouble(metric::length));
    input.progress().accept(metric.length(best));
    Map<String, Integer> parameters =
        new LinkedHashMap<>(Map.of(Parameter.CANDIDATES.key(), width));
    if (!byClock) {
      parameters.put(Parameter.KICKS.key(), perHundred);
    }
    return BackendOutput.of(
        input,
        best,
        options.pins(Parameter.KICKS),
        Provenance.of(TourMethod.LOCAL_SEARCH, parameters));
  }

  private static int[][] candidates(
      Metric metric, double[] entering, Candidates ofTable, int width, Execution execution) {
    int n = metric.size();
    return execution
        .map(
            n,
            site -> {
              double[] costs =
                  Indices.tabulate(
                      n,
                      to ->
                          to == site
                              ? Double.POSITIVE_INFINITY
                              : metric.travel(site, to) + entering[to]);
              int[] others = Indices.identity(n);
              Indices.select(others, 0, n, Math.min(width, n - 1), costs, 1, 0);
              int[] cheapest =
                  IntStream.concat(
                          Arrays.stream(others, 0, Math.min(width, n - 1)),
                          Arrays.stream(
                              ofTable.target, site * ofTable.width, (site + 1) * ofTable.width))
                      .filter(to -> to != Candidates.NONE)
                      .distinct()
                      .toArray();
              IntArrays.mergeSort(cheapest, (a, b) -> Double.compare(costs[a], costs[b]));
              return cheapest;
            })
        .toArray(int[][]::new);
  }
}
