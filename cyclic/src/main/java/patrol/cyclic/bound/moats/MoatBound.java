package patrol.cyclic.bound.moats;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import patrol.cyclic.claim.Evidence;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.FleetCount;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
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
  public boolean applies(Standing standing) {
    return standing.hasPartitions();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Execution execution = budget.execution();
    SiteAnalysis analysis = standing.groups().whole().analysis(execution);
    List<Moats> moats =
        execution.map(2, which -> which == 0 ? Moats.of(analysis) : Moats.plain(analysis));
    FleetCount count =
        latency -> Collections.max(execution.map(2, which -> moats.get(which).robots(latency)));
    Finding finding = count.proves(standing, Moats.precision(standing.sites()));
    double refuted = standing.seeksFleet() ? standing.latency() : finding.bound();
    // The witness is the one with the higher count. It is chosen only if the proof is written.
    Evidence evidence =
        (proof, robots, latency) ->
            Collections.max(moats, Comparator.comparingInt(each -> each.robots(refuted)))
                .evidence()
                .write(proof, robots, latency);
    return finding.on(evidence).asLast();
  }
}
