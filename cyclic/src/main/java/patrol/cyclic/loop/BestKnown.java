package patrol.cyclic.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patrol.cyclic.claim.Claim;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.metric.Assumption;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.Rounding;

/**
 * The incumbent schedule and the best bounds of a run. Every bound passes through here, and is
 * taken only if the metric has what its proof assumes. A bound above a known schedule is a bug, and
 * then the schedule is kept and every bound withdrawn.
 */
public final class BestKnown {
  /**
   * Bounds allow for relative errors only. Underflow adds absolute ones, of 5e-324 each, which
   * vanish in that allowance from here up.
   */
  private static final double LEAST_CLAIM = 1e-290;

  /**
   * A fleet's limit has been raised by a tolerance of 1e-12. Its claim is for this share of that,
   * which is still above the user's limit, and leaves the checker room for rounding.
   */
  private static final double WITHIN_THE_LIMIT = 1 - 8e-13;

  /** A bound, its step, and its claim if the run saves its proof. */
  private record Proved(double bound, String step, Optional<Claim> claim) {
    static Proved trivially(double bound) {
      return new Proved(bound, "zero", Optional.empty());
    }

    Proved or(Proved other) {
      return other.bound > bound && other.bound >= LEAST_CLAIM ? other : this;
    }
  }

  private final Problem problem;
  private final Goal goal;
  private Schedule schedule;
  private Proved cyclic;
  private Proved any = Proved.trivially(0);
  private boolean searched;
  private final List<String> skipped = new ArrayList<>();
  private Optional<String> reportedFault = Optional.empty();

  BestKnown(Problem problem, Goal goal, Schedule start) {
    this.problem = problem;
    this.goal = goal;
    schedule = start;
    cyclic = Proved.trivially(goal instanceof Goal.FewestRobots ? 1 : 0);
  }

  /** Tells whether the step's proofs hold for these distances. */
  boolean trusts(Step step) {
    return step.assumes().stream().allMatch(problem.sites().metric()::meets);
  }

  void accept(Step step, StepResult result) {
    int asked = goal.robots(schedule.cost(), problem.sites().size());
    offer(result.schedule());
    skipped.addAll(result.skipped());
    reportedFault = reportedFault.or(result::fault);
    double latency = goal.latency(schedule.cost());
    if (!trusts(step)) {
      return;
    }
    searched |=
        goal instanceof Goal.LeastLatency && result.searchComplete() && latency >= LEAST_CLAIM;
    Optional<Witness> witness = result.witness().filter(any -> problem.savesProof());
    if (problem.savesProof() && witness.isEmpty()) {
      return;
    }
    Proved proved = ofLatency(asked, Math.max(result.bound(), result.boundOnAny()), step, witness);
    if (goal instanceof Goal.LeastLatency) {
      cyclic = cyclic.or(proved);
      any = any.or(ofLatency(asked, result.boundOnAny(), step, witness));
    } else if (latency == 0 || latency >= LEAST_CLAIM) {
      int needed = result.fleetBound();
      cyclic =
          cyclic.or(
              new Proved(
                  needed,
                  step.name(),
                  witness.map(why -> new Claim(needed - 1, WITHIN_THE_LIMIT * latency, why))));
      if (proved.bound > Math.max(latency, LEAST_CLAIM)) {
        cyclic = cyclic.or(new Proved(asked + 1, step.name(), proved.claim));
      }
    }
  }

  /** Without weights a tour of whole distances is whole, so its bound is rounded up. */
  private Proved ofLatency(int robots, double raw, Step step, Optional<Witness> witness) {
    double bound = witness.isPresent() ? raw * (1 - Claim.MARGIN) : raw;
    boolean whole =
        robots == 1 && schedule.walks().isEmpty() && problem.travelled().metric().isIntegral();
    double unreached = whole ? Math.max(Math.ceil(bound) - 1, LEAST_CLAIM) : bound;
    return new Proved(
        whole ? Math.ceil(bound) : bound,
        step.name(),
        witness.map(why -> new Claim(robots, unreached, why)));
  }

  /** Returns the claims behind the best bounds, if the run saves its proof. */
  public Stream<Claim> claims() {
    return Stream.of(cyclic, any).flatMap(proved -> proved.claim.stream());
  }

  void noteSkipped(String what) {
    skipped.add(what);
  }

  /** Says which steps were due and could not run. */
  public List<String> skipped() {
    return List.copyOf(skipped);
  }

  /** Keeps a schedule if it is the best. */
  public void offer(Schedule other) {
    schedule = schedule.or(other);
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Describes the bound that contradicts the schedule, if one does. */
  public Optional<String> fault() {
    return cyclic.bound() <= schedule.cost() * (1 + Gap.NEGLIGIBLE)
        ? reportedFault
        : Optional.of(
            "the step '%s' gave the lower bound %s, but a schedule reaches %s"
                .formatted(cyclic.step(), cyclic.bound(), schedule.cost()));
  }

  /** Returns the bound on the cost of cyclic schedules, which is 0 after a fault. */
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
    int robots = goal.robots(schedule.cost(), problem.sites().size());
    boolean triangular = problem.travelled().metric().meets(Assumption.TRIANGLE_INEQUALITY);
    if (problem.direction().isPresent()) {
      // Potentials keep the lengths of cycles only, and the paper's factor needs symmetry.
      return triangular && robots == 1 ? bound() : 0;
    }
    if (!triangular) {
      return any.bound();
    }
    return Math.max(
        any.bound(), robots <= 2 ? bound() : Rounding.down(bound() / (2 - 2.0 / robots)));
  }

  /** Tells whether every partition that the run covers was tried or ruled out. */
  public boolean isSearchComplete() {
    boolean ruledOut =
        !problem.treeCutsOnly() && Gap.isWithin(schedule.cost(), bound(), problem.eps());
    return goal.equals(new Goal.LeastLatency(1))
        || schedule.cost() == 0
        || (fault().isEmpty() && (searched || ruledOut));
  }
}
