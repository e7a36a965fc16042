package patrol.cyclic.bound.line;

import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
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
  public boolean applies(Standing standing) {
    return standing.hasPartitions();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    return new LineCover(standing.metric())
        .proves(standing, PRECISION)
        .on(LineCover.evidence(standing.metric()))
        .asLast();
  }
}
