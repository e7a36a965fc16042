package patrol.ptas.bound;

/** Keeps rounding errors from lifting a lower bound above the truth. */
public final class Rounding {
  /** Far above the error of compensated sums and of any one distance. */
  private static final double SLACK = 1e-12;

  private Rounding() {}

  /** Lowers a value that was summed from terms of the given total magnitude. */
  public static double down(double value, double magnitude) {
    return value - SLACK * magnitude;
  }

  public static double down(double value) {
    return down(value, Math.abs(value));
  }
}
