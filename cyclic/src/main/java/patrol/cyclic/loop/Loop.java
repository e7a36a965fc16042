package patrol.cyclic.loop;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.WorkBudget;
import patrol.geometry.work.Execution;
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
  /** Hears the best latency and bound so far. */
  public interface Listener {
    void update(double latency, double bound);
  }

  /** The highest price that a counted run pays: a few seconds, and ten first tours of all sites. */
  private static final double PATIENCE = 40_000;

  private static final double PATIENCE_PER_SITE = 10;

  /** On a few sites every turn is cheap, and this is what ends the attempts. */
  private static final int MOST_FRUITLESS = 3;

  /** A turn gains if it closes this much of what is left to close. */
  private static final double LEAST_GAIN = 0.05;

  /** Up to this size the proof that a tour is optimal is usually quick, so it is always tried. */
  private static final int MOST_FOR_UNASKED_PROOF = 110;

  /** The last of the overtime is too short for a step to do more than set up. */
  private static final double UNUSABLE_TIME = 0.02;

  private final Groups groups;
  private final Problem problem;
  private final Listener listener;
  private final BestKnown best;
  private final List<StepAccount> accounts;
  private final Execution execution;
  private boolean overtime;

  public Loop(Groups groups, List<Step> steps, Listener listener, Execution execution) {
    this.groups = groups;
    this.listener = listener;
    this.execution = execution;
    problem = groups.problem();
    best = new BestKnown(problem);
    accounts = steps.stream().filter(best::trusts).map(StepAccount::new).toList();
  }

  public BestKnown run() {
    for (StepAccount account : accounts) {
      if (account.step.opens() && isReady(account)) {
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
        && account.price() <= PATIENCE + PATIENCE_PER_SITE * problem.sites().size();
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
        || Gap.isWithin(best.schedule().latency(), best.bound(), wantedGap());
  }

  private double wantedGap() {
    if (overtime) {
      return Math.min(1, Gap.of(best.schedule().latency(), best.bound())) / 2;
    }
    // A light tour is never near enough to the optimum for such a proof.
    boolean unasked =
        problem.robots() == 1
            && problem.sites().size() <= MOST_FOR_UNASKED_PROOF
            && best.schedule().routes().stream()
                .allMatch(route -> route.provenance().portalLength().isEmpty());
    return unasked ? 0 : problem.eps();
  }

  private Standing standing() {
    return new Standing(
        groups,
        best.schedule(),
        best.bound(),
        wantedGap(),
        execution.isTimed(),
        overtime,
        latency -> listener.update(Math.min(latency, best.schedule().latency()), best.bound()));
  }

  private void take(StepAccount account, double timeShare) {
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
        hasGained(before, after),
        account
            .report()
            .plus(
                seconds,
                before.best().exists() ? before.latency() - after.latency() : 0,
                Math.max(0, after.bound() - before.bound())));
    if (after.best().exists()) {
      listener.update(after.latency(), after.bound());
    }
  }

  private static boolean hasGained(Standing before, Standing after) {
    return Double.isFinite(before.gap())
        ? before.gap() - after.gap() > LEAST_GAIN * Math.max(0, before.gap() - before.wantedGap())
        : after.latency() < before.latency() || after.bound() > before.bound();
  }
}
