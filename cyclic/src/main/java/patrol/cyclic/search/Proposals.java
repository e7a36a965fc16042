package patrol.cyclic.search;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import patrol.cyclic.bound.LineCover;
import patrol.cyclic.bound.Moats;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.WorkBudget;
import patrol.ptas.bound.SiteAnalysis;

/**
 * Gathers partitions from the quick heuristics, and sends the backend only those whose shortcut
 * tours look good.
 */
public final class Proposals implements Step {
  private static final int MOST_OFFERS = 3;
  private static final int MOST_FOR_LONG_SHOTS = 5000;
  private static final int MOST_FOR_SPLITS = 100_000;

  @Override
  public String name() {
    return "clusters";
  }

  @Override
  public boolean opens() {
    return true;
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.takesProposals() && standing.sites() > SubsetPartitions.MAX_SITES;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    int n = standing.sites();
    double bound = standing.bound();
    // A shortcut overstates a tour, but on many sites a call of the backend is too dear for a long
    // shot.
    double hope = n <= MOST_FOR_LONG_SHOTS ? 1.03 : 0.997;
    if (bound >= hope * standing.latency() || budget.isSpent()) {
      return Finding.NOTHING.asLast();
    }
    SiteAnalysis analysis = standing.groups().whole().analysis(budget.execution());
    List<Moats> moats = List.of(Moats.of(analysis), new Moats(analysis.plainTree(), new double[n]));
    LineCover line = new LineCover(standing.metric());
    List<List<int[]>> partitions = new ArrayList<>();
    new Regrouping(standing, new HeavyEdges(analysis.plainTree()), budget)
        .propose()
        .forEach(labels -> partitions.add(standing.groups().shortcuts(labels)));
    for (Moats each : moats) {
      for (double share : new double[] {0, 0.1, 0.3, 0.6}) {
        if (bound > 0 && !budget.execution().shouldStop()) {
          partitions.add(
              standing
                  .groups()
                  .shortcuts(each.partition(bound + share * (standing.latency() - bound))));
        }
      }
    }
    partitions.add(standing.groups().shortcuts(line.partition(bound * (1 + 1e-9))));
    if (n <= Reshaping.MAX_SITES || (n <= MOST_FOR_SPLITS && 100L * standing.robots() > n)) {
      partitions.add(
          TourSplit.of(
              standing.metric(), standing.groups().whole().route().order(), standing.robots()));
    }
    TreeMap<Double, List<int[]>> byEstimate = new TreeMap<>();
    partitions.stream()
        .filter(parts -> parts.size() > 1)
        .forEach(
            parts ->
                byEstimate.putIfAbsent(
                    Reshaping.latency(standing.metric(), parts, standing.robots()), parts));
    Schedule best = standing.best();
    for (var entry : byEstimate.entrySet().stream().limit(MOST_OFFERS).toList()) {
      if (entry.getKey() < hope * best.latency() && !budget.execution().shouldStop()) {
        best = best.or(standing.groups().tour(entry.getValue(), budget));
      }
    }
    return Finding.of(best).asLast();
  }
}
