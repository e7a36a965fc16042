package patrol.cyclic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import patrol.cyclic.loop.BestKnown;
import patrol.cyclic.solve.Conclusion;
import patrol.ptas.bound.Gap;

/**
 * Cycles that hold every site exactly once, and what was proved about them. Latencies are
 * distances. Immutable.
 */
public final class CyclicSchedule {
  private final List<Cycle> cycles;
  private final Optional<Certificate> certificate;
  private final Optional<String> fault;
  private final List<String> skipped;
  private final double boundAnySchedule;
  private final OptionalInt robotsLowerBound;
  private final boolean searchComplete;
  private final BackendReport report;

  CyclicSchedule(
      List<Cycle> cycles,
      Conclusion answer,
      Options options,
      Optional<String> proof,
      BackendReport report) {
    BestKnown best = answer.latency();
    this.cycles = cycles;
    this.report = report;
    fault = answer.fault();
    skipped = answer.skipped();
    certificate =
        options.bounds && fault.isEmpty()
            ? Optional.of(
                new Certificate(latency(), best.bound(), best.boundBy(), options.eps, proof))
            : Optional.empty();
    boundAnySchedule = Gap.levelled(best.boundOnAny(), latency());
    robotsLowerBound =
        certificate.isPresent()
            ? answer.fleet().stream().mapToInt(fleet -> (int) fleet.bound()).findAny()
            : OptionalInt.empty();
    searchComplete = best.isSearchComplete();
  }

  /** Returns the cycles, in the order of their least sites. */
  public List<Cycle> cycles() {
    return cycles;
  }

  /** Returns the number of robots on all cycles. */
  public int robots() {
    return cycles.stream().mapToInt(Cycle::robots).sum();
  }

  /**
   * From {@link Patrol#fewestRobots}, returns a number of robots that every cyclic schedule within
   * the latency is proved to need, if there is a certificate.
   */
  public OptionalInt robotsLowerBound() {
    return robotsLowerBound;
  }

  /** Returns the longest that any site waits. */
  public double latency() {
    return cycles.stream().mapToDouble(Cycle::latency).max().orElseThrow();
  }

  /**
   * Returns the proved gap to the best cyclic schedule, unless the bound was turned off or there is
   * a {@link #fault}.
   */
  public Optional<Certificate> certificate() {
    return certificate;
  }

  /** Tells whether the latency is proved to be within 1+ε of the best cyclic schedule's. */
  public boolean isCertified() {
    return certificate.filter(Certificate::isCertified).isPresent();
  }

  /**
   * Returns a lower bound on the latency of every schedule, cyclic or not, if there is a
   * certificate.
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

  /**
   * Describes a bug in patrol, if the run met one: a lower bound above a known schedule. The result
   * is then valid, but has no certificate.
   */
  public Optional<String> fault() {
    return fault;
  }

  /**
   * Says what the run would have tried next and could not on this machine, as its LP solver did not
   * load. The result is then still true, but its gap may be wider.
   */
  public List<String> skipped() {
    return skipped;
  }

  /** Returns what the backend did. */
  public BackendReport report() {
    return report;
  }
}
