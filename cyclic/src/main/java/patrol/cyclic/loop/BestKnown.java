package patrol.cyclic.loop;

import java.util.Optional;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.metric.Assumption;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.Rounding;

/**
 * The best schedule and the best bounds of a run, and the one door for claims. It takes a claim
 * only if the metric has what the proof assumes. A bound above a known schedule is a bug, and then
 * it keeps the schedule and withdraws every claim.
 */
public final class BestKnown {
  /**
   * Bounds allow for relative errors only. Underflow adds absolute ones, of 5e-324 each, which
   * vanish in that allowance from here up.
   */
  private static final double LEAST_CLAIM = 1e-290;

  private record Claim(double bound, String step) {
    static final Claim TRIVIAL = new Claim(0, "zero");

    Claim or(double other, String by) {
      return other > bound && other >= LEAST_CLAIM ? new Claim(other, by) : this;
    }
  }

  private final Problem problem;
  private Schedule schedule = Schedule.NONE;
  private Claim cyclic = Claim.TRIVIAL;
  private Claim any = Claim.TRIVIAL;
  private boolean searched;

  public BestKnown(Problem problem) {
    this.problem = problem;
  }

  /** Tells whether the step's proofs hold for these distances. */
  boolean trusts(Step step) {
    return step.assumes().stream().allMatch(problem.sites().metric()::meets);
  }

  void accept(Step step, Finding finding) {
    schedule = schedule.or(finding.schedule());
    if (trusts(step)) {
      cyclic = cyclic.or(Math.max(finding.bound(), finding.boundOnAny()), step.name());
      any = any.or(finding.boundOnAny(), step.name());
      searched |= finding.searchComplete() && schedule.latency() >= LEAST_CLAIM;
    }
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Describes the bound that contradicts the schedule, if one does. */
  public Optional<String> fault() {
    return cyclic.bound() <= schedule.latency() * (1 + Gap.NEGLIGIBLE)
        ? Optional.empty()
        : Optional.of(
            "the step '"
                + cyclic.step()
                + "' gave the lower bound "
                + cyclic.bound()
                + ", but a schedule reaches "
                + schedule.latency());
  }

  /** Returns the bound on cyclic schedules, which is 0 after a fault. */
  public double bound() {
    return fault().isPresent() ? 0 : cyclic.bound();
  }

  /** Returns the name of the step that proved it. */
  public String boundBy() {
    return cyclic.step();
  }

  /**
   * Returns the bound on all schedules. Under the triangle inequality the paper puts the best one
   * within a factor 2-2/k of the best cyclic one, and level with it for one or two robots.
   */
  public double boundOnAny() {
    if (fault().isPresent()) {
      return 0;
    }
    if (!problem.sites().metric().meets(Assumption.TRIANGLE_INEQUALITY)) {
      return any.bound();
    }
    int robots = problem.robots();
    return Math.max(
        any.bound(), robots <= 2 ? bound() : Rounding.down(bound() / (2 - 2.0 / robots)));
  }

  /** Tells whether every partition that the run covers was tried or ruled out. */
  public boolean isSearchComplete() {
    boolean ruledOut =
        !problem.treeCutsOnly() && Gap.isWithin(schedule.latency(), bound(), problem.eps());
    return problem.robots() == 1
        || schedule.latency() == 0
        || (fault().isEmpty() && (searched || ruledOut));
  }
}
