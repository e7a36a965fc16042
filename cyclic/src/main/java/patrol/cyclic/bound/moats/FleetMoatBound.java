package patrol.cyclic.bound.moats;

import org.jspecify.annotations.Nullable;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.geometry.work.WorkBudget;

/** The {@link Moats} under {@link FleetPenalties}. A step of the climb takes O(n log n). */
public final class FleetMoatBound extends Step {
  /** The sites that one unit of work takes through a step. */
  private static final double SITES_PER_UNIT = 200;

  /** A shorter climb ends before its steps have become small enough to gain. */
  private static final int LEAST_STEPS = 120;

  /** A few sites are soon at their best. */
  private static final int MOST_STEPS_PER_SITE = 10;

  private final FleetPenalties penalties = new FleetPenalties();
  private @Nullable Goal goal;

  public FleetMoatBound() {
    super("fleet moats", Start.BY_PRICE);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.provesPartitions() && standing.bound() > 0;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    // Penalties that were climbed for another goal may do as they are.
    boolean newGoal = goal != null && !goal.equals(standing.goal());
    goal = standing.goal();
    if (!newGoal) {
      climb(standing, budget);
    }
    Moats moats = penalties.moats();
    return moats.proves(standing, Moats.precision(standing.sites())).on(moats.evidence());
  }

  private void climb(Standing standing, WorkBudget budget) {
    int n = standing.sites();
    double growth = Math.pow(2, penalties.climbs());
    double afforded = Math.max(LEAST_STEPS * growth, budget.left() * SITES_PER_UNIT / n);
    int steps = (int) Math.min(afforded, MOST_STEPS_PER_SITE * growth * n);
    budget.spend((double) steps * n / SITES_PER_UNIT);
    penalties.climb(standing, steps, budget.execution());
  }
}
