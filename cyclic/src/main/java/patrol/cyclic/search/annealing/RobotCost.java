package patrol.cyclic.search.annealing;

import patrol.cyclic.plan.Allocation;

/**
 * The objective of the annealing: what a cycle costs at one latency. It needs ⌈length / latency⌉
 * robots, but that staircase is flat almost everywhere, and would give a search no direction. So
 * time to spare earns back part of a robot: next to nothing on a cycle of a few robots, and nearly
 * all on a long one, whose many neighbours can fill it up to a whole number.
 *
 * @param smallFleet up to this many robots a cycle pays nearly the whole of each step
 */
record RobotCost(double latency, double smallFleet) {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * What a cycle of one robot pays for its length, where a long cycle pays 1. With more, a lone
   * site would look cheaper than the robot that it takes.
   */
  static final double LEAST_SLOPE = 0.04;

  /**
   * The share of a step that is paid at once. The rest rises as a square root, which draws a cycle
   * that is just over a whole number back below it.
   */
  private static final double JUMP = 0.95;

  double of(double length) {
    double load = Math.max(0, Math.min(Allocation.MORE_THAN_ANY_FLEET, length / latency));
    double robots = Math.max(1, Math.ceil(load));
    double used = load - (robots - 1);
    double stair =
        (1 - LEAST_SLOPE)
            * (robots <= smallFleet ? 1 : smallFleet * smallFleet / (robots * robots));
    return robots - 1 + (1 - stair) * used + stair * (JUMP + (1 - JUMP) * Math.sqrt(used));
  }
}
