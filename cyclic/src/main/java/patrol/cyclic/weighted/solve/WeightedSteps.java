package patrol.cyclic.weighted.solve;

import java.util.ArrayList;
import java.util.List;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.solve.Portfolio;
import patrol.cyclic.weighted.bound.WeightedZones;
import patrol.cyclic.weighted.laps.LapSearch;
import patrol.cyclic.weighted.plan.ClassTours;
import patrol.cyclic.weighted.plan.WeightPartitions;
import patrol.cyclic.weighted.plan.Weights;
import patrol.cyclic.weighted.walks.WalkSearch;
import patrol.geometry.work.Execution;

/** The steps for weighted sites. */
public final class WeightedSteps implements Portfolio {
  /**
   * Once the fleet is found only its bound is left, so it gets more than without weights. Set by
   * judgement.
   */
  private static final double FLEET_TIME_SHARE = 0.85;

  private final Groups groups;
  private final Weights weights;
  private final double greatest;
  private final Execution execution;

  /** Takes each site's weight as a share of the greatest, and that weight as the user gave it. */
  public WeightedSteps(Groups groups, double[] relative, double greatest, Execution execution) {
    this.groups = groups;
    this.greatest = greatest;
    this.execution = execution;
    weights = new Weights(groups.problem().sites().metric(), relative);
  }

  @Override
  public Groups groups() {
    return groups;
  }

  /** With equal weights the answer is the unweighted one, and no search is added. */
  @Override
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>(List.of(new UnweightedRun(weights, true)));
    steps.addAll(stepsForFleetFound());
    if (!weights.areEqual()) {
      WeightPartitions partitions = new WeightPartitions(weights, execution);
      steps.add(new LapSearch(weights, partitions));
      steps.add(new ClassTours(weights, partitions));
      steps.add(new WalkSearch(weights, partitions));
    }
    return steps;
  }

  /** Only the bounds run again. */
  @Override
  public List<Step> stepsForFleetFound() {
    return List.of(new WeightedZones(weights, greatest), new UnweightedRun(weights, false));
  }

  @Override
  public double fleetTimeShare() {
    return FLEET_TIME_SHARE;
  }

  @Override
  public Schedule under(Goal goal, Schedule schedule) {
    return weights.schedule(schedule.snapshots(), schedule.walks(), goal);
  }
}
