package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Partitions;
import patrol.cyclic.Patrol;
import patrol.geometry.testing.TestSites;
import patrol.geometry.work.Indices;
import patrol.verify.kit.BruteForce;
import patrol.verify.kit.SiteFamily;

class NearOptimalityProperties implements Checkers {
  private static final Options SERIAL = Options.defaults().withThreads(1);

  @Provide
  Arbitrary<TestSites> small() {
    return TestSites.between(1, 9);
  }

  @Provide
  Arbitrary<TestSites> upToFourteen() {
    return TestSites.between(10, 14);
  }

  @Provide
  Arbitrary<TestSites> middling() {
    return TestSites.between(17, 60);
  }

  @Property(tries = 300, seed = "9")
  void theSearchWithTheDpAndNoShortcutIsWithinEps(
      @ForAll("small") TestSites set,
      @ForAll @IntRange(min = 1, max = 5) int robots,
      @ForAll boolean tight) {
    double eps = tight ? 0.001 : 0.1;
    double optimum = BruteForce.cyclicLatency(set.sites(), robots);
    CyclicSchedule schedule =
        Patrol.solve(
            set.sites(), robots, SERIAL.withEps(eps).withPartitions(Partitions.ALL_BY_SEARCH));
    assertThat(schedule.latency()).isBetween(optimum * (1 - 1e-9), optimum * (1 + eps + 1e-9));
    assertThat(schedule.certificate().orElseThrow().lowerBound())
        .isLessThanOrEqualTo(optimum * (1 + 1e-14));
    assertThat(Simulator.simulate(set.sites(), schedule).withFleet(robots).problems()).isEmpty();
  }

  @Property(tries = 300, seed = "10")
  void aRunCutShortClaimsOnlyWhatIsTrue(
      @ForAll("small") TestSites set,
      @ForAll @IntRange(min = 1, max = 5) int robots,
      @ForAll @IntRange(max = 1500) int polls,
      @ForAll Partitions partitions,
      @ForAll boolean poorBackend,
      @ForAll boolean proof) {
    AtomicInteger left = new AtomicInteger(polls);
    Options options =
        SERIAL
            .withProof(proof)
            .withPartitions(partitions)
            .withCancellation(() -> left.decrementAndGet() < 0);
    CyclicSchedule schedule =
        Patrol.solve(
            set.sites(),
            robots,
            poorBackend
                ? options.withBackend(request -> Indices.identity(request.sites().size()))
                : options);
    double optimum = BruteForce.cyclicLatency(set.sites(), robots) * (1 + 1e-14);
    Statistics.collect(checked(set.sites(), schedule).isCertified());
    Statistics.coverage(seen -> seen.check(false).count(count -> count > 10));
    assertThat(schedule.certificate().orElseThrow().lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat(schedule.lowerBoundAnySchedule().orElseThrow()).isLessThanOrEqualTo(optimum);
    if (schedule.isSearchComplete()
        && !poorBackend
        && partitions != Partitions.TREE_CUTS
        && robots > 1) {
      assertThat(schedule.latency()).isLessThanOrEqualTo(1.05 * optimum);
    }
    assertThat(!schedule.isCertified() || schedule.latency() <= 1.05 * optimum).isTrue();
    assertThat(Simulator.simulate(set.sites(), schedule).withFleet(robots).problems()).isEmpty();
  }

  @Property(tries = 100, seed = "11")
  void upToFourteenSitesAreCertifiedToATenthOfAPercent(
      @ForAll("upToFourteen") TestSites set, @ForAll @IntRange(min = 1, max = 8) int robots) {
    assertThat(
            checked(
                    set.sites(),
                    Patrol.solve(set.sites(), robots, SERIAL.withEps(0.001).withProof(true)))
                .isCertified())
        .isTrue();
  }

  @Tag("long")
  @Property(tries = 15, seed = "12")
  void theSimulatedLatencyIsTheStatedOne(
      @ForAll("middling") TestSites set, @ForAll @IntRange(min = 2, max = 16) int robots) {
    assertThat(
            Simulator.simulate(
                    set.sites(), Patrol.solve(set.sites(), robots, Options.defaults().withEps(0.3)))
                .withFleet(robots)
                .problems())
        .isEmpty();
  }

  @Tag("long")
  @Property(tries = 4, seed = "22")
  void longLinesAreCertified(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int robots) {
    assertThat(
            Patrol.solve(
                    SiteFamily.COLLINEAR.generate(600, 2, seed),
                    robots,
                    Options.defaults().withEps(1e-6))
                .isCertified())
        .isTrue();
  }
}
