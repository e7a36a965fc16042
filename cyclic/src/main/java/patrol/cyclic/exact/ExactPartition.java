package patrol.cyclic.exact;

import java.util.List;
import patrol.cyclic.claim.Evidence;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Rounding;

/** The optimum of a few sites, from {@link SubsetPartitions}. */
public final class ExactPartition extends Step {
  private static final double SUMMING_ERROR = 1e-14;

  public ExactPartition() {
    super("exact", Start.OPENING);
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.robots() > 1
        && standing.robots() < standing.sites()
        && standing.problem().takesShortcuts()
        && standing.sites() <= SubsetPartitions.MAX_SITES;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    SubsetPartitions exact = new SubsetPartitions(standing.metric());
    List<int[]> parts;
    Finding proof;
    if (standing.seeksFleet()) {
      // A tour may measure a little less when it is summed in another order.
      Goal lenient = new Goal.FewestRobots(standing.latency() * (1 + SUMMING_ERROR));
      parts = exact.fewestRobots(standing.latency());
      proof =
          Finding.NOTHING.withFleetBound(
              (int) lenient.cost(standing.metric(), exact.fewestRobots(lenient.latency(0))));
    } else {
      parts = exact.leastLatency(standing.robots());
      double optimum = standing.goal().cost(standing.metric(), parts);
      proof = Finding.ofBound(Rounding.down(optimum * (1 - SubsetPartitions.PRECISION)));
    }
    Schedule schedule =
        standing.problem().treeCutsOnly() ? Schedule.NONE : standing.tour(parts, budget);
    // A claim needs a positive latency, which Parking has for a limit of 0.
    Evidence evidence = Evidence.exact(standing.groups().whole().members());
    return (standing.latency() > 0 ? proof.on(evidence) : proof)
        .withSchedule(schedule)
        .withSearchComplete(schedule.exists() && !budget.execution().shouldStop())
        .asLast();
  }
}
