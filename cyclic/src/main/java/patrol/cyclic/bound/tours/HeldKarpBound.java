package patrol.cyclic.bound.tours;

import patrol.cyclic.claim.FlatDendrogram;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.SubgradientAscent;

/**
 * The Lagrangian bound of Held and Karp (1971) on one tour. Each turn after the first runs a longer
 * subgradient ascent, in O(n log n) for each step.
 */
public final class HeldKarpBound extends Step {
  /** The level of the ascent after the last turn, or 0 before the first. */
  private int level;

  private int turns;

  public HeldKarpBound() {
    super("held-karp", Start.OPENING);
  }

  @Override
  public boolean applies(RunState state) {
    return state.provesTour()
        && state.sites() > TourBounds.MOST_FOR_SUBSETS
        && !(level == SiteAnalysis.LEVELS - 1 && state.isBeyondProof());
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    Group whole = state.groups().whole();
    int reached = whole.analysis(budget.execution()).level();
    level = Math.min(SiteAnalysis.LEVELS, turns++ > 0 ? reached + 1 : reached);
    double bound = whole.bounds().heldKarp(level, budget);
    SubgradientAscent ascent = whole.analysis(budget.execution()).ascent();
    StepResult result =
        StepResult.ofBound(bound)
            .withWitness(FlatDendrogram.witness("held-karp", ascent.tree(), ascent.penalty()));
    return level == SiteAnalysis.LEVELS ? result.asLast() : result;
  }
}
