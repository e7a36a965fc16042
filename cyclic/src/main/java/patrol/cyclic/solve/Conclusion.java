package patrol.cyclic.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.cyclic.claim.Claim;
import patrol.cyclic.loop.BestKnown;
import patrol.cyclic.loop.Loop;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepReport;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Execution;

/**
 * The outcome of the runs of the loop that one question takes.
 *
 * @param latency the best schedule of the robots, and the bounds on their latency
 * @param fleet the bound on the robots, if a fleet was sought
 */
public record Conclusion(
    int robots, BestKnown latency, Optional<BestKnown> fleet, List<StepReport> steps) {
  /** Finding the fleet is the question; the rest of the time goes to that fleet's latency. */
  private static final double FLEET_TIME = 0.75;

  /** A latency that is over the limit by this share is within it, but for the rounding of a sum. */
  public static final double TOLERANCE = 1e-12;

  /** Finds the least latency of some robots. */
  public static Conclusion forRobots(
      Groups groups, int robots, Loop.Listener listener, Execution execution) {
    Loop loop =
        new Loop(
            groups, new Goal.LeastLatency(robots), Schedule.NONE, Steps.all(), listener, execution);
    return new Conclusion(robots, loop.run(), Optional.empty(), loop.reports());
  }

  /**
   * Finds the fewest robots for a latency, and then makes the most of them. If that spares another
   * robot, it does so again.
   */
  public static Conclusion forLatency(
      Groups groups, double limit, Loop.Listener listener, Execution execution) {
    Goal fewest =
        new Goal.FewestRobots(allowsNoMove(groups, limit, execution) ? 0 : limit * (1 + TOLERANCE));
    List<Step> steps = Steps.all();
    Loop loop =
        new Loop(
            groups,
            fewest,
            Schedule.NONE,
            steps,
            (robots, bound) -> listener.update(limit, 0),
            execution.share(FLEET_TIME));
    BestKnown fleet = loop.run();
    List<StepReport> reports = new ArrayList<>(loop.reports());
    while (true) {
      int robots = (int) fleet.schedule().cost();
      Goal least = new Goal.LeastLatency(robots);
      loop = new Loop(groups, least, fleet.schedule().under(least), steps, listener, execution);
      BestKnown latency = loop.run();
      reports.addAll(loop.reports());
      fleet.offer(latency.schedule().under(fewest));
      if (fleet.schedule().cost() == robots) {
        return new Conclusion(robots, latency, Optional.of(fleet), reports);
      }
    }
  }

  /**
   * A cycle of m places is at least m times their least distance long. Below that distance it takes
   * m robots, so the question is that of latency 0.
   */
  private static boolean allowsNoMove(Groups groups, double limit, Execution execution) {
    if (limit == 0 || groups.whole().size() < 2) {
      return true;
    }
    Edges tree = groups.whole().analysis(execution).plainTree();
    return IntStream.range(0, tree.size()).allMatch(e -> 2 * limit < tree.weight(e));
  }

  /** Returns what the bounds rest on, if the run saves its proof. */
  public List<Claim> claims() {
    return Stream.concat(fleet.stream(), Stream.of(latency)).flatMap(BestKnown::claims).toList();
  }

  /** Says which steps were due and could not run. */
  public List<String> skipped() {
    return Stream.concat(fleet.stream(), Stream.of(latency))
        .flatMap(known -> known.skipped().stream())
        .distinct()
        .toList();
  }

  /** Describes a bound that a schedule contradicts, if there is one. */
  public Optional<String> fault() {
    return latency.fault().or(() -> fleet.flatMap(BestKnown::fault));
  }
}
