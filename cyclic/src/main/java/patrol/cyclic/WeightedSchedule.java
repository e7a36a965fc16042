package patrol.cyclic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import patrol.cyclic.claim.ProofText;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.solve.Conclusion;
import patrol.cyclic.weighted.plan.Weights;
import patrol.cyclic.weighted.solve.WeightedPlaces;
import patrol.geometry.Sites;

/**
 * Cycles for weighted sites, and what was proved about them against schedules of every kind. A
 * cycle may list a site several times, and a site of weight 0 may be in none. Waits are distances.
 * Immutable.
 */
public final class WeightedSchedule {
  private final List<Cycle> cycles;
  private final double[] weights;
  private final double[] waits;
  private final Optional<Certificate> certificate;
  private final Optional<String> fault;
  private final OptionalInt robotsLowerBound;
  private final BackendReport report;
  private final boolean annealed;
  private final double tourLength;

  WeightedSchedule(
      Sites sites,
      double[] weights,
      WeightedPlaces places,
      Conclusion answer,
      double heaviest,
      Groups groups,
      Options options) {
    this.weights = weights;
    Schedule best = answer.latency().schedule();
    List<Walk> walks = places.expand(best.walks());
    cycles =
        walks.stream()
            .map(
                walk ->
                    new Cycle(
                        walk.stops(), walk.pauses(), walk.length(sites.metric()), walk.robots()))
            .toList();
    waits = new double[sites.size()];
    Arrays.fill(waits, Double.POSITIVE_INFINITY);
    for (Walk walk : walks) {
      double[] ofStops = walk.waits(sites.metric());
      IntStream.range(0, ofStops.length).forEach(at -> waits[walk.stops()[at]] = ofStops[at]);
    }
    annealed = best.isAnnealed();
    tourLength = Arrays.stream(best.lengths()).sum();
    fault = answer.fault();
    certificate =
        options.bounds && fault.isEmpty()
            ? Optional.of(
                new Certificate(
                    latency(),
                    heaviest * answer.latency().bound(),
                    answer.latency().boundBy(),
                    options.eps,
                    options.proof
                        ? Optional.of(ProofText.of(answer.claims(), places.sites()))
                        : Optional.empty()))
            : Optional.empty();
    robotsLowerBound =
        certificate.isPresent()
            ? answer.fleet().stream()
                .mapToInt(fleet -> (int) fleet.bound() + places.parked())
                .findAny()
            : OptionalInt.empty();
    report =
        new BackendReport(
            groups.problem().backend().name(), best.routes(), groups.statistics(), answer.steps());
  }

  /** Returns the cycles, in the order of their least sites. */
  public List<Cycle> cycles() {
    return cycles;
  }

  /** Returns the number of robots on all cycles. */
  public int robots() {
    return cycles.stream().mapToInt(Cycle::robots).sum();
  }

  /** Returns the weight of each site, as a simulation or a check of the proof needs them. */
  public double[] weights() {
    return weights.clone();
  }

  /** Returns the longest wait of each site, which is infinite for one that is not visited. */
  public double[] waits() {
    return waits.clone();
  }

  private double weighted(int site) {
    return Weights.weigh(weights[site], waits[site]);
  }

  /** Returns a site whose weight times wait is the greatest. */
  public int worstSite() {
    return IntStream.range(0, waits.length)
        .filter(site -> weights[site] > 0)
        .reduce((a, b) -> weighted(b) > weighted(a) ? b : a)
        .orElseThrow();
  }

  /** Returns the greatest weight times wait. */
  public double latency() {
    return weighted(worstSite());
  }

  /**
   * Returns the proved gap to the best schedule of any kind, unless the bound was turned off or
   * there is a {@link #fault}.
   */
  public Optional<Certificate> certificate() {
    return certificate;
  }

  /**
   * Where a fleet was sought, returns a number of robots that every schedule within the limits
   * needs, if there is a certificate.
   */
  public OptionalInt robotsLowerBound() {
    return robotsLowerBound;
  }

  /** Describes a bug in patrol, as {@link CyclicSchedule#fault} does. */
  public Optional<String> fault() {
    return fault;
  }

  /** Returns what the backend did for the tours that the cycles are, or were annealed from. */
  public BackendReport report() {
    return report;
  }

  /**
   * Tells whether the cycles were annealed from the backend's tours, and are not those tours
   * themselves.
   */
  public boolean isAnnealed() {
    return annealed;
  }

  /**
   * Returns the length of those tours.
   *
   * @hidden
   */
  public double tourLength() {
    return tourLength;
  }
}
