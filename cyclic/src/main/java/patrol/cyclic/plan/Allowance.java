package patrol.cyclic.plan;

import patrol.geometry.work.Execution;

/**
 * A counted amount of work, so that a search that is cut short ends at the same place on every run.
 */
public final class Allowance {
  private final Execution execution;
  private double left;

  public Allowance(double amount, Execution execution) {
    left = amount;
    this.execution = execution;
  }

  public void spend(double amount) {
    left -= amount;
  }

  public boolean isSpent() {
    return left <= 0 || execution.shouldStop();
  }

  public Execution execution() {
    return execution;
  }
}
