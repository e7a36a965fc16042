package patrol.verify.motion;

/**
 * A robot at a site from one time to another. The two are equal for a robot that passes through.
 */
public record Stay(int robot, int site, double from, double to) {
  /** Returns how long before or after a time this stay is. */
  public double awayFrom(double time) {
    return Math.max(0, Math.max(from - time, time - to));
  }
}
