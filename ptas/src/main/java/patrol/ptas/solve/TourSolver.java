package patrol.ptas.solve;

import java.util.function.DoubleConsumer;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.TourBranching;

/**
 * Works on a tour and its bound in turn, until the gap is small enough or the work or the time is
 * spent.
 */
public final class TourSolver {
  /**
   * Up to this size a proof of optimality is usually quick, so it is tried whatever gap was asked
   * for.
   */
  private static final int MOST_FOR_UNASKED_PROOF = 110;

  private static final long BRANCHING_BUDGET = 60 * 1_000_000L;

  private TourSolver() {}

  public static void solve(
      TourWork work,
      int sites,
      double eps,
      boolean bounds,
      Execution execution,
      DoubleConsumer progress) {
    boolean timed = execution.isTimed();
    boolean provable = bounds && sites <= TourBranching.MAX_SITES;
    // A large instance gains nothing from a counted tour before the timed one.
    if (timed && bounds && !provable) {
      work.firstBound(execution.share(0.25));
    }
    work.improve(timed && !provable, execution, progress);
    if (bounds) {
      work.firstBound(execution);
    }
    if (timed) {
      fillTime(work, bounds, execution, progress);
      return;
    }
    double wanted =
        sites <= MOST_FOR_UNASKED_PROOF && Double.isNaN(work.trace().portalLength) ? 0 : eps;
    for (int round = 1;
        bounds
            && round <= TourWork.EFFORTS
            && !Gap.isWithin(work.length(), work.bound(), wanted)
            && !execution.shouldStop();
        round++) {
      // Branching against a poor tour is wasted, and only a better tour can close its gap.
      work.raiseBound(
          work.length() / (1 + wanted),
          Gap.of(work.length(), work.bound()) > 0.05 ? BRANCHING_BUDGET / 20 : BRANCHING_BUDGET,
          execution);
      if (round < TourWork.EFFORTS
          && work.mayGain(Gap.of(work.length(), work.bound()) - wanted)
          && !Gap.isWithin(work.length(), work.bound(), wanted)) {
        work.improve(false, execution, progress);
      }
    }
  }

  private static void fillTime(
      TourWork work, boolean bounds, Execution execution, DoubleConsumer progress) {
    double least = execution.secondsLeft() / 50;
    for (boolean moving = true;
        moving
            && !work.isOptimal()
            && !execution.shouldStop()
            && execution.secondsLeft() > least; ) {
      moving = bounds && work.raiseBound(work.length(), Long.MAX_VALUE / 4, execution.share(0.5));
      if (work.canImprove()) {
        work.improve(true, moving ? execution.share(0.5) : execution, progress);
        moving = true;
      }
    }
  }
}
