package patrol.cyclic.fleet;

import patrol.cyclic.plan.Tune;

/**
 * What a cycle costs at one latency. It needs ⌈length / latency⌉ robots, but on those stairs a search
 * would see no way down. So time to spare earns back part of a robot. A long cycle earns nearly all,
 * because its many neighbours can fill it up to a whole number.
 *
 * @param stiff whether even long cycles feel the stairs, as they must in the end
 */
public record RobotCost(double latency, double few) {
  /** What a cycle of one robot pays for length, beside a long cycle's 1. */
  static final double LEAST_SLOPE = Tune.p("alpha", 0.04);

  /** The part of a stair that is paid at once. The rest rises as a root, which leads back down. */
  private static final double JUMP = Tune.p("jump", 0.95);

  public double of(double length) {
    double load = Math.max(0, length / latency);
    double robots = Math.max(1, Math.ceil(load));
    double used = load - (robots - 1);
    double stair = (1 - LEAST_SLOPE) * (robots <= few ? 1 : few * few / (robots * robots));
    return robots - 1 + (1 - stair) * used + stair * (JUMP + (1 - JUMP) * Math.sqrt(used));
  }
}
