package patrol.cyclic.exact;

import patrol.cyclic.claim.Evidence;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;

/** The optimal tour of a few sites, in O(2^n n²). A guided backend may go on from it. */
public final class ExactTour extends Step {
  public ExactTour() {
    super("exact", Start.OPENING);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.provesTour() && standing.sites() <= TourBounds.MOST_FOR_SUBSETS;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Group whole = standing.groups().whole();
    double bound = whole.bounds().exact();
    whole.takeUpTourOfBounds(budget.execution());
    return Finding.of(standing.oneTour())
        .withBound(bound)
        .on(Evidence.exact(whole.members()))
        .asLast();
  }
}
