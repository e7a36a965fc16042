package patrol.cyclic.exact;

import patrol.cyclic.claim.Witness;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;

/** The optimal tour of a few sites, in O(2^n n²). A guided backend may go on from it. */
public final class ExactTour extends Step {
  public ExactTour() {
    super("exact", Start.OPENING);
  }

  @Override
  public boolean applies(RunState state) {
    return state.provesTour() && state.sites() <= TourBounds.MOST_FOR_SUBSETS;
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    Group whole = state.groups().whole();
    double bound = whole.bounds().exact();
    whole.warmStartFromBounds(budget.execution());
    return StepResult.of(state.oneTour())
        .withBound(bound)
        .withWitness(Witness.exact(whole.members(), state.travel().isDirected()))
        .asLast();
  }
}
