package patrol.cyclic.bound.moats;

import org.jspecify.annotations.Nullable;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Goal;
import patrol.geometry.work.WorkBudget;

/** The {@link Moats} under {@link FleetPenalties}. A step of the ascent takes O(n log n). */
public final class FleetMoatBound extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /** The sites that one unit of work takes through a step. */
  private static final double SITES_PER_UNIT = 200;

  /** A shorter ascent ends before its steps have become small enough to gain. */
  private static final int LEAST_STEPS = 120;

  /** A few sites need no more subgradient steps than this each. */
  private static final int MOST_STEPS_PER_SITE = 10;

  private final FleetPenalties penalties = new FleetPenalties();
  private @Nullable Goal goal;

  public FleetMoatBound() {
    super("fleet moats", Start.ON_DEMAND);
  }

  @Override
  public boolean applies(RunState state) {
    return state.provesPartitions() && state.bound() > 0;
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    // Penalties that were optimised for another goal may do as they are.
    boolean newGoal = goal != null && !goal.equals(state.goal());
    goal = state.goal();
    if (!newGoal) {
      ascend(state, budget);
    }
    Moats moats = penalties.moats();
    return moats.proves(state, Moats.precision(state.sites())).withWitness(moats.witness());
  }

  private void ascend(RunState state, WorkBudget budget) {
    int n = state.sites();
    double growth = Math.pow(2, penalties.ascents());
    double afforded = Math.max(LEAST_STEPS * growth, budget.left() * SITES_PER_UNIT / n);
    int steps = (int) Math.min(afforded, MOST_STEPS_PER_SITE * growth * n);
    budget.spend((double) steps * n / SITES_PER_UNIT);
    penalties.ascend(state, steps, budget.execution());
  }
}
