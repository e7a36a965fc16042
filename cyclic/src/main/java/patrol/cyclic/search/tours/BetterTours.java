package patrol.cyclic.search.tours;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import patrol.cyclic.loop.EffortForecast;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.TourBounds;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/** Calls the backend again, with more effort, on the cycles that hold the gap open. */
public final class BetterTours extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /** Tours gain a few percent at most, so a cycle this far below the latency cannot matter. */
  private static final double NEAR_THE_LATENCY = 0.9;

  /** Up to this size the partition and the bound can use spare time as well as the tours can. */
  private static final int MOST_FOR_SHARED_TIME = 1500;

  /** The share of the time left that a turn takes where others can use the rest. */
  private static final double SHARED_TIME = 0.3;

  /**
   * Its share on more sites, where a turn must be long to gain and only the cuts can use the rest.
   */
  private static final double TIME_BESIDE_CUTS = 0.6;

  /**
   * In overtime a turn lasts one budget for each this many sites. Shorter turns waste the backend's
   * start, and longer ones starve the bound.
   */
  private static final double SITES_PER_BUDGET = 500;

  public BetterTours() {
    super("better tours", Start.ON_DEMAND);
  }

  @Override
  public boolean applies(RunState state) {
    return (state.problem().proves() || state.overtime()) && !weak(state).isEmpty();
  }

  @Override
  public double timeShare(RunState state) {
    if (!state.overtime() || state.sites() <= MOST_FOR_SHARED_TIME) {
      return SHARED_TIME;
    }
    return state.problem().proves() ? TIME_BESIDE_CUTS : 1;
  }

  private static List<Group> weak(RunState state) {
    List<Group> groups = state.best().groups();
    double[] lengths = state.best().lengths();
    // Where a fleet is sought, any cycle of several robots might do with one fewer.
    int[] fleet =
        state.seeksFleet()
            ? Indices.filled(lengths.length, 1)
            : Allocation.robots(lengths, state.robots());
    double enough =
        state.seeksFleet()
            ? state.latency()
            : Math.min(
                state.latency(),
                Math.max(state.bound(), NEAR_THE_LATENCY * state.latency())
                    * (state.overtime() ? 1 : 1 + state.wantedGap()));
    return IntStream.range(0, fleet.length)
        .filter(i -> lengths[i] / fleet[i] >= enough)
        .mapToObj(groups::get)
        .filter(
            group ->
                group.canImprove() && (state.overtime() || EffortForecast.mayGain(group, state)))
        .toList();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    List<Group> weak = weak(state);
    Execution execution = budget.execution();
    if (state.overtime()) {
      if (state.problem().proves()) {
        // However long the run, the bound must get its next turn soon.
        double turns = Math.max(1, state.sites() / SITES_PER_BUDGET);
        execution = execution.within(turns * budget.left() / WorkBudget.UNITS_PER_SECOND);
      }
      long sitesLeft = weak.stream().mapToLong(Group::size).sum();
      for (Group group : weak) {
        improve(group, state, execution.share((double) group.size() / sitesLeft));
        sitesLeft -= group.size();
      }
    } else {
      execution.forEach(weak.size(), i -> improve(weak.get(i), state, budget.execution()));
    }
    weak.forEach(group -> budget.spend(group.takeWork()));
    return StepResult.of(Schedule.of(state.best().groups(), state.goal()));
  }

  private static void improve(Group group, RunState state, Execution execution) {
    if (group.size() <= TourBounds.MOST_FOR_SUBSETS) {
      group.bounds().exact();
      group.warmStartFromBounds(execution);
    }
    if (group.canImprove() && !execution.shouldStop()) {
      DoubleConsumer ofPart = length -> state.progress().accept(state.best().cost());
      group.improve(
          state.overtime(), execution, group.size() == state.sites() ? state::reportTour : ofPart);
    }
  }
}
