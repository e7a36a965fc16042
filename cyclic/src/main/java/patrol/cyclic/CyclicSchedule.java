package patrol.cyclic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import patrol.cyclic.solve.ScheduleSolver;

/**
 * Cycles that hold every site exactly once, and what was proved about them. Latencies are
 * distances. Immutable.
 */
public final class CyclicSchedule {
  private final List<Cycle> cycles;
  private final Optional<Certificate> certificate;
  private final double boundAnySchedule;
  private final boolean searchComplete;
  private final BackendReport report;

  CyclicSchedule(List<Cycle> cycles, ScheduleSolver solver, Options options, BackendReport report) {
    this.cycles = cycles;
    this.report = report;
    certificate =
        options.bounds
            ? Optional.of(new Certificate(latency(), solver.bound(), options.eps))
            : Optional.empty();
    boundAnySchedule = Math.min(latency(), solver.boundAnySchedule());
    searchComplete = solver.isSearchComplete();
  }

  /** Returns the cycles, in the order of their least sites. */
  public List<Cycle> cycles() {
    return cycles;
  }

  /** Returns the longest that any site waits. */
  public double latency() {
    return cycles.stream().mapToDouble(Cycle::latency).max().orElseThrow();
  }

  /** Returns the proved gap to the best cyclic schedule, unless the bound was turned off. */
  public Optional<Certificate> certificate() {
    return certificate;
  }

  /** Tells whether the latency is proved to be within 1+ε of the best cyclic schedule's. */
  public boolean isCertified() {
    return certificate.filter(Certificate::isCertified).isPresent();
  }

  /**
   * Returns a lower bound on the latency of every schedule, cyclic or not, unless the bound was
   * turned off.
   */
  public OptionalDouble lowerBoundAnySchedule() {
    return certificate.isPresent() ? OptionalDouble.of(boundAnySchedule) : OptionalDouble.empty();
  }

  /**
   * Tells whether every partition was tried or ruled out. If not, this is the best schedule found.
   */
  public boolean isSearchComplete() {
    return searchComplete;
  }

  /** Returns what the backend did. */
  public BackendReport report() {
    return report;
  }
}
