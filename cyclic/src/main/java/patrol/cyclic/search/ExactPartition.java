package patrol.cyclic.search;

import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.WorkBudget;

/** The optimum of a few sites, from {@link SubsetPartitions}. */
public final class ExactPartition implements Step {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public boolean opens() {
    return true;
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.hasPartitions()
        && standing.problem().takesShortcuts()
        && standing.sites() <= SubsetPartitions.MAX_SITES;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    SubsetPartitions exact = new SubsetPartitions(standing.metric(), standing.robots());
    Schedule schedule =
        standing.problem().treeCutsOnly()
            ? Schedule.NONE
            : standing.groups().tour(exact.parts(), budget);
    return Finding.of(schedule)
        .withBound(exact.bound())
        .withSearchComplete(schedule.exists() && !budget.execution().shouldStop())
        .asLast();
  }
}
