package patrol.cyclic.bound;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import patrol.cyclic.bound.cuts.FleetCuts;
import patrol.cyclic.claim.Claim;
import patrol.cyclic.claim.ProofWriter;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.solve.Steps;
import patrol.geometry.Sites;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/**
 * Runs steps one at a time outside the loop, so that nothing caps their bounds and no other masks
 * them. The schedule that they steer by is a poor one, so that none can lean on it.
 */
public final class RawBounds {
  private static final int TURNS = 3;

  /** The steps whose bounds cannot be written down. Any other's must have a witness. */
  private static final Set<String> UNSAVED = Set.of("branching", "groupings");

  /**
   * A proof of one claim, and who made it.
   *
   * @param onAny whether the claim is about schedules of every kind
   */
  public record WrittenClaim(String step, Sites sites, Claim claim, boolean onAny, String proof) {}

  private RawBounds() {}

  /**
   * Returns each step's greatest bound over a few turns, by its class.
   *
   * @param floor a true lower bound for the steps to start from
   * @param work the budget of a turn
   */
  public static Map<String, Double> of(
      Referee referee, Sites sites, int robots, double floor, double eps, double work) {
    return of(
        referee, saves -> poorState(sites, new Goal.LeastLatency(robots), floor, eps, saves), work);
  }

  /** Returns each step's bound on the robots that a latency needs, by its class. */
  public static Map<String, Double> onFleet(
      Referee referee, Sites sites, double latency, double work) {
    return of(
        referee, saves -> poorState(sites, new Goal.FewestRobots(latency), 1, 0, saves), work);
  }

  private static Map<String, Double> of(
      Referee referee, Function<Boolean, RunState> start, double work) {
    Map<String, Double> bounds = new TreeMap<>();
    for (Step step : Steps.all()) {
      RunState state = start.apply(!UNSAVED.contains(step.name()));
      for (int turn = 0;
          turn < TURNS
              && step.assumes().stream().allMatch(state.metric()::meets)
              && step.applies(state)
              && step.whyUnavailable().isEmpty();
          turn++) {
        StepResult result = step.run(state, new WorkBudget(work, Execution.SERIAL));
        double bound = Math.max(result.bound(), result.boundOnAny());
        if (state.problem().savesProof()) {
          confirm(referee, step, state, result);
        }
        if (state.seeksFleet()) {
          bound = Math.max(result.fleetBound(), bound > state.latency() ? state.robots() + 1 : 0);
        }
        if (bound > 0) {
          bounds.merge(step.getClass().getSimpleName(), bound, Math::max);
        }
        if (result.last() || bound == 0) {
          break;
        }
      }
    }
    return bounds;
  }

  /** Writes down what a step claims, for the referee to confirm. */
  public static void confirm(Referee referee, Step step, RunState state, StepResult result) {
    double bound = Math.max(result.bound(), result.boundOnAny()) * (1 - Claim.MARGIN);
    boolean onFleet = state.seeksFleet() && result.fleetBound() > 1;
    // The cuts of a fleet claim nothing below the bound that they start from.
    double floor =
        step instanceof FleetCuts ? state.seeksFleet() ? state.latency() : state.bound() : 0;
    if (!onFleet && bound <= Math.max(floor, 1e-290)) {
      return;
    }
    Witness witness =
        result.witness().orElseThrow(() -> new AssertionError(step.name() + " gives no witness"));
    Claim claim =
        onFleet
            ? new Claim(result.fleetBound() - 1, state.latency() * (1 - 8e-13), witness)
            : new Claim(state.robots(), bound, witness);
    String proof =
        ProofWriter.of(List.of(claim), Indices.identity(state.sites()), Optional.empty());
    referee.confirm(
        new WrittenClaim(
            step.name(), state.problem().sites(), claim, result.boundOnAny() > 0, proof));
  }

  public static RunState poorState(Sites sites, Goal goal, double floor, double eps) {
    return poorState(sites, goal, floor, eps, true);
  }

  private static RunState poorState(
      Sites sites, Goal goal, double floor, double eps, boolean savesProof) {
    Groups groups =
        new Groups(
            new Problem(
                sites,
                Optional.empty(),
                eps,
                1,
                request -> Indices.identity(request.sites().size()),
                true,
                savesProof,
                true,
                false,
                false));
    WorkBudget none = new WorkBudget(0, Execution.SERIAL);
    groups.whole().bounds().heldKarp(1, none);
    Schedule poor = groups.tour(List.of(Indices.identity(sites.size())), goal, none);
    Schedule parked =
        groups.tour(
            IntStream.range(0, sites.size()).mapToObj(site -> new int[] {site}).toList(),
            goal,
            none);
    return new RunState(
        groups, goal, poor.or(parked), floor, 0, eps, Double.POSITIVE_INFINITY, false, cost -> {});
  }
}
