package patrol.cyclic.bound.cuts;

import org.jspecify.annotations.Nullable;
import patrol.cyclic.bound.tours.BranchingBound;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.branchcut.CutProof;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/** A {@link CutProof} of one tour. A guided backend may go on from a tour that it comes upon. */
public final class TourCuts extends CutStep {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /** A wanted gap below this is out of the Held-Karp bound's reach, so the cuts start at once. */
  private static final double TINY_GAP = 1e-3;

  /** Within this gap a small tour is soon proved optimal, so that is tried even if ε is met. */
  private static final double NARROW_GAP = 5e-3;

  /** The share of a turn for such a try, which bounds what it wastes. */
  private static final double SHORT_PART = 0.2;

  private @Nullable CutProof proof;

  /** Better tours and penalties cannot close so small a gap, and the cuts show which is wanting. */
  @Override
  public boolean opens(RunState state) {
    boolean asked =
        state.wantedGap() < TINY_GAP
            && !Gap.isWithin(state.latency(), state.bound(), state.wantedGap());
    return state.groups().whole().provenance().method().takesWarmStart()
        && (asked || isNearlyOptimal(state));
  }

  private boolean isNearlyOptimal(RunState state) {
    return proof == null
        && state.sites() <= BranchingBound.MOST_FOR_SHORT_TURN
        && state.gap() > Gap.NEGLIGIBLE
        && state.gap() < Math.min(NARROW_GAP, state.wantedGap())
        && whyUnavailable().isEmpty();
  }

  @Override
  public boolean applies(RunState state) {
    return state.provesTour()
        && hasTime(state)
        && state.sites() > TourBounds.MOST_FOR_SUBSETS
        && (proof == null || proof.isOpen())
        && !state.isBeyondProof();
  }

  @Override
  StepResult prove(RunState state, SiteAnalysis analysis, WorkBudget budget) {
    Group whole = state.groups().whole();
    boolean unasked = isNearlyOptimal(state);
    if (proof == null) {
      proof =
          new CutProof(
              analysis, whole.snapshot().order(), new Closures.SingleCycle(state.sites()), budget);
      if (state.problem().savesProof()) {
        proof.root().keepParts();
      }
    }
    boolean integral = state.metric().isIntegral();
    double cutoff = Gap.justBelow(whole.length(), integral);
    double target = unasked ? cutoff : Math.min(cutoff, Gap.justAbove(state.wantedBound()));
    WorkBudget part = budget.part(unasked ? SHORT_PART : 1);
    proof.run(target, cutoff, part);
    budget.spend(part.spent());
    proof.tourFound().ifPresent(tour -> whole.warmStartFrom(tour, budget.execution()));

    return StepResult.of(state.oneTour())
        .withBound(proof.bound())
        .withWitness(CutWitness.of(proof.root(), whole.members(), whole.snapshot().order()));
  }
}
