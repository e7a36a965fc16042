package patrol.cyclic;

import patrol.ptas.solve.Gap;

/** What a run proved about its own result. */
public final class Certificate {
  private final double value;
  private final double lowerBound;
  private final double eps;

  Certificate(double value, double lowerBound, double eps) {
    this.value = value;
    this.lowerBound = Math.min(value, lowerBound);
    this.eps = eps;
  }

  /** Returns a value that the optimum is no less than. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns result / bound - 1, and 0 if both are 0. */
  public double gap() {
    return Gap.of(value, lowerBound);
  }

  /** Returns the gap that was asked for. */
  public double eps() {
    return eps;
  }

  /** Tells whether the result is proved to be within 1+ε of the optimum. */
  public boolean isCertified() {
    return Gap.isWithin(value, lowerBound, eps);
  }

  /** Tells whether the result is proved optimal, up to a rounding error of 1e-9. */
  public boolean isOptimal() {
    return Gap.isWithin(value, lowerBound, 0);
  }
}
