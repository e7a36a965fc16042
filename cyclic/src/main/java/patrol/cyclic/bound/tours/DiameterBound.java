package patrol.cyclic.bound.tours;

import patrol.cyclic.bound.line.LineCover;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;

/** A tour goes from any site to any other and back. That is tight on a line, and takes O(n). */
public final class DiameterBound extends Step {
  public DiameterBound() {
    super("diameter", Start.OPENING, Assumption.TRIANGLE_INEQUALITY);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.provesTour();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    return Finding.ofBound(standing.groups().whole().bounds().diameter())
        .on(LineCover.evidence(standing.metric()))
        .asLast();
  }
}
