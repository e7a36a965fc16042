package patrol.cyclic.search.tours;

import java.util.List;
import java.util.stream.IntStream;
import patrol.cyclic.claim.FlatDendrogram;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;

/** With a robot for each place, none need move. */
public final class Parking extends Step {
  /** A checker needs room for underflow. */
  private static final double LEAST_DISTANCE = 1e-300;

  public Parking() {
    super("parking", Start.OPENING);
  }

  @Override
  public boolean applies(RunState state) {
    return state.robots() >= state.sites();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    List<int[]> alone =
        IntStream.range(0, state.sites()).mapToObj(site -> new int[] {site}).toList();
    // Under the triangle inequality, sites at no distance from each other are one place.
    boolean needed = state.latency() == 0 && state.travel().meets(Assumption.TRIANGLE_INEQUALITY);
    StepResult parked = StepResult.of(state.tour(alone, budget)).asLast();
    if (!needed || state.sites() == 1) {
      return parked;
    }
    parked = parked.withFleetBound(state.sites());
    return state.problem().savesProof()
        ? withWitness(parked, state.analysis(budget).plainTree())
        : parked;
  }

  /** Below the least distance, the moat of each site takes a whole robot. */
  private static StepResult withWitness(StepResult parked, Edges tree) {
    double below = 0.75 * tree.weight(tree.ascending()[0]);
    Witness moats = FlatDendrogram.witness("moats", tree, new double[tree.size() + 1]);
    return below < LEAST_DISTANCE
        ? parked
        : parked.withWitness((proof, robots, limit) -> moats.write(proof, robots, below));
  }
}
