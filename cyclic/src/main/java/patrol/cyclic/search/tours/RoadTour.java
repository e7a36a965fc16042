package patrol.cyclic.search.tours;

import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Group;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;

/**
 * Has the backend start again from a {@link RoadWalk}. Along roads a greedy tour joins the tips of
 * dead ends by long edges, and no local search undoes that.
 */
public final class RoadTour extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /** A tour this near its bound has nothing large to undo. */
  private static final double NEAR_THE_BOUND = 1.02;

  /**
   * A tour this far from its bound is redone at once, before any search over partitions starts from
   * it.
   */
  private static final double FAR_FROM_THE_BOUND = 1.05;

  private boolean tried;

  public RoadTour() {
    super("road tour", Start.ON_DEMAND);
  }

  @Override
  public boolean opens(RunState state) {
    Group whole = state.groups().whole();
    return whole.length() > FAR_FROM_THE_BOUND * whole.bounds().best();
  }

  @Override
  public boolean applies(RunState state) {
    Group whole = state.groups().whole();
    return !tried
        && state.problem().usesWarmStarts()
        && (state.provesTour() || state.hasPartitions())
        && whole.provenance().method().takesWarmStart()
        && whole.canImprove()
        && whole.length() > NEAR_THE_BOUND * whole.bounds().best();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    Group whole = state.groups().whole();
    if (budget.execution().shouldStop()) {
      return StepResult.NOTHING.asLast();
    }
    tried = true;
    int[] walk =
        RoadWalk.of(whole.analysis(budget.execution()), Seeds.random(state.problem().seed(), 0));
    whole.restartFrom(walk, budget.execution());
    budget.spend(whole.takeWork());
    return StepResult.of(state.oneTour()).asLast();
  }
}
