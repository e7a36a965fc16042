package patrol.cyclic.loop;

/** What one step has done so far, and from that the work in which it might close the gap. */
final class StepHistory {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /** The work of a first turn: about a second. */
  private static final double FIRST_BUDGET = 10_000;

  /** On many sites a turn takes up to this for each of them, whatever its budget. */
  private static final double LEAST_WORK_PER_SITE = 4;

  /** Budgets double from turn to turn, so all earlier turns together cost no more than the last. */
  private static final double GROWTH = 2;

  /** Keeps a budget finite however long the run. */
  private static final int MOST_DOUBLINGS = 30;

  /**
   * A turn that closed less of the gap is fruitless, and is credited with this much. Each further
   * one halves that. More gives stalled steps more tries.
   */
  private static final double LEAST_PROGRESS = 0.04;

  /** The work that any turn counts as, so that the estimate of a step that stalls can grow. */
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

  /** Takes note of a turn. Its progress is what it closed of the gap, divided by what is left. */
  void update(StepResult result, double work, double progress, StepReport total) {
    finished = result.last();
    lastWork = Math.max(LEAST_WORK, work);
    lastProgress =
        progress > LEAST_PROGRESS ? Math.min(1, progress) : Math.scalb(LEAST_PROGRESS, -fruitless);
    fruitless = progress > LEAST_PROGRESS ? 0 : fruitless + 1;
    report = total;
  }
}
