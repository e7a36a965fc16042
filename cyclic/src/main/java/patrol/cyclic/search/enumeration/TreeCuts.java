package patrol.cyclic.search.enumeration;

import java.util.BitSet;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.search.HeavyEdges;
import patrol.geometry.work.WorkBudget;

/**
 * The enumeration as the paper prints it: cut up to k-1 of the k(1+k/ε) heaviest edges of the
 * spanning tree. It reaches only groups that are connected in the tree, and so can miss the optimum
 * by a constant factor. It is kept for comparison. It is that of Afshani et al. (2022), and tries
 * (k/ε)^O(k) partitions.
 */
public final class TreeCuts extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run small.

  /** It cannot resume, so its one turn takes this many budgets. */
  private static final int BUDGETS = 18;

  /** It is the only search of its run, and leaves the rest of the time to the tours. */
  private static final double TIME_SHARE = 0.7;

  /** The sites that one unit of work labels with their components. */
  private static final double SITES_LABELLED_PER_UNIT = 500;

  private final BitSet cut = new BitSet();
  private Schedule best = Schedule.NONE;

  public TreeCuts() {
    super("tree cuts", Start.OPENING);
  }

  @Override
  public double timeShare(RunState state) {
    return TIME_SHARE;
  }

  @Override
  public boolean applies(RunState state) {
    return state.hasPartitions() && state.problem().treeCutsOnly();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    HeavyEdges edges = new HeavyEdges(state.analysis(budget).plainTree());
    double k = state.robots();
    best = state.best();
    cut.clear();
    WorkBudget own = new WorkBudget(BUDGETS * budget.left(), budget.execution());
    int heavy = (int) Math.min(edges.size(), Math.ceil(k * (1 + k / state.problem().eps())));
    boolean finished = extend(heavy, edges, state, own) && !budget.execution().shouldStop();
    budget.spend(own.spent());
    return StepResult.of(best).withSearchComplete(finished).asLast();
  }

  /** Adds one more cut of a rank below the limit, so that sets of heavy edges come first. */
  private boolean extend(int limit, HeavyEdges edges, RunState state, WorkBudget budget) {
    for (int rank = 0; rank < limit && cut.cardinality() < state.robots() - 1; rank++) {
      if (budget.isSpent()) {
        return false;
      }
      cut.set(rank);
      evaluate(edges, state, budget);
      if (!extend(rank, edges, state, budget)) {
        return false;
      }
      cut.clear(rank);
    }
    return true;
  }

  private void evaluate(HeavyEdges edges, RunState state, WorkBudget budget) {
    int[] label = edges.components(cut::get);
    double[] least = new double[cut.cardinality() + 1];
    // A tour is at least its spanning tree and that tree's heaviest edge again.
    for (int rank = 0; rank < edges.size(); rank++) {
      if (!cut.get(rank)) {
        least[label[edges.end(rank)]] +=
            (least[label[edges.end(rank)]] == 0 ? 2 : 1) * edges.weight(rank);
      }
    }
    budget.spend(label.length / SITES_LABELLED_PER_UNIT);
    if (state.goal().cost(least) < best.cost()) {
      best = best.or(state.tour(state.groups().shortcuts(label), budget));
    }
  }
}
