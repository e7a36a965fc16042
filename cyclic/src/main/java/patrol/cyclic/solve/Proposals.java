package patrol.cyclic.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import patrol.cyclic.bound.LineCover;
import patrol.cyclic.bound.Moats;
import patrol.cyclic.plan.Allowance;
import patrol.cyclic.plan.Planner;
import patrol.cyclic.search.HeavyEdges;
import patrol.cyclic.search.Regrouping;
import patrol.cyclic.search.Reshaping;
import patrol.cyclic.search.TourSplit;
import patrol.ptas.bound.Survey;

/**
 * Gathers partitions from the quick heuristics, and sends the backend only those whose shortcut
 * tours look good.
 */
final class Proposals {
  private static final int MOST_OFFERS = 3;
  private static final int MOST_FOR_LONG_SHOTS = 5000;
  private static final int MOST_FOR_SPLITS = 100_000;

  private Proposals() {}

  static void offer(
      Planner planner,
      Survey survey,
      List<Moats> moats,
      LineCover line,
      double bound,
      Allowance allowance) {
    int n = planner.metric().size();
    // A shortcut overstates a tour, but on many sites a call of the backend is too dear for a long
    // shot.
    double hope = n <= MOST_FOR_LONG_SHOTS ? 1.03 : 0.997;
    if (bound >= hope * planner.latency() || allowance.isSpent()) {
      return;
    }
    List<List<int[]>> partitions = new ArrayList<>();
    new Regrouping(planner, new HeavyEdges(survey.plainTree()), allowance)
        .propose()
        .forEach(labels -> partitions.add(planner.shortcuts(labels)));
    for (Moats each : moats) {
      for (double share : new double[] {0, 0.1, 0.3, 0.6}) {
        if (bound > 0 && !allowance.execution().shouldStop()) {
          partitions.add(
              planner.shortcuts(each.partition(bound + share * (planner.latency() - bound))));
        }
      }
    }
    partitions.add(planner.shortcuts(line.partition(bound * (1 + 1e-9))));
    if (n <= Reshaping.MAX_SITES || (n <= MOST_FOR_SPLITS && 100L * planner.robots() > n)) {
      partitions.add(
          TourSplit.of(planner.metric(), planner.whole().work().order(), planner.robots()));
    }
    TreeMap<Double, List<int[]>> byEstimate = new TreeMap<>();
    partitions.stream()
        .filter(parts -> parts.size() > 1)
        .forEach(
            parts ->
                byEstimate.putIfAbsent(
                    Reshaping.latency(planner.metric(), parts, planner.robots()), parts));
    byEstimate.entrySet().stream()
        .limit(MOST_OFFERS)
        .forEachOrdered(
            entry -> {
              if (entry.getKey() < hope * planner.latency()) {
                planner.offer(entry.getValue(), allowance.execution());
              }
            });
  }
}
