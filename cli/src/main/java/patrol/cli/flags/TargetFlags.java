package patrol.cli.flags;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.cyclic.WeightedPatrol;
import patrol.cyclic.WeightedSchedule;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import picocli.CommandLine.Option;

/** What {@code solve} is given: the robots, or the latency that they must reach. */
public final class TargetFlags {
  @Option(
      names = {"-k", "--robots"},
      paramLabel = "K",
      description = "The number of robots.")
  @Nullable Integer robots;

  @Option(
      names = "--latency",
      paramLabel = "L",
      description =
          "In place of -k: find the fewest robots whose latency is at most L. With --speed, L is a time: seconds, or such as 20min or 1.5h.")
  @Nullable String latency;

  /** Checks the flags, and returns the latency as a distance if one was given. */
  public OptionalDouble limit(OptionalDouble speed) {
    if ((robots == null) == (latency == null)) {
      throw new InputException(
          (robots == null ? "say what is fixed" : "-k and --latency exclude each other")
              + "; pass -k (--robots) for the least latency of a fleet, or --latency or --limits for the fewest robots");
    }
    return latency == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Amounts.distance("--latency", latency, speed));
  }

  /**
   * Checks the flags where each site has its own limit. Weight times wait may then be a second, or
   * without a speed 1.
   */
  public OptionalDouble limitOfOne(OptionalDouble speed) {
    if (robots != null || latency != null) {
      throw new InputException(
          "--limits finds the fewest robots by itself; leave out -k and --latency, or pass --weights");
    }
    return OptionalDouble.of(speed.orElse(1));
  }

  public WeightedSchedule solve(
      Sites sites, double[] weights, OptionalDouble limit, Options options) {
    return robots == null
        ? WeightedPatrol.fewestRobots(sites, weights, limit.orElseThrow(), options)
        : WeightedPatrol.solve(sites, weights, robots, options);
  }

  public CyclicSchedule solve(Sites sites, OptionalDouble limit, Options options) {
    return robots == null
        ? Patrol.fewestRobots(sites, limit.orElseThrow(), options)
        : Patrol.solve(sites, robots, options);
  }
}
