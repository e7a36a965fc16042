package patrol.cyclic.bound;

import java.util.Collections;
import java.util.List;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.WorkBudget;
import patrol.ptas.bound.SiteAnalysis;

/**
 * {@link Moats} under no penalties and under those of the tour, in near-linear time. Each turn
 * after the first climbs the penalties a level further. It runs even where no bound is asked for,
 * as it tells the searches when to stop.
 */
public final class MoatBound implements Step {
  private boolean opened;

  @Override
  public String name() {
    return "moats";
  }

  @Override
  public boolean opens() {
    return true;
  }

  @Override
  public boolean applies(Standing standing) {
    return opened ? standing.provesPartitions() : standing.hasPartitions();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Group whole = standing.groups().whole();
    SiteAnalysis analysis = whole.analysis(budget.execution());
    if (opened) {
      whole.bounds().heldKarp(Math.min(SiteAnalysis.LEVELS, analysis.level() + 1), budget);
    }
    List<Double> bounds =
        budget
            .execution()
            .map(
                opened ? 1 : 2,
                which ->
                    (which == 0
                            ? Moats.of(analysis)
                            : new Moats(analysis.plainTree(), new double[whole.size()]))
                        .bound(standing.robots(), standing.latency()));
    opened = true;
    Finding finding = Finding.ofBound(Collections.max(bounds));
    return analysis.level() == SiteAnalysis.LEVELS ? finding.asLast() : finding;
  }
}
