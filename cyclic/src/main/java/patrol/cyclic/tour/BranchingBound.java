package patrol.cyclic.tour;

import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Group;
import patrol.geometry.work.WorkBudget;

/** Branch and bound on 1-trees. A guided backend may go on from a tour that it comes upon. */
public final class BranchingBound implements Step {
  /** Past this gap the tour is poor. Branching then prunes nothing, and gets only a token part. */
  private static final double GAP_OF_A_POOR_TOUR = 0.05;

  private static final double TOKEN_PART = 0.05;

  @Override
  public String name() {
    return "branching";
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.provesTour() && standing.groups().whole().bounds().canBranch();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Group whole = standing.groups().whole();
    double work = budget.left() * (standing.gap() > GAP_OF_A_POOR_TOUR ? TOKEN_PART : 1);
    double bound = whole.bounds().branch(whole.length(), standing.wantedBound(), work, budget);
    whole.takeUpTourOfBounds(budget.execution());
    return Finding.of(standing.oneTour()).withBound(bound);
  }
}
