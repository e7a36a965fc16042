package patrol.cyclic.search.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import patrol.cyclic.bound.line.LineCover;
import patrol.cyclic.bound.moats.Moats;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.search.HeavyEdges;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * Proposes partitions along clusters, which a local search reaches only by many cuts at once: those
 * of {@link ClusterMoves}, the clusters that the moats close, and the intervals of the line. The
 * backend gets only those whose shortcut tours look good.
 */
public final class ClusterSearch extends Step {
  private static final int MOST_OFFERS = 3;

  /** Each offer may have the backend tour all sites again, so larger sets make fewer. */
  private static final int OFFERED_SITES = 4500;

  /** A shortcut overstates a tour by a few percent, so one a little too long is worth a call. */
  private static final double HOPE = 1.03;

  /** On many sites a call is too dear for such a long shot, or for a very small gain. */
  private static final int MOST_FOR_LONG_SHOTS = 5000;

  private static final double HOPE_ON_MANY = 0.997;

  /** Where between the bound and the latency the moats are asked. The optimum is usually low. */
  private static final double[] MOAT_LEVELS = {0, 0.1, 0.3, 0.6};

  /** Its one turn takes this many budgets. */
  private static final int BUDGETS = 2;

  public ClusterSearch() {
    super("clusters", Start.BY_PRICE);
  }

  @Override
  public boolean opens(Standing standing) {
    return !standing.isSettled();
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.takesProposals();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    double hope = standing.sites() <= MOST_FOR_LONG_SHOTS ? HOPE : HOPE_ON_MANY;
    Schedule best = standing.best();
    if (standing.bound() >= hope * best.cost() || budget.isSpent()) {
      return Finding.NOTHING.asLast();
    }
    TreeMap<Double, List<int[]>> byEstimate = new TreeMap<>();
    labellings(standing, new WorkBudget(BUDGETS * budget.left(), budget.execution()))
        .map(standing.groups()::shortcuts)
        .filter(parts -> parts.size() > 1)
        .forEach(
            parts -> byEstimate.putIfAbsent(standing.goal().cost(standing.metric(), parts), parts));
    int offers = Math.min(MOST_OFFERS, Math.max(1, OFFERED_SITES / standing.sites()));
    for (var entry : byEstimate.entrySet().stream().limit(offers).toList()) {
      if (entry.getKey() < hope * best.cost() && !budget.execution().shouldStop()) {
        best = best.or(standing.tour(entry.getValue(), budget));
      }
    }
    return Finding.of(best).asLast();
  }

  private static Stream<int[]> labellings(Standing standing, WorkBudget budget) {
    SiteAnalysis analysis = standing.analysis(budget);
    List<int[]> labels =
        new ArrayList<>(
            new ClusterMoves(standing, new HeavyEdges(analysis.travelTree()), budget).propose());
    double low = standing.seeksFleet() ? standing.latency() : standing.bound();
    double[] latencies =
        Arrays.stream(MOAT_LEVELS)
            .map(level -> low + level * (standing.latency() - low))
            .distinct()
            .toArray();
    if (low > 0 && !budget.execution().shouldStop()) {
      IntFunction<List<int[]>> partitions =
          which -> {
            Moats moats = which == 0 ? Moats.of(analysis) : Moats.plain(analysis);
            return Arrays.stream(latencies).mapToObj(moats::partition).toList();
          };
      budget.execution().map(2, partitions).forEach(labels::addAll);
    }
    labels.add(new LineCover(standing.metric()).partition(low * (1 + Gap.NEGLIGIBLE)));
    return labels.stream();
  }
}
