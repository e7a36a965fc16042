package patrol.cyclic.search.enumeration;

import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;

/**
 * The paper's search, repaired: a {@link GroupingTree} for each turn, which works harder on the
 * groups' tours and bounds than the last. Setting one up takes n² time. With a robot for each
 * component it could prove nothing.
 */
public final class GroupingSearch extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run small.

  /** Each turn looks at all pairs of sites, which on more takes longer than the turn. */
  private static final int MAX_SITES = 5000;

  /** The pairs of sites that one unit of work looks at. */
  private static final double PAIRS_PER_UNIT = 20_000;

  private int turns;

  public GroupingSearch() {
    super("groupings", Start.ON_DEMAND, Assumption.TRIANGLE_INEQUALITY);
  }

  @Override
  public boolean applies(RunState state) {
    return state.hasPartitions()
        && state.sites() <= MAX_SITES
        && state.robots() < Components.MOST
        && !state.problem().treeCutsOnly();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    budget.spend((double) state.sites() * state.sites() / PAIRS_PER_UNIT);
    return new GroupingTree(state, turns++, budget).search();
  }
}
