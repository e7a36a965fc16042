package patrol.cyclic.bound.tours;

import java.util.Arrays;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.heldkarp.Potentials;

/** The bound of Held and Karp on one tour of directed distances, from their {@link Potentials}. */
public final class DirectedTourBound extends Step {
  private final Potentials potentials;

  public DirectedTourBound(Potentials potentials) {
    super("directed-held-karp", Start.OPENING);
    this.potentials = potentials;
  }

  @Override
  public boolean applies(RunState state) {
    return state.provesTour();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    int n = state.sites();
    // A checker's distances hold half of the dwell at each end.
    double[] multipliers = potentials.multipliers();
    Arrays.setAll(multipliers, at -> multipliers[at] - state.travel().dwell(at % n) / 2);
    double dwells = Arrays.stream(Indices.tabulate(n, state.travel()::dwell)).sum();
    Witness witness =
        (proof, robots, latency) ->
            proof
                .claim(robots, latency, "directed-held-karp")
                .sites("sites", Indices.identity(n))
                .put("leaving", Arrays.copyOf(multipliers, n))
                .put("entering", Arrays.copyOfRange(multipliers, n, 2 * n));
    return StepResult.ofBound(Math.max(0, potentials.tourBound() + Rounding.down(dwells)))
        .withWitness(witness)
        .asLast();
  }
}
