package patrol.cyclic.bound.cuts;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.branchcut.CutProof;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * A {@link CutProof} under {@link FleetClosures}. At a latency L the cycles of k robots are no
 * longer than kL in all, so a bound B on their length shows that L* is at least B/k or else above
 * the ceiling. When the proof comes upon a schedule within the ceiling, it goes on below that.
 */
public final class FleetCuts extends CutStep {
  /** With fewer sites for each robot, next to no set can be shown to be left. */
  private static final int LEAST_SITES_PER_ROBOT = 8;

  /** With fewer, cuts that start below the moats seldom overtake them. */
  private static final double HOPEFUL_SITES_PER_ROBOT = 12;

  /** Without the triangle inequality every set takes a pass over all the sites. */
  private static final int MOST_BY_COUNTS = 1000;

  /** The share by which the cuts may end below the best bound, and still go on to branch. */
  private static final double MOST_SHORTFALL = 0.005;

  private record Attempt(
      Goal goal,
      int robots,
      double ceiling,
      Subinstance part,
      FleetClosures closures,
      CutProof proof) {}

  private @Nullable Attempt attempt;

  /** The least latency that it found. A backend need not take such a schedule up. */
  private double found = Double.POSITIVE_INFINITY;

  @Override
  public boolean applies(Standing standing) {
    int n = standing.sites();
    return standing.provesPartitions()
        && hasTime(standing)
        && n >= CutProof.LEAST_SITES
        && (n <= FleetClosures.FEW_SITES || n >= (long) LEAST_SITES_PER_ROBOT * standing.robots())
        && (n <= MOST_BY_COUNTS || standing.metric().meets(Assumption.TRIANGLE_INEQUALITY));
  }

  @Override
  Finding prove(Standing standing, SiteAnalysis analysis, WorkBudget budget) {
    int robots = standing.robots();
    Schedule best = Schedule.NONE;
    Finding proved = Finding.NOTHING;
    double progress;
    Optional<List<int[]>> better;
    do {
      Attempt current = attemptFor(standing, analysis, budget);
      double target = Math.min(current.ceiling, Gap.justAbove(standing.wantedBound()));
      double before = current.proof.bound();
      current.part.pursue(current.proof, robots, Math.nextUp(robots * target), budget);
      double left = robots * target - current.proof.bound();
      boolean hopeful =
          !current.proof.hasStalled() && standing.sites() >= HOPEFUL_SITES_PER_ROBOT * robots;
      progress = hopeful && left > 0 ? (current.proof.bound() - before) / left : 0;
      double bound = Math.min(current.ceiling, current.proof.bound() / robots);
      if (bound > proved.bound()) {
        proved = Finding.ofBound(bound).on(current.closures.evidence(current.proof.root()));
      }
      better = current.part.servedBy(robots);
      if (better.isPresent()) {
        found = new Goal.LeastLatency(robots).cost(standing.metric(), better.get());
        best = standing.takesProposals() ? best.or(standing.tour(better.get(), budget)) : best;
        found = standing.seeksFleet() ? found : Math.min(found, best.cost());
      }
    } while (better.isPresent() && !standing.seeksFleet() && found > 0 && !budget.isSpent());

    // Branching would not make up so much to a bound that sees more of the idle time.
    boolean outdone =
        !standing.seeksFleet()
            && standing.sites() > FleetClosures.FEW_SITES
            && attempt != null
            && attempt.proof.hasStalled()
            && proved.bound() < (1 - MOST_SHORTFALL) * standing.bound();
    Finding finding = proved.withSchedule(best).withProgress(progress);
    return outdone ? finding.asLast() : finding;
  }

  /** Goes on with the last attempt if its ceiling is high enough, and not known to be reached. */
  private Attempt attemptFor(Standing standing, SiteAnalysis analysis, WorkBudget budget) {
    Attempt last = attempt;
    boolean sameFleet =
        last != null && last.goal.equals(standing.goal()) && last.robots == standing.robots();
    found = sameFleet ? found : Double.POSITIVE_INFINITY;
    double highest = Gap.justBelow(Math.min(found, standing.latency()), false);
    double ceiling;
    if (standing.seeksFleet()) {
      ceiling = standing.wantedBound();
    } else {
      ceiling =
          standing.overtime() ? highest : Math.min(highest, Gap.justAbove(standing.wantedBound()));
    }
    if (last != null
        && sameFleet
        && last.ceiling >= ceiling
        && (standing.seeksFleet() || last.ceiling <= highest)) {
      last.closures.raiseFloor(standing.latencyBound());
      return last;
    }
    Subinstance part =
        Subinstance.whole(
            analysis,
            standing.groups().whole().route().order(),
            ceiling,
            standing.problem().savesProof());
    FleetClosures closures =
        part.fleetClosures(
            standing.robots(), standing.seeksFleet() ? standing.latency() : standing.bound());
    CutProof proof =
        last == null
            ? new CutProof(analysis, part.tour(), closures, budget)
            : last.proof.under(closures, budget);
    attempt = new Attempt(standing.goal(), standing.robots(), ceiling, part, closures, proof);
    return attempt;
  }
}
