package patrol.cyclic.bound.tours;

import patrol.cyclic.claim.Linkage;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.heldkarp.Ascent;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * The penalties' bound on one tour. Each turn after the first climbs them a level further. After
 * Held and Karp (1971), in O(n log n) for each step.
 */
public final class HeldKarpBound extends Step {
  private boolean opened;

  public HeldKarpBound() {
    super("held-karp", Start.OPENING);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.provesTour() && standing.sites() > TourBounds.MOST_FOR_SUBSETS;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Group whole = standing.groups().whole();
    int reached = whole.analysis(budget.execution()).level();
    int level = Math.min(SiteAnalysis.LEVELS, opened ? reached + 1 : reached);
    opened = true;
    double bound = whole.bounds().heldKarp(level, budget);
    Ascent ascent = whole.analysis(budget.execution()).ascent();
    Finding finding =
        Finding.ofBound(bound).on(Linkage.evidence("held-karp", ascent.tree(), ascent.penalty()));
    return level == SiteAnalysis.LEVELS ? finding.asLast() : finding;
  }
}
