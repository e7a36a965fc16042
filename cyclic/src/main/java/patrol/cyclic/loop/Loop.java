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
 * Runs steps until the gap is proved or no step is worth its price. It owns the clock, the effort
 * and the end of the run.
 *
 * <p>The steps that open get one turn each, in order. After that the turn goes to the step with the
 * lowest {@link StepAccount#price price}. Prices are counted work, so without a deadline the run
 * repeats exactly. With one, the run then goes into overtime, where no price is too high.
 */
public final class Loop {
  /** Hears the best cost and bound so far. */
  public interface Listener {
    void update(double cost, double bound);
  }

  /**
   * The highest price that a counted run pays: half a minute, and thirty first tours. As prices are
   * for the whole gap and most steps promise little, runs that cannot close it end much sooner.
   */
  private static final double PATIENCE = 300_000;

  private static final double PATIENCE_PER_SITE = 30;

  /** On a few sites every turn is cheap, and this is what ends the attempts. */
  private static final int MOST_FRUITLESS = 3;

  /** The last of the overtime is too short for a step to do more than set up. */
  private static final double UNUSABLE_TIME = 0.02;

  private final Groups groups;
  private final Goal goal;
  private final Problem problem;
  private final Listener listener;
  private final BestKnown best;
  private final List<StepAccount> accounts;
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
    accounts =
        steps.stream()
            .filter(best::trusts)
            .map(
                step ->
                    new StepAccount(
                        step, goal instanceof Goal.FewestRobots, problem.sites().size()))
            .toList();
  }

  public BestKnown run() {
    for (StepAccount account : accounts) {
      if (account.step.opens(standing()) && isReady(account)) {
        take(account, account.step.timeShare(standing()));
      }
    }
    // With no bound to say when to stop, each step gets one turn.
    runWhile(problem.proves() ? this::isWorthItsPrice : account -> account.report().turns() == 0);
    if (execution.isTimed()) {
      overtime = true;
      double unusable = UNUSABLE_TIME * execution.secondsLeft();
      runWhile(account -> execution.secondsLeft() > unusable);
    }
    return best;
  }

  /** Returns what each step did that had a turn. */
  public List<StepReport> reports() {
    return accounts.stream().map(StepAccount::report).filter(each -> each.turns() > 0).toList();
  }

  private boolean isWorthItsPrice(StepAccount account) {
    return account.fruitless() < MOST_FRUITLESS
        && account.price()
            <= account.step.weight() * PATIENCE + PATIENCE_PER_SITE * problem.sites().size();
  }

  private void runWhile(Predicate<StepAccount> affordable) {
    while (!isDone()) {
      List<StepAccount> ready = accounts.stream().filter(affordable).filter(this::isReady).toList();
      if (ready.isEmpty()) {
        return;
      }
      StepAccount next =
          ready.stream().min(Comparator.comparingDouble(StepAccount::price)).orElseThrow();
      take(next, overtime && ready.size() == 1 ? 1 : next.step.timeShare(standing()));
    }
  }

  private boolean isReady(StepAccount account) {
    return !account.isFinished() && best.fault().isEmpty() && account.step.applies(standing());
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

  private Standing standing() {
    return new Standing(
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

  private void take(StepAccount account, double timeShare) {
    Optional<String> obstacle = account.step.obstacle();
    if (obstacle.isPresent()) {
      best.noteSkipped("the step '" + account.step.name() + "' was skipped, as " + obstacle.get());
      account.finish();
      return;
    }
    Standing before = standing();
    WorkBudget budget = new WorkBudget(account.nextBudget(), execution.share(timeShare));
    double began = Execution.now();
    Finding finding = account.step.run(before, budget);
    best.accept(account.step, finding);
    double seconds = Execution.now() - began;
    Standing after = standing();
    account.book(
        finding,
        overtime ? seconds * WorkBudget.UNITS_PER_SECOND : budget.spent(),
        Math.max(progress(before, after), finding.progress()),
        account
            .report()
            .plus(
                seconds,
                before.best().exists() ? before.best().cost() - after.best().cost() : 0,
                Math.max(0, after.bound() - before.bound())));
    if (after.best().exists()) {
      listener.update(after.best().cost(), after.bound());
    }
  }

  private static double progress(Standing before, Standing after) {
    if (after.best().cost() >= before.best().cost() && after.bound() <= before.bound()) {
      return 0;
    }
    double left = after.gap() - before.wantedGap();
    return Double.isFinite(before.gap()) && left > 0 ? (before.gap() - after.gap()) / left : 1;
  }
}
