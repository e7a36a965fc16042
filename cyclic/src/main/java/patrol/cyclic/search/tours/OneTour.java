package patrol.cyclic.search.tours;

import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Group;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.bound.heldkarp.TourBranching;

/**
 * The backend's tour of all the sites, which all robots share. Where ε may be easy to meet, the
 * tour first gets few kicks, and a second such step finishes it only if the cheap bounds do not
 * settle the run.
 */
public final class OneTour extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * The share of a time limit for the tour, which leaves enough for the cheap bounds and
   * partitions.
   */
  private static final double TIME_SHARE = 0.85;

  /** With fewer seconds for each site, turns that alternate would all be too short. */
  private static final double SHORT_OF_TIME = 0.004;

  /** In so short a time the tour gets this share in one piece, and its bound the rest. */
  private static final double FILLED_SHARE = 0.7;

  /** On fewer sites the usual call is quick, so a quicker one saves nothing. */
  private static final int LEAST_FOR_QUICK_TOUR = 200;

  /** On more sites the usual call makes few kicks anyway. */
  private static final int MOST_FOR_QUICK_TOUR = 5000;

  public OneTour(String name) {
    super(name, Start.OPENING);
  }

  @Override
  public boolean applies(RunState state) {
    return state.best().exists()
        ? state.hasPartitions() && isQuickTour(state.groups().whole()) && !state.isSettled()
        : state.robots() < state.sites();
  }

  private static boolean isQuickTour(Group whole) {
    return whole.hasTour() && whole.effort() == 0 && whole.canImprove();
  }

  @Override
  public double timeShare(RunState state) {
    // In so short a time the DP alone leaves a gap that is nearly all its own.
    boolean alone = state.problem().method() == TourMethod.DP_ALONE;
    return state.provesTour() && fillsTime(state) && !alone
        ? FILLED_SHARE
        : state.robots() == 1 ? 1 : TIME_SHARE;
  }

  /** Where no other step could do much with the time, a counted tour first would gain nothing. */
  private static boolean fillsTime(RunState state) {
    double seconds = state.secondsLeft();
    return state.robots() == 1
        && Double.isFinite(seconds)
        && (!state.provesTour()
            || (state.sites() > TourBranching.MAX_SITES
                && seconds < SHORT_OF_TIME * state.sites()));
  }

  private static boolean mayBeEasy(RunState state) {
    return !state.best().exists()
        && state.provesPartitions()
        && !state.seeksFleet()
        && state.wantedGap() > RunState.SMALL_GAP
        && state.sites() >= LEAST_FOR_QUICK_TOUR
        && state.sites() <= MOST_FOR_QUICK_TOUR;
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    Group whole = state.groups().whole();

    if (mayBeEasy(state)) {
      whole.quickTour(budget.execution(), state::reportTour);
    } else {
      whole.improve(fillsTime(state), budget.execution(), state::reportTour);
    }
    budget.spend(whole.takeWork());
    return StepResult.of(state.oneTour()).asLast();
  }
}
