package patrol.cyclic;

import java.util.Optional;
import patrol.ptas.bound.Gap;

/** What a run proved about its own result. */
public final class Certificate {
  private final double value;
  private final double lowerBound;
  private final String provedBy;
  private final double eps;
  private final Optional<String> proof;

  Certificate(
      double value, double lowerBound, String provedBy, double eps, Optional<String> proof) {
    this.proof = proof;
    this.value = value;
    this.lowerBound = Gap.levelled(lowerBound, value);
    this.provedBy = provedBy;
    this.eps = eps;
  }

  /** Returns a value that the optimum is no less than. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns the name of the step that proved the bound, such as {@code moats}. */
  public String lowerBoundBy() {
    return provedBy;
  }

  /**
   * Under {@link Options#withProof}, returns the proof of all the run's lower bounds as JSON.
   * {@code ProofCheck} in {@code patrol-verify} confirms it.
   */
  public Optional<String> proof() {
    return proof;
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
