package patrol.cyclic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Cycles for weighted sites, and what was proved about them against schedules of every kind. A
 * cycle may list a site several times, and a site of weight 0 may be in none. Waits are distances.
 * Immutable.
 */
public final class WeightedSchedule {
  private final Solution solution;
  private final double[] weights;

  WeightedSchedule(Solution solution, double[] weights) {
    this.solution = solution;
    this.weights = weights;
  }

  /** Returns the cycles, in the order of their least sites. */
  public List<Cycle> cycles() {
    return solution.cycles();
  }

  /** Returns the number of robots on all cycles. */
  public int robots() {
    return solution.robots();
  }

  /** Returns the weight of each site, as a simulation or a check of the proof needs them. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the longest wait of each site, which is infinite for one that is not visited. */
  public double[] waits() {
    return solution.waits().clone();
  }

  /** Returns a site whose weight times wait is the greatest. */
  public int worstSite() {
    return solution.worstSite();
  }

  /** Returns the greatest weight times wait. */
  public double latency() {
    return solution.latency();
  }

  /**
   * Returns the proved gap to the best schedule of any kind, unless the bound was turned off or
   * there is a {@link #fault}.
   */
  public Optional<Certificate> certificate() {
    return solution.certificate();
  }

  /**
   * Where a fleet was sought, returns a number of robots that every schedule within the limits
   * needs, if there is a certificate.
   */
  public OptionalInt robotsLowerBound() {
    return solution.robotsLowerBound();
  }

  /** Describes a bug in patrol, as {@link CyclicSchedule#fault} does. */
  public Optional<String> fault() {
    return solution.fault();
  }

  /** Says what the run could not try on this machine, as {@link CyclicSchedule#skipped} does. */
  public List<String> skipped() {
    return solution.skipped();
  }

  /** Returns what the backend did for the tours that the cycles are, or were annealed from. */
  public BackendReport report() {
    return solution.report();
  }

  /**
   * Tells whether the cycles were annealed from the backend's tours, and are not those tours
   * themselves.
   */
  public boolean isAnnealed() {
    return solution.annealed();
  }
}
