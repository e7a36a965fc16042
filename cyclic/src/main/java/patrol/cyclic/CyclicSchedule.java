package patrol.cyclic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Cycles that hold every site exactly once, and what was proved about them. Latencies are
 * distances. Immutable.
 */
public final class CyclicSchedule {
  private final Solution solution;

  CyclicSchedule(Solution solution) {
    this.solution = solution;
  }

  /** Returns the cycles, in the order of their least sites. */
  public List<Cycle> cycles() {
    return solution.cycles();
  }

  /** Returns the number of robots on all cycles. */
  public int robots() {
    return solution.robots();
  }

  /**
   * From {@link Patrol#fewestRobots}, returns a number of robots that every cyclic schedule within
   * the latency is proved to need, if there is a certificate.
   */
  public OptionalInt robotsLowerBound() {
    return solution.robotsLowerBound();
  }

  /** Returns the longest that any site waits. */
  public double latency() {
    return solution.latency();
  }

  /**
   * Returns the proved gap to the best cyclic schedule, unless the bound was turned off or there is
   * a {@link #fault}.
   */
  public Optional<Certificate> certificate() {
    return solution.certificate();
  }

  /** Tells whether the latency is proved to be within 1+ε of the best cyclic schedule's. */
  public boolean isCertified() {
    return certificate().filter(Certificate::isCertified).isPresent();
  }

  /**
   * Returns a lower bound on the latency of every schedule, cyclic or not, if there is a
   * certificate.
   */
  public OptionalDouble lowerBoundAnySchedule() {
    return solution.lowerBoundAnySchedule();
  }

  /**
   * Tells whether every partition was tried or ruled out. If not, this is the best schedule found.
   */
  public boolean isSearchComplete() {
    return solution.searchComplete();
  }

  /**
   * Describes a bug in patrol, if the run met one: a lower bound above a known schedule. The result
   * is then valid, but has no certificate.
   */
  public Optional<String> fault() {
    return solution.fault();
  }

  /**
   * Says what the run would have tried next and could not on this machine, as its LP solver did not
   * load. The result is then still true, but its gap may be wider.
   */
  public List<String> skipped() {
    return solution.skipped();
  }

  /** Returns what the backend did. */
  public BackendReport report() {
    return solution.report();
  }
}
