package patrol.cyclic.loop;

/** The turns that one step has had, and from them the price of its next. */
final class StepHistory {
  /** The work of a first turn: about a second. */
  private static final double FIRST_BUDGET = 10_000;

  /** On many sites a turn takes up to this for each of them, whatever its budget. */
  private static final double LEAST_WORK_PER_SITE = 4;

  /** With doubling, the earlier turns together cost no more than the last. */
  private static final double GROWTH = 2;

  /** Keeps a budget finite however long the run. */
  private static final int MOST_DOUBLINGS = 30;

  /** The hope that is left after a turn that gained nothing. Each further such turn halves it. */
  private static final double LEAST_PROGRESS = 0.04;

  /** Even a turn that counts no work has a price, so that doubt can raise it. */
  private static final double LEAST_WORK = 1;

  final Step step;
  private final int sites;
  private StepReport report;
  private double lastWork;
  private double lastProgress = 1;
  private int fruitless;
  private boolean finished;

  StepHistory(Step step, boolean inRobots, int sites) {
    this.sites = sites;
    this.step = step;
    report = new StepReport(step.name(), inRobots, 0, 0, 0, 0);
  }

  StepReport report() {
    return report;
  }

  boolean isFinished() {
    return finished;
  }

  /** Returns the turns in a row that gained next to nothing. */
  int fruitless() {
    return fruitless;
  }

  double nextBudget() {
    return step.budgetFactor()
        * FIRST_BUDGET
        * Math.pow(GROWTH, Math.min(MOST_DOUBLINGS, report.turns()));
  }

  /**
   * Returns the work in which the step would close the gap, if its next turn gains as much as its
   * last. Until the step has been tried, it is what a first turn costs beyond the usual.
   */
  double workToClose() {
    return report.turns() == 0
        ? Math.max(nextBudget(), LEAST_WORK_PER_SITE * sites) - FIRST_BUDGET
        : GROWTH * lastWork / lastProgress;
  }

  void finish() {
    finished = true;
  }

  /** {@code progress} is what the turn closed of the gap, over what it left to close. */
  void update(StepResult result, double work, double progress, StepReport total) {
    finished = result.last();
    lastWork = Math.max(LEAST_WORK, work);
    lastProgress =
        progress > LEAST_PROGRESS ? Math.min(1, progress) : Math.scalb(LEAST_PROGRESS, -fruitless);
    fruitless = progress > LEAST_PROGRESS ? 0 : fruitless + 1;
    report = total;
  }
}
