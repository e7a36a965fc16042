package patrol.cyclic.search.tours;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Prospects;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/** Calls the backend again, with more effort, on the cycles that hold the gap open. */
public final class BetterTours extends Step {
  /** Tours gain a few percent at most, so a cycle this far below the latency cannot matter. */
  private static final double NEAR_THE_LATENCY = 0.9;

  /** Up to this size the partition and the bound can use spare time as well as the tours can. */
  private static final int MOST_FOR_SHARED_TIME = 1500;

  private static final double SHARED_TIME = 0.3;

  /** On more sites a turn must be long to gain, but the cuts can still use the rest. */
  private static final double TIME_BESIDE_CUTS = 0.6;

  /** In overtime a turn lasts as long as its budget would on each so many sites. */
  private static final double SITES_PER_BUDGET = 500;

  public BetterTours() {
    super("better tours", Start.BY_PRICE);
  }

  @Override
  public boolean applies(Standing standing) {
    return (standing.problem().proves() || standing.overtime()) && !weak(standing).isEmpty();
  }

  @Override
  public double timeShare(Standing standing) {
    if (!standing.overtime() || standing.sites() <= MOST_FOR_SHARED_TIME) {
      return SHARED_TIME;
    }
    return standing.problem().proves() ? TIME_BESIDE_CUTS : 1;
  }

  private static List<Group> weak(Standing standing) {
    List<Group> groups = standing.best().groups();
    double[] lengths = standing.best().lengths();
    // Where a fleet is sought, any cycle of several robots might do with one fewer.
    int[] fleet =
        standing.seeksFleet()
            ? Indices.filled(lengths.length, 1)
            : Allocation.robots(lengths, standing.robots());
    double enough =
        standing.seeksFleet()
            ? standing.latency()
            : Math.min(
                standing.latency(),
                Math.max(standing.bound(), NEAR_THE_LATENCY * standing.latency())
                    * (standing.overtime() ? 1 : 1 + standing.wantedGap()));
    return IntStream.range(0, fleet.length)
        .filter(i -> lengths[i] / fleet[i] >= enough)
        .mapToObj(groups::get)
        .filter(
            group ->
                group.canImprove() && (standing.overtime() || Prospects.mayGain(group, standing)))
        .toList();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    List<Group> weak = weak(standing);
    Execution execution = budget.execution();
    if (standing.overtime()) {
      if (standing.problem().proves()) {
        // However long the run, the bound must get its next turn soon.
        double turns = Math.max(1, standing.sites() / SITES_PER_BUDGET);
        execution = execution.within(turns * budget.left() / WorkBudget.UNITS_PER_SECOND);
      }
      long sitesLeft = weak.stream().mapToLong(Group::size).sum();
      for (Group group : weak) {
        improve(group, standing, execution.share((double) group.size() / sitesLeft));
        sitesLeft -= group.size();
      }
    } else {
      execution.forEach(weak.size(), i -> improve(weak.get(i), standing, budget.execution()));
    }
    weak.forEach(group -> budget.spend(group.takeWork()));
    return Finding.of(Schedule.of(standing.best().groups(), standing.goal()));
  }

  private static void improve(Group group, Standing standing, Execution execution) {
    if (group.size() <= TourBounds.MOST_FOR_SUBSETS) {
      group.bounds().exact();
      group.takeUpTourOfBounds(execution);
    }
    if (group.canImprove() && !execution.shouldStop()) {
      DoubleConsumer ofPart = length -> standing.progress().accept(standing.best().cost());
      group.improve(
          standing.overtime(),
          execution,
          group.size() == standing.sites() ? standing::reportTour : ofPart);
    }
  }
}
