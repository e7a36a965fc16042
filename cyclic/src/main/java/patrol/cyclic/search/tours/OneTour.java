package patrol.cyclic.search.tours;

import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Group;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.bound.heldkarp.TourBranching;

/**
 * The backend's tour of all the sites, which all robots share. Where the run may be easy it is
 * first made in a hurry, and a second such step finishes it if the cheap bounds do not settle the
 * run.
 */
public final class OneTour extends Step {
  /** Leaves enough of the time for the cheap bounds and partitions. */
  private static final double TIME_SHARE = 0.85;

  /** With fewer seconds for each site, turns that alternate would all be too short. */
  private static final double SHORT_OF_TIME = 0.004;

  /** The tour then gets this share in one piece, and leaves the rest to its bound. */
  private static final double FILLED_SHARE = 0.7;

  /** On fewer sites the usual call is quick, and on more it makes few kicks anyway. */
  private static final int LEAST_FOR_SKETCH = 200;

  private static final int MOST_FOR_SKETCH = 5000;

  public OneTour(String name) {
    super(name, Start.OPENING);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.best().exists()
        ? standing.hasPartitions() && isSketch(standing.groups().whole()) && !standing.isSettled()
        : standing.robots() < standing.sites();
  }

  private static boolean isSketch(Group whole) {
    return whole.hasTour() && whole.effort() == 0 && whole.canImprove();
  }

  @Override
  public double timeShare(Standing standing) {
    // In so short a time the DP alone leaves a gap that is nearly all its own.
    boolean alone = standing.problem().method() == TourMethod.DP_ALONE;
    return standing.provesTour() && fillsTime(standing) && !alone
        ? FILLED_SHARE
        : standing.robots() == 1 ? 1 : TIME_SHARE;
  }

  /** Where no other step could do much with the time, a counted tour first would gain nothing. */
  private static boolean fillsTime(Standing standing) {
    double seconds = standing.secondsLeft();
    return standing.robots() == 1
        && Double.isFinite(seconds)
        && (!standing.provesTour()
            || (standing.sites() > TourBranching.MAX_SITES
                && seconds < SHORT_OF_TIME * standing.sites()));
  }

  private static boolean mayBeEasy(Standing standing) {
    return !standing.best().exists()
        && standing.provesPartitions()
        && !standing.seeksFleet()
        && standing.wantedGap() > Standing.SMALL_GAP
        && standing.sites() >= LEAST_FOR_SKETCH
        && standing.sites() <= MOST_FOR_SKETCH;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Group whole = standing.groups().whole();

    if (mayBeEasy(standing)) {
      whole.sketch(budget.execution(), standing::reportTour);
    } else {
      whole.improve(fillsTime(standing), budget.execution(), standing::reportTour);
    }
    budget.spend(whole.takeWork());
    return Finding.of(standing.oneTour()).asLast();
  }
}
