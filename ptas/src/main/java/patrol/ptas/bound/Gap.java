package patrol.ptas.bound;

/** The relative distance between a result and its lower bound. */
public final class Gap {
  /** A gap this small is rounding, and counts as a proof of optimality. */
  public static final double NEGLIGIBLE = 1e-9;

  /** Half of that, and far more than any bound's allowance for rounding. */
  private static final double MARGIN = NEGLIGIBLE / 2;

  private Gap() {}

  /** Returns value / bound - 1, and 0 if both are 0. */
  public static double of(double value, double bound) {
    return value <= bound ? 0 : value / bound - 1;
  }

  /** Returns a bound, or the value if the bound is above it by rounding alone. */
  public static double levelled(double bound, double value) {
    return bound > value && bound <= value * (1 + NEGLIGIBLE) ? value : bound;
  }

  /** Returns a bound that proves a value optimal. Whole values leave almost a unit to spare. */
  public static double justBelow(double value, boolean whole) {
    return Math.min(
        value * (1 - MARGIN), whole ? value - Math.min(0.999, 1 - MARGIN * value) : value);
  }

  /** Returns a bound that still meets a wanted one after rounding. */
  public static double justAbove(double value) {
    return value * (1 + MARGIN);
  }

  public static boolean isWithin(double value, double bound, double eps) {
    return of(value, bound) <= Math.max(eps, NEGLIGIBLE);
  }
}
