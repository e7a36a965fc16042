package patrol.cyclic.loop;

/** The turns that one step has had, and from them the price of its next. */
final class StepAccount {
  /** The work of a first turn: about a second. */
  private static final double FIRST_BUDGET = 10_000;

  /** With doubling, the earlier turns together cost no more than the last. */
  private static final double GROWTH = 2;

  /** Keeps a budget finite however long the run. */
  private static final int MOST_DOUBLINGS = 30;

  /** Each turn in a row that gained nothing makes a gain this many times less likely. */
  private static final double DOUBT = 2;

  /** Even a turn that counts no work has a price, so that doubt can raise it. */
  private static final double LEAST_WORK = 1;

  final Step step;
  private StepReport report;
  private double lastWork;
  private int fruitless;
  private boolean finished;

  StepAccount(Step step) {
    this.step = step;
    report = new StepReport(step.name(), 0, 0, 0, 0);
  }

  StepReport report() {
    return report;
  }

  boolean isFinished() {
    return finished;
  }

  /** Returns the turns in a row that gained nothing. */
  int fruitless() {
    return fruitless;
  }

  double nextBudget() {
    return FIRST_BUDGET * Math.pow(GROWTH, Math.min(MOST_DOUBLINGS, report.turns()));
  }

  /** Returns the work to expect before the step next gains, which is 0 until it has been tried. */
  double price() {
    return GROWTH * lastWork * Math.pow(DOUBT, fruitless);
  }

  void book(Finding finding, double work, boolean gained, StepReport total) {
    finished = finding.last();
    lastWork = Math.max(LEAST_WORK, work);
    fruitless = gained ? 0 : fruitless + 1;
    report = total;
  }
}
