package patrol.cyclic.search.annealing;

import patrol.cyclic.plan.Allocation;

/**
 * What a cycle costs at one latency. It needs ⌈length / latency⌉ robots, but on those stairs a
 * search would see no way down. So time to spare earns back part of a robot: next to nothing on a
 * cycle of a few robots, and nearly all on a long one, which its many neighbours can fill up to a
 * whole number.
 *
 * @param smallFleet the robots up to which a cycle feels the stairs in full
 */
record RobotCost(double latency, double smallFleet) {
  /**
   * What a cycle of one robot pays for length, beside a long cycle's 1. More, and a lone site would
   * look cheaper than the robot that it takes.
   */
  static final double LEAST_SLOPE = 0.04;

  /** The part of a stair that is paid at once. The rest rises as a root, which leads back down. */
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
