package patrol.cyclic.tour;

import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.WorkBudget;
import patrol.ptas.bound.TourBranching;

/** The first schedule: the backend's tour of all the sites, which all robots share. */
public final class OneTour implements Step {
  /** Leaves enough of the time for the cheap bounds and partitions. */
  private static final double TIME_SHARE = 0.85;

  @Override
  public String name() {
    return "first tour";
  }

  @Override
  public boolean opens(Standing standing) {
    return true;
  }

  @Override
  public boolean applies(Standing standing) {
    return !standing.best().exists() && standing.robots() < standing.sites();
  }

  @Override
  public double timeShare(Standing standing) {
    return standing.robots() == 1 ? 1 : TIME_SHARE;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Group whole = standing.groups().whole();
    // Where nothing else could use the time, a counted tour before the timed one gains nothing.
    boolean fillsTime =
        standing.timed()
            && standing.robots() == 1
            && !(standing.provesTour() && standing.sites() <= TourBranching.MAX_SITES);
    whole.improve(
        fillsTime,
        budget.execution(),
        length -> standing.progress().accept(standing.goal().cost(new double[] {length})));
    budget.spend(whole.takeWork());
    return Finding.of(standing.oneTour()).asLast();
  }
}
