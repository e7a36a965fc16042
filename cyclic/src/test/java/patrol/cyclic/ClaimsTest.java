package patrol.cyclic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patrol.geometry.Sites;
import patrol.geometry.io.ReadOptions;
import patrol.geometry.io.SiteReader;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.ptas.backend.Backends;

/** Inputs on which an unchecked assumption would give a false claim. */
class ClaimsTest {
  private static final Options DEFAULTS = Options.defaults();

  private static Sites read(String file) {
    return SiteReader.read(
            file,
            ClaimsTest.class.getResourceAsStream("/claims/" + file),
            ReadOptions.defaults().withTsplibDistances(file.endsWith(".tsp")))
        .sites();
  }

  @Test
  void aTableOfFractionsNeedNotBeAMetric() {
    Sites sites = read("forbidden-edge.tsp");
    Tour poor = Patrol.tour(sites, DEFAULTS.withBackend(Backends.named("christofides")));
    assertThat(poor.length()).isGreaterThan(350);
    assertThat(poor.certificate().orElseThrow().lowerBound()).isBetween(340.0, 346.41 + 1e-9);
    assertThat(Patrol.tour(sites, DEFAULTS).length()).isCloseTo(346.41, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Partitions.class)
  void roundedDistancesGetOnlyTheBoundsThatHoldForThem(Partitions partitions) {
    CyclicSchedule schedule =
        Patrol.solve(read("rounded.tsp"), 3, DEFAULTS.withEps(0.01).withPartitions(partitions));
    assertThat(schedule.certificate().orElseThrow().lowerBound()).isLessThanOrEqualTo(3);
    if (partitions == Partitions.ALL || schedule.isCertified()) {
      assertThat(schedule.latency()).isEqualTo(3);
    }
    assertThat(schedule.lowerBoundAnySchedule()).hasValue(0);
  }

  @Test
  void arcsKeepTheirPrecisionAtTheAntipode() {
    CyclicSchedule schedule = Patrol.solve(read("antipode.csv"), 3);
    assertThat(schedule.latency()).isCloseTo(1.41715, within(1e-5));
    assertThat(schedule.certificate().orElseThrow().lowerBound()).isBetween(1.41, 1.41716);
  }

  @Test
  void subnormalDistancesGetAScheduleAndNoClaim() {
    CyclicSchedule schedule = Patrol.solve(read("subnormal.csv"), 3);
    assertThat(schedule.latency()).isEqualTo(6.36e-321);
    assertThat(schedule.certificate().orElseThrow().lowerBound()).isZero();
    assertThat(schedule.isSearchComplete()).isFalse();
  }

  @Test
  void aStoppedSearchIsCompleteOnlyWithTheOptimumInHand() {
    Sites sites = read("stopped.csv");
    for (int polls = 0; polls < 400; polls += 1 + polls / 4) {
      AtomicInteger left = new AtomicInteger(polls);
      CyclicSchedule schedule =
          Patrol.solve(
              sites, 4, DEFAULTS.withThreads(1).withCancellation(() -> left.decrementAndGet() < 0));
      assertThat(schedule.latency()).isCloseTo(0.163843, within(1e-6));
      assertThat(schedule.isSearchComplete()).isTrue();
    }
    assertThat(
            Patrol.solve(
                    sites,
                    4,
                    DEFAULTS.withPartitions(Partitions.ALL_BY_SEARCH).withCancellation(() -> true))
                .isSearchComplete())
        .isFalse();
  }

  @Test
  void aBoundAboveTheScheduleWithdrawsTheCertificateAndKeepsTheSchedule() {
    Sites honest = read("forbidden-edge.tsp");
    double[][] table = new double[honest.size()][];
    Arrays.setAll(
        table,
        a -> IntStream.range(0, table.length).mapToDouble(b -> honest.distance(a, b)).toArray());
    Sites lying = honest.measuredBy(Metric.ofTable(table, true));
    Tour tour = Patrol.tour(lying, DEFAULTS);
    assertThat(tour.fault().orElseThrow()).contains("diameter");
    assertThat(tour.certificate()).isEmpty();
    assertThat(Indices.sorted(tour.order())).isEqualTo(Indices.identity(14));
    assertThat(Patrol.solve(lying, 1).lowerBoundAnySchedule()).isEmpty();
  }
}
