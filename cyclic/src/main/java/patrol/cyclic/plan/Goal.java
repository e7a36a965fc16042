package patrol.cyclic.plan;

import java.util.Arrays;
import java.util.List;
import patrol.geometry.metric.Metric;

/**
 * What is minimised: the latency of a given fleet, or the robots for a given latency. Either way a
 * run keeps asking whether some robots can beat some latency, so every step serves both.
 */
public sealed interface Goal {
  /** Returns the value of cycles of these lengths, which is infinite if they are no answer. */
  double cost(double[] lengths);

  /** Returns the value of these tours, which is infinite if they are no answer. */
  default double cost(Metric metric, List<int[]> tours) {
    return cost(tours.stream().mapToDouble(metric::length).toArray());
  }

  /** Returns the robots that a better schedule may have, given the least cost so far. */
  int robots(double cost, int sites);

  /** Returns the latency that a better schedule may not exceed, given the least cost so far. */
  double latency(double cost);

  /** The least latency of a given fleet. */
  record LeastLatency(int fleet) implements Goal {
    @Override
    public double cost(double[] lengths) {
      return Allocation.latency(lengths, fleet);
    }

    @Override
    public int robots(double cost, int sites) {
      return fleet;
    }

    @Override
    public double latency(double cost) {
      return cost;
    }
  }

  /** The fewest robots whose latency is within a limit. */
  record FewestRobots(double limit) implements Goal {
    @Override
    public double cost(double[] lengths) {
      return Arrays.stream(lengths).map(length -> Allocation.needed(length, limit)).sum();
    }

    @Override
    public int robots(double cost, int sites) {
      return (int) Math.min(cost - 1, Double.isFinite(cost) || limit == 0 ? sites : sites - 1);
    }

    @Override
    public double latency(double cost) {
      return limit;
    }
  }
}
