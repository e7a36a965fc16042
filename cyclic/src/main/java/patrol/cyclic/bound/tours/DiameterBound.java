package patrol.cyclic.bound.tours;

import patrol.cyclic.bound.line.LineCover;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;

/** A tour goes from any site to any other and back. That is tight on a line, and takes O(n). */
public final class DiameterBound extends Step {
  public DiameterBound() {
    super("diameter", Start.OPENING, Assumption.TRIANGLE_INEQUALITY);
  }

  @Override
  public boolean applies(RunState state) {
    return state.provesTour();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    return StepResult.ofBound(state.groups().whole().bounds().diameter())
        .withWitness(LineCover.witness(state.metric()))
        .asLast();
  }
}
