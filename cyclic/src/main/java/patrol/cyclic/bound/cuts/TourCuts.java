package patrol.cyclic.bound.cuts;

import org.jspecify.annotations.Nullable;
import patrol.cyclic.bound.tours.BranchingBound;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.branchcut.CutProof;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/** A {@link CutProof} of one tour. A guided backend may go on from a tour that it comes upon. */
public final class TourCuts extends CutStep {
  private static final double TINY_GAP = 1e-3;

  /** Within this gap a small tour is soon proved optimal, in this part of a turn. */
  private static final double NARROW_GAP = 5e-3;

  private static final double SHORT_PART = 0.2;

  private @Nullable CutProof proof;

  /** Better tours and penalties cannot close so small a gap, and the cuts show which is wanting. */
  @Override
  public boolean opens(Standing standing) {
    boolean asked =
        standing.wantedGap() < TINY_GAP
            && !Gap.isWithin(standing.latency(), standing.bound(), standing.wantedGap());
    return standing.groups().whole().provenance().method().takesWarmStart()
        && (asked || isNearlyOptimal(standing));
  }

  private boolean isNearlyOptimal(Standing standing) {
    return proof == null
        && standing.sites() <= BranchingBound.MOST_FOR_SHORT_TURN
        && standing.gap() > Gap.NEGLIGIBLE
        && standing.gap() < Math.min(NARROW_GAP, standing.wantedGap())
        && obstacle().isEmpty();
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.provesTour()
        && hasTime(standing)
        && standing.sites() > TourBounds.MOST_FOR_SUBSETS
        && (proof == null || proof.isOpen());
  }

  @Override
  Finding prove(Standing standing, SiteAnalysis analysis, WorkBudget budget) {
    Group whole = standing.groups().whole();
    boolean unasked = isNearlyOptimal(standing);
    if (proof == null) {
      proof =
          new CutProof(
              analysis, whole.route().order(), new Closures.SingleCycle(standing.sites()), budget);
      if (standing.problem().savesProof()) {
        proof.root().keepParts();
      }
    }
    boolean integral = standing.metric().isIntegral();
    double cutoff = Gap.justBelow(whole.length(), integral);
    double target = unasked ? cutoff : Math.min(cutoff, Gap.justAbove(standing.wantedBound()));
    WorkBudget part = budget.part(unasked ? SHORT_PART : 1);
    proof.run(target, cutoff, part);
    budget.spend(part.spent());
    proof.tourFound().ifPresent(tour -> whole.takeUp(tour, budget.execution()));

    return Finding.of(standing.oneTour())
        .withBound(proof.bound())
        .on(CutEvidence.of(proof.root(), whole.members(), whole.route().order()));
  }
}
