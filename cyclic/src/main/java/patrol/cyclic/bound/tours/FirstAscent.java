package patrol.cyclic.bound.tours;

import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.backend.spi.TourMethod;

/**
 * The first subgradient ascent on the Lagrangian multipliers of Held and Karp, on which most bounds
 * rest. It comes before the first tour, which may take all the time that is left.
 */
public final class FirstAscent extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /** Its share of a time limit beside the DP alone, whose tour gains more from the time. */
  private static final double SHARE_BESIDE_DP = 0.08;

  public FirstAscent() {
    super("penalties", Start.OPENING);
  }

  @Override
  public boolean applies(RunState state) {
    return state.provesPartitions()
        || (state.provesTour() && state.sites() > TourBounds.MOST_FOR_SUBSETS);
  }

  @Override
  public double timeShare(RunState state) {
    return state.problem().method() == TourMethod.DP_ALONE
        ? SHARE_BESIDE_DP
        : super.timeShare(state);
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    state.groups().whole().bounds().heldKarp(1, budget);
    return StepResult.NOTHING.asLast();
  }
}
