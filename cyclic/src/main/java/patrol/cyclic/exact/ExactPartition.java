package patrol.cyclic.exact;

import java.util.List;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Rounding;

/** The optimum of a few sites, from {@link SubsetPartitions}. */
public final class ExactPartition extends Step {

  /** The relative error of a sum of up to 16 edges. */
  private static final double SUMMING_ERROR = 1e-14;

  public ExactPartition() {
    super("exact", Start.OPENING);
  }

  @Override
  public boolean applies(RunState state) {
    return state.robots() > 1
        && state.robots() < state.sites()
        && state.problem().usesWarmStarts()
        && state.sites() <= SubsetPartitions.MAX_SITES;
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    SubsetPartitions exact = new SubsetPartitions(state.travel());
    List<int[]> parts;
    StepResult proof;
    if (state.seeksFleet()) {
      // A tour may measure a little less when it is summed in another order.
      Goal lenient = new Goal.FewestRobots(state.latency() * (1 + SUMMING_ERROR));
      parts = exact.fewestRobots(state.latency());
      proof =
          StepResult.NOTHING.withFleetBound(
              (int) lenient.cost(state.travel(), exact.fewestRobots(lenient.latency(0))));
    } else {
      parts = exact.leastLatency(state.robots());
      double optimum = state.goal().cost(state.travel(), parts);
      proof = StepResult.ofBound(Rounding.down(optimum * (1 - SubsetPartitions.PRECISION)));
    }
    Schedule schedule = state.problem().treeCutsOnly() ? Schedule.NONE : state.tour(parts, budget);
    // A claim needs a positive latency, which Parking has for a limit of 0.
    Witness witness = Witness.exact(state.groups().whole().members(), state.travel().isDirected());
    return (state.latency() > 0 ? proof.withWitness(witness) : proof)
        .withSchedule(schedule)
        .withSearchComplete(schedule.exists() && !budget.execution().shouldStop())
        .asLast();
  }
}
