package patrol.cyclic.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patrol.cyclic.claim.Claim;
import patrol.cyclic.loop.BestKnown;
import patrol.cyclic.loop.Loop;
import patrol.cyclic.loop.StepReport;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.work.Execution;

/**
 * The outcome of the runs of the loop that one question takes.
 *
 * @param latency the best schedule of the robots, and the bounds on their latency
 * @param fleet the bound on the robots, if a fleet was sought
 */
public record Conclusion(
    int robots, BestKnown latency, Optional<BestKnown> fleet, List<StepReport> steps) {

  /** A latency that is over the limit by this share is within it, but for the rounding of a sum. */
  public static final double TOLERANCE = 1e-12;

  /**
   * Runs the loop for a goal. The limit of a fleet is the user's, without the {@link #TOLERANCE}.
   */
  public static Conclusion of(
      Portfolio portfolio, Goal goal, Loop.Listener listener, Execution execution) {
    if (!(goal instanceof Goal.LeastLatency least)) {
      return fewestRobots(portfolio, ((Goal.FewestRobots) goal).limit(), listener, execution);
    }
    Loop loop =
        new Loop(portfolio.groups(), goal, Schedule.NONE, portfolio.steps(), listener, execution);
    return new Conclusion(least.fleet(), loop.run(), Optional.empty(), loop.reports());
  }

  /**
   * Finds the fewest robots for a latency, and then the least latency of so many. If that spares
   * another robot, it does so again.
   */
  private static Conclusion fewestRobots(
      Portfolio portfolio, double limit, Loop.Listener listener, Execution execution) {
    Groups groups = portfolio.groups();
    Goal fewest =
        new Goal.FewestRobots(
            portfolio.allowsNoMove(limit, execution) ? 0 : limit * (1 + TOLERANCE));
    Loop.Listener ofFleet = (robots, bound) -> listener.update(limit, 0);
    Execution fleetTime = execution.share(portfolio.fleetTimeShare());
    Loop loop = new Loop(groups, fewest, Schedule.NONE, portfolio.steps(), ofFleet, fleetTime);
    BestKnown fleet = loop.run();
    List<StepReport> reports = new ArrayList<>(loop.reports());
    while (true) {
      int robots = (int) fleet.schedule().cost();
      Goal least = new Goal.LeastLatency(robots);
      Schedule start = portfolio.under(least, fleet.schedule());
      loop = new Loop(groups, least, start, portfolio.stepsForFleetFound(), listener, execution);
      BestKnown latency = loop.run();
      reports.addAll(loop.reports());
      fleet.offer(portfolio.under(fewest, latency.schedule()));
      if (fleet.schedule().cost() == robots) {
        return new Conclusion(robots, latency, Optional.of(fleet), reports);
      }
    }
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

  /**
   * Returns the skipped steps and the fault, for a step that made this run to pass on to its own.
   */
  public StepResult notices() {
    return StepResult.ofNotices(skipped(), fault());
  }
}
