package patrol.cyclic.bound.line;

import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;

/** The bound of the {@link LineCover}. Like the moats, it runs even where no bound is asked for. */
public final class LineBound extends Step {
  /** The bound can be exact, and then should prove a schedule optimal. */
  private static final double PRECISION = 1e-13;

  public LineBound() {
    super("line", Start.OPENING, Assumption.TRIANGLE_INEQUALITY);
  }

  @Override
  public boolean applies(RunState state) {
    return state.hasPartitions();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    return new LineCover(state.metric())
        .proves(state, PRECISION)
        .withWitness(LineCover.witness(state.metric()))
        .asLast();
  }
}
