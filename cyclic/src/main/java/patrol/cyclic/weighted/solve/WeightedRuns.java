package patrol.cyclic.weighted.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patrol.cyclic.loop.BestKnown;
import patrol.cyclic.loop.Loop;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.solve.Conclusion;
import patrol.cyclic.weighted.bound.WeightedZones;
import patrol.cyclic.weighted.laps.LapSearch;
import patrol.cyclic.weighted.plan.Divisions;
import patrol.cyclic.weighted.plan.PlainTours;
import patrol.cyclic.weighted.plan.Weights;
import patrol.cyclic.weighted.walks.WalkSearch;
import patrol.geometry.work.Execution;

/** The runs of the loop that a question about weighted sites takes, and their steps. */
public final class WeightedRuns {
  /** Finding the fleet is the question; the rest of the time goes to the bound on its latency. */
  private static final double FLEET_TIME = 0.85;

  private final Groups groups;
  private final Weights weights;
  private final double heaviest;
  private final Loop.Listener listener;
  private final Execution execution;

  /**
   * Takes a positive and finite weight for each site. Latencies are then shares of the greatest.
   */
  public WeightedRuns(Groups groups, double[] given, Loop.Listener listener, Execution execution) {
    this.groups = groups;
    this.listener = listener;
    this.execution = execution;
    heaviest = Arrays.stream(given).max().orElseThrow();
    weights =
        new Weights(
            groups.problem().sites().metric(),
            Arrays.stream(given).map(weight -> weight / heaviest).toArray());
  }

  /**
   * Returns the weight by which the latencies and bounds of its conclusions are to be multiplied.
   */
  public double heaviest() {
    return heaviest;
  }

  private List<Step> bounds() {
    return List.of(new WeightedZones(weights, heaviest), new WithoutWeights(weights, false));
  }

  /** Those that open run in this order. With equal weights the answer is the one without. */
  private List<Step> steps() {
    List<Step> steps = new ArrayList<>(List.of(new WithoutWeights(weights, true)));
    steps.addAll(bounds());
    if (!weights.areEqual()) {
      Divisions divisions = new Divisions(weights, execution);
      steps.addAll(
          List.of(
              new LapSearch(weights, divisions),
              new PlainTours(weights, divisions),
              new WalkSearch(weights, divisions)));
    }
    return steps;
  }

  private Loop loop(Goal.LeastLatency goal, Schedule start, List<Step> steps) {
    return new Loop(
        groups,
        goal,
        start,
        steps,
        (cost, bound) -> listener.update(heaviest * cost, heaviest * bound),
        execution);
  }

  public Conclusion forRobots(int robots) {
    Loop loop = loop(new Goal.LeastLatency(robots), Schedule.NONE, steps());
    return new Conclusion(robots, loop.run(), Optional.empty(), loop.reports());
  }

  /** Finds the fewest robots for a weighted latency, and then bounds the latency of so many. */
  public Conclusion forLatency(double limit) {
    Goal fewest = new Goal.FewestRobots(limit / heaviest * (1 + Conclusion.TOLERANCE));
    Loop first =
        new Loop(
            groups,
            fewest,
            Schedule.NONE,
            steps(),
            (robots, bound) -> listener.update(limit, 0),
            execution.share(FLEET_TIME));
    BestKnown fleet = first.run();
    Schedule found = fleet.schedule();
    Goal.LeastLatency least = new Goal.LeastLatency((int) found.cost());
    Loop second = loop(least, weights.schedule(found.routes(), found.walks(), least), bounds());
    BestKnown latency = second.run();
    return new Conclusion(
        least.fleet(),
        latency,
        Optional.of(fleet),
        Stream.concat(first.reports().stream(), second.reports().stream()).toList());
  }
}
