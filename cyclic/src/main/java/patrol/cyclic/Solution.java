package patrol.cyclic;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import patrol.cyclic.claim.ProofWriter;
import patrol.cyclic.loop.BestKnown;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.solve.Conclusion;
import patrol.cyclic.solve.DistinctPlaces;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.ptas.bound.Gap;

/**
 * The result of any run. {@link CyclicSchedule}, {@link Tour} and {@link WeightedSchedule} are its
 * released views, and describe its parts.
 *
 * @param waits the longest wait of each site, or an empty array if the run had no weights
 * @param worstSite a site whose wait, times its weight if it has one, is the latency
 * @hidden
 */
public record Solution(
    List<Cycle> cycles,
    double latency,
    double[] waits,
    int worstSite,
    Optional<Certificate> certificate,
    OptionalDouble lowerBoundAnySchedule,
    OptionalInt robotsLowerBound,
    boolean searchComplete,
    boolean annealed,
    Optional<String> fault,
    List<String> skipped,
    BackendReport report) {

  /** States a conclusion about the distinct places in terms of all the sites. */
  static Solution of(
      Sites sites,
      Optional<double[]> weights,
      DistinctPlaces places,
      Conclusion conclusion,
      Groups groups) {
    BestKnown best = conclusion.latency();
    Metric metric = sites.metric();
    List<Walk> walks = places.expand(best.schedule(), conclusion.robots());
    List<Cycle> cycles = walks.stream().map(walk -> new Cycle(walk, metric)).toList();
    Cycle slowest = Collections.max(cycles, Comparator.comparingDouble(Cycle::latency));
    double[] waits = weights.isPresent() ? Walk.waits(walks, metric) : new double[0];
    int worst = weights.map(given -> Weights.worstSite(given, waits)).orElse(slowest.sites()[0]);
    double latency =
        weights.map(given -> Weights.weigh(given[worst], waits[worst])).orElse(slowest.latency());

    Problem problem = groups.problem();
    boolean proved = problem.proves() && conclusion.fault().isEmpty();
    double bound = places.greatestWeight() * best.bound();
    // With weights every bound holds for all schedules.
    double boundOnAny = Gap.levelled(weights.isPresent() ? bound : best.boundOnAny(), latency);
    Optional<String> proof =
        problem.savesProof()
            ? Optional.of(
                ProofWriter.of(
                    conclusion.claims(),
                    places.sites(),
                    problem.direction().map(own -> places.ofEachSite(own.potential()))))
            : Optional.empty();
    return new Solution(
        cycles,
        latency,
        waits,
        worst,
        proved
            ? Optional.of(new Certificate(latency, bound, best.boundBy(), problem.eps(), proof))
            : Optional.empty(),
        proved ? OptionalDouble.of(boundOnAny) : OptionalDouble.empty(),
        conclusion.fleet().stream()
            .filter(any -> proved)
            .mapToInt(fleet -> (int) fleet.bound() + places.parked())
            .findAny(),
        best.isSearchComplete(),
        best.schedule().isAnnealed(),
        conclusion.fault(),
        conclusion.skipped(),
        new BackendReport(groups, best.schedule().snapshots(), conclusion.steps()));
  }

  /** Returns the number of robots on all cycles. */
  public int robots() {
    return cycles.stream().mapToInt(Cycle::robots).sum();
  }
}
