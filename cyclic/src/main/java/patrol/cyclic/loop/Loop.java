package patrol.cyclic.loop;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.work.Execution;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;

/**
 * Gives turns to steps until the gap is proved, or no step is likely to close it in reasonable
 * work. It owns the clock and decides when a run ends.
 *
 * <p>The opening steps get one turn each, in order. After that the turn goes to the step with the
 * least {@link StepHistory#workToClose estimated work to close the gap}. Work is counted and not
 * timed, so without a time limit a run repeats exactly. With one, the time that is then left is
 * <i>overtime</i>, in which every step may run, whatever its estimate.
 */
public final class Loop {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /** Hears the best cost and bound so far. */
  public interface Listener {
    void update(double cost, double bound);
  }

  /**
   * A step gets no turn if closing the gap would take more than this: half a minute. More closes a
   * few more gaps, and delays the end of runs that cannot close theirs.
   */
  private static final double MOST_WORK = 300_000;

  /** The work that each site adds to {@link #MOST_WORK}: that of thirty first tours. */
  private static final double MOST_WORK_PER_SITE = 30;

  /**
   * The turns in a row without a gain after which a step is dropped. On a few sites all turns are
   * cheap, so only this ends the run.
   */
  private static final int MOST_FRUITLESS = 3;

  /** The share at the end of the overtime in which a step could do no more than set up. */
  private static final double UNUSABLE_TIME = 0.02;

  private final Groups groups;
  private final Goal goal;
  private final Problem problem;
  private final Listener listener;
  private final BestKnown best;
  private final List<StepHistory> histories;
  private final Execution execution;
  private boolean overtime;

  /** Takes a schedule to go on from, which may be {@link Schedule#NONE}. */
  public Loop(
      Groups groups,
      Goal goal,
      Schedule start,
      List<Step> steps,
      Listener listener,
      Execution execution) {
    this.groups = groups;
    this.goal = goal;
    this.listener = listener;
    this.execution = execution;
    problem = groups.problem();
    best = new BestKnown(problem, goal, start);
    histories =
        steps.stream()
            .filter(best::trusts)
            .map(
                step ->
                    new StepHistory(
                        step, goal instanceof Goal.FewestRobots, problem.sites().size()))
            .toList();
  }

  public BestKnown run() {
    for (StepHistory history : histories) {
      if (history.step.opens(state()) && isReady(history)) {
        take(history, history.step.timeShare(state()));
      }
    }
    // With no bound to say when to stop, each step gets one turn.
    runWhile(problem.proves() ? this::isWorthATurn : history -> history.report().turns() == 0);
    if (execution.isTimed()) {
      overtime = true;
      double unusable = UNUSABLE_TIME * execution.secondsLeft();
      runWhile(history -> execution.secondsLeft() > unusable);
    }
    return best;
  }

  /** Returns what each step did that had a turn. */
  public List<StepReport> reports() {
    return histories.stream().map(StepHistory::report).filter(each -> each.turns() > 0).toList();
  }

  private boolean isWorthATurn(StepHistory history) {
    return history.fruitless() < MOST_FRUITLESS
        && history.workToClose()
            <= history.step.budgetFactor() * MOST_WORK
                + MOST_WORK_PER_SITE * problem.sites().size();
  }

  private void runWhile(Predicate<StepHistory> affordable) {
    while (!isDone()) {
      List<StepHistory> ready =
          histories.stream().filter(affordable).filter(this::isReady).toList();
      if (ready.isEmpty()) {
        return;
      }
      StepHistory next =
          ready.stream().min(Comparator.comparingDouble(StepHistory::workToClose)).orElseThrow();
      take(next, overtime && ready.size() == 1 ? 1 : next.step.timeShare(state()));
    }
  }

  private boolean isReady(StepHistory history) {
    return !history.isFinished() && best.fault().isEmpty() && history.step.applies(state());
  }

  private boolean isDone() {
    return execution.shouldStop()
        || Gap.isWithin(best.schedule().cost(), best.bound(), wantedGap());
  }

  private double wantedGap() {
    if (overtime) {
      return Math.min(1, Gap.of(best.schedule().cost(), best.bound())) / 2;
    }
    return goal instanceof Goal.FewestRobots ? 0 : problem.eps();
  }

  private RunState state() {
    return new RunState(
        groups,
        goal,
        best.schedule(),
        best.bound(),
        best.boundOnAny(),
        wantedGap(),
        execution.secondsLeft(),
        overtime,
        cost -> listener.update(Math.min(cost, best.schedule().cost()), best.bound()));
  }

  private void take(StepHistory history, double timeShare) {
    Optional<String> whyUnavailable = history.step.whyUnavailable();
    if (whyUnavailable.isPresent()) {
      best.noteSkipped(
          "the step '" + history.step.name() + "' was skipped, as " + whyUnavailable.get());
      history.finish();
      return;
    }
    RunState before = state();
    WorkBudget budget = new WorkBudget(history.nextBudget(), execution.share(timeShare));
    double began = Execution.now();
    StepResult result = history.step.run(before, budget);
    best.accept(history.step, result);
    double seconds = Execution.now() - began;
    RunState after = state();
    history.update(
        result,
        overtime ? seconds * WorkBudget.UNITS_PER_SECOND : budget.spent(),
        Math.max(progress(before, after), result.progress()),
        history
            .report()
            .plus(
                seconds,
                before.best().exists() ? before.best().cost() - after.best().cost() : 0,
                Math.max(0, after.bound() - before.bound())));
    if (after.best().exists()) {
      listener.update(after.best().cost(), after.bound());
    }
  }

  /** Returns how much of the gap a turn closed, divided by what is left to close. */
  private static double progress(RunState before, RunState after) {
    if (after.best().cost() >= before.best().cost() && after.bound() <= before.bound()) {
      return 0;
    }
    double left = after.gap() - before.wantedGap();
    return Double.isFinite(before.gap()) && left > 0 ? (before.gap() - after.gap()) / left : 1;
  }
}
