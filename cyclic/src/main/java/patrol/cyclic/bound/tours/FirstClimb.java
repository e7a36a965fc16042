package patrol.cyclic.bound.tours;

import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.backend.spi.TourMethod;

/**
 * The first climb of the Held-Karp penalties, on which most bounds rest. It comes before the first
 * tour, which may take all the time that is left.
 */
public final class FirstClimb extends Step {
  /** The DP alone needs the time more. */
  private static final double SHARE_BESIDE_DP = 0.08;

  public FirstClimb() {
    super("penalties", Start.OPENING);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.provesPartitions()
        || (standing.provesTour() && standing.sites() > TourBounds.MOST_FOR_SUBSETS);
  }

  @Override
  public double timeShare(Standing standing) {
    return standing.problem().method() == TourMethod.DP_ALONE
        ? SHARE_BESIDE_DP
        : super.timeShare(standing);
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    standing.groups().whole().bounds().heldKarp(1, budget);
    return Finding.NOTHING.asLast();
  }
}
