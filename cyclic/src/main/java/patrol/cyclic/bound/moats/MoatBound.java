package patrol.cyclic.bound.moats;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.loop.FleetSizeBound;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.work.Execution;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * {@link Moats} under no penalties and under those of the tour, in near-linear time. It runs even
 * where no bound is asked for, as it tells the searches when to stop.
 */
public final class MoatBound extends Step {
  public MoatBound() {
    super("moats", Start.OPENING);
  }

  @Override
  public boolean applies(RunState state) {
    return state.hasPartitions();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    Execution execution = budget.execution();
    SiteAnalysis analysis = state.groups().whole().analysis(execution);
    List<Moats> moats =
        execution.map(2, which -> which == 0 ? Moats.of(analysis) : Moats.plain(analysis));
    FleetSizeBound count =
        latency -> Collections.max(execution.map(2, which -> moats.get(which).robots(latency)));
    StepResult result = count.proves(state, Moats.precision(state.sites()));
    double infeasible = state.seeksFleet() ? state.latency() : result.bound();
    // The witness is the one with the higher count. It is chosen only if the proof is written.
    Witness witness =
        (proof, robots, latency) ->
            Collections.max(moats, Comparator.comparingInt(each -> each.robots(infeasible)))
                .witness()
                .write(proof, robots, latency);
    return result.withWitness(witness).asLast();
  }
}
