package patrol.cyclic.search.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import patrol.cyclic.bound.line.LineCover;
import patrol.cyclic.bound.moats.Moats;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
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
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * The partitions that the backend tours at most, each at the cost of about one tour of all sites.
   */
  private static final int MOST_OFFERS = 3;

  /** The sites of all those partitions together, so that larger sets try fewer. */
  private static final int OFFERED_SITES = 4500;

  /**
   * A shortcut overstates a tour by a few percent, so an estimate up to this multiple of the best
   * is tried.
   */
  private static final double TOLERANCE = 1.03;

  /** On more sites a call of the backend is too dear for so unlikely a gain. */
  private static final int MOST_FOR_TOLERANCE = 5000;

  /** There an estimate must be below this multiple of the best. */
  private static final double TOLERANCE_ON_MANY = 0.997;

  /** Where between the bound and the latency the moats are asked. The optimum is usually low. */
  private static final double[] MOAT_LEVELS = {0, 0.1, 0.3, 0.6};

  /** Its one turn takes this many budgets. */
  private static final int BUDGETS = 2;

  public ClusterSearch() {
    super("clusters", Start.ON_DEMAND);
  }

  @Override
  public boolean opens(RunState state) {
    return !state.isSettled();
  }

  @Override
  public boolean applies(RunState state) {
    return state.takesProposals();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    double tolerance = state.sites() <= MOST_FOR_TOLERANCE ? TOLERANCE : TOLERANCE_ON_MANY;
    Schedule best = state.best();
    if (state.bound() >= tolerance * best.cost() || budget.isSpent()) {
      return StepResult.NOTHING.asLast();
    }
    TreeMap<Double, List<int[]>> byEstimate = new TreeMap<>();
    labellings(state, new WorkBudget(BUDGETS * budget.left(), budget.execution()))
        .map(state.groups()::shortcuts)
        .filter(parts -> parts.size() > 1)
        .forEach(parts -> byEstimate.putIfAbsent(state.goal().cost(state.travel(), parts), parts));
    int offers = Math.min(MOST_OFFERS, Math.max(1, OFFERED_SITES / state.sites()));
    for (var entry : byEstimate.entrySet().stream().limit(offers).toList()) {
      if (entry.getKey() < tolerance * best.cost() && !budget.execution().shouldStop()) {
        best = best.or(state.tour(entry.getValue(), budget));
      }
    }
    return StepResult.of(best).asLast();
  }

  private static Stream<int[]> labellings(RunState state, WorkBudget budget) {
    SiteAnalysis analysis = state.analysis(budget);
    List<int[]> labels =
        new ArrayList<>(
            new ClusterMoves(state, new HeavyEdges(analysis.travelTree()), budget).propose());
    double low = state.seeksFleet() ? state.latency() : state.bound();
    double[] latencies =
        Arrays.stream(MOAT_LEVELS)
            .map(level -> low + level * (state.latency() - low))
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
    labels.add(new LineCover(state.metric()).partition(low * (1 + Gap.NEGLIGIBLE)));
    return labels.stream();
  }
}
