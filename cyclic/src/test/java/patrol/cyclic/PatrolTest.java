package patrol.cyclic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.cyclic.loop.StepReport;
import patrol.geometry.InputException;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.work.Indices;
import patrol.ptas.NoTourException;
import patrol.ptas.backend.BackendOptions;
import patrol.ptas.backend.Backends;

class PatrolTest {
  private static final Options DEFAULTS = Options.defaults();

  private static List<String> describe(CyclicSchedule schedule) {
    return schedule.cycles().stream()
        .map(cycle -> cycle.robots() + Arrays.toString(cycle.sites()))
        .toList();
  }

  @Test
  void handlesTheSmallestInstances() {
    assertThat(Patrol.solve(Sites.of(new double[][] {{7}}), 1).latency()).isZero();
    Sites twoPlaces = Sites.of(new double[][] {{0, 0}, {3, 4}, {-0.0, 0}});
    assertThat(Patrol.solve(twoPlaces, 1).latency()).isEqualTo(10);
    CyclicSchedule parked = Patrol.solve(twoPlaces, 2);
    assertThat(describe(parked)).containsExactly("1[0, 2]", "1[1]");
    assertThat(parked.certificate().orElseThrow().gap()).isZero();
  }

  /**
   * The length over the latency overflows in each case. The last pair is too near to be parked for
   * that alone.
   */
  @ParameterizedTest
  @CsvSource({"1,1e-307,1,40", "1,4.9e-324,1,40", "1e150,1e-200,1,40", "1e150,1e-200,1e-250,39"})
  void aLatencyFarBelowTheDistancesParksARobotAtEachPlace(
      double scale, double latency, double near, int robots) {
    double[] points =
        Arrays.stream(RandomSites.UNIFORM.generate(40, 2, 1).metric().points())
            .map(x -> x * scale)
            .toArray();
    System.arraycopy(new double[] {0, 0, near, 0}, 0, points, 0, 4);
    CyclicSchedule fleet = Patrol.fewestRobots(Sites.of(2, points), latency);
    assertThat(fleet.robots()).isEqualTo(robots);
    assertThat(fleet.robotsLowerBound()).hasValue(robots);
  }

  @Test
  void anEasyRunEndsWithoutTheSearchesAndANarrowGapGetsTheFullTour() {
    Sites sites = RandomSites.UNIFORM.generate(600, 2, 1);
    CyclicSchedule easy = Patrol.solve(sites, 4);
    assertThat(easy.certificate().orElseThrow().gap()).isLessThan(0.015);
    assertThat(easy.report().steps())
        .extracting(StepReport::name)
        .doesNotContain("full tour", "clusters", "fleet search");
    assertThat(Patrol.solve(sites, 4, DEFAULTS.withEps(0.012)).report().parameters().get("kicks"))
        .isGreaterThan(4 * easy.report().parameters().get("kicks"));
  }

  @Test
  void spacesRobotsEvenly() {
    assertThat(
            Patrol.solve(Sites.of(new double[][] {{0}, {1}, {2}, {3}, {4}, {100}}), 3)
                .cycles()
                .stream()
                .mapToInt(Cycle::robots)
                .sum())
        .isEqualTo(3);
    assertThat(Cycle.of(Sites.of(new double[][] {{0}, {6}}), new int[] {0, 1}, 3).offsets())
        .containsExactly(0, 4, 8);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({"CLUSTERED,300,2,7", "GRID,2000,3,3", "UNIFORM,21000,2,4"})
  void oneSeedGivesOneCertifiedResultOnAnyThreads(
      RandomSites kind, int sites, int dimension, int robots) {
    Sites all = kind.generate(sites, dimension, 1);
    Options quick =
        DEFAULTS
            .withBackend(Backends.named("ptas", BackendOptions.defaults().withKicks(30)))
            .withEps(0.1);
    CyclicSchedule serial = Patrol.solve(all, robots, quick.withThreads(1));
    CyclicSchedule parallel = Patrol.solve(all, robots, quick.withThreads(3));
    assertThat(describe(parallel)).isEqualTo(describe(serial));
    assertThat(parallel.certificate().orElseThrow().lowerBound())
        .isEqualTo(serial.certificate().orElseThrow().lowerBound());
    assertThat(serial.isCertified()).isTrue();
  }

  @Test
  void withoutKicksEveryGainIsTheDps() {
    Tour tour =
        Patrol.tour(
            RandomSites.UNIFORM.generate(1500, 2, 1),
            DEFAULTS.withBackend(
                Backends.named("ptas", BackendOptions.defaults().withKicks(0).withShifts(4))));
    assertThat(tour.report().dpOwnGain())
        .isPositive()
        .isEqualTo(tour.report().dpGain())
        .isCloseTo(tour.report().guideLength().orElseThrow() - tour.length(), within(1e-9));
  }

  @Test
  void theDpsShareIsPartOfTheWholeGain() {
    Tour tour = Patrol.tour(RandomSites.UNIFORM.generate(1500, 2, 2), DEFAULTS);
    assertThat(tour.report().dpGain())
        .isStrictlyBetween(0.0, 0.9 * (tour.report().guideLength().orElseThrow() - tour.length()));
    assertThat(
            Patrol.tour(
                    RandomSites.UNIFORM.generate(200, 2, 2),
                    DEFAULTS.withBackend(Backends.named("local")))
                .report()
                .dpRuns())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "UNIFORM,700,2,0.03",
    "CLUSTERED,400,3,0.04",
    "UNIFORM,150,7,0.03",
    "UNIFORM,200,1,1e-6",
    "GRID,400,2,0.02"
  })
  void theDpAloneMeetsEpsInAnyDimensionAndOnAnyThreads(
      RandomSites kind, int n, int dimension, double eps) {
    Sites sites = kind.generate(n, dimension, 4);
    Options dp = DEFAULTS.withBackend(Backends.named("dp")).withEps(eps);
    Tour tour = Patrol.tour(sites, dp.withThreads(3));
    assertThat(tour.certificate().orElseThrow().isCertified()).isTrue();
    assertThat(tour.report().guideLength()).isEmpty();
    assertThat(Patrol.tour(sites, dp.withThreads(1)).order()).isEqualTo(tour.order());
  }

  @Test
  void theDpAloneRunsThePinnedRoundsAndHasATourEvenIfStoppedAtOnce() {
    Sites sites = RandomSites.UNIFORM.generate(300, 2, 1);
    Options pinned =
        DEFAULTS.withBackend(
            Backends.named("dp", BackendOptions.defaults().withShifts(3).withStates(20)));
    Tour tour = Patrol.tour(sites, pinned.withEps(0));
    assertThat(tour.report().parameters()).containsEntry("shifts", 3).containsEntry("states", 20);
    assertThat(tour.report().provenance().lengths()).hasSize(4).endsWith(tour.length());
    assertThat(Patrol.tour(sites, pinned.withCancellation(() -> true)).length())
        .isGreaterThan(tour.length());
  }

  /** The exact method's tour would be shorter than one round with one state can make it. */
  @Test
  void theDpAloneTakesNoOrderFromAnotherSearch() {
    Sites sites = RandomSites.UNIFORM.generate(12, 5, 1);
    Options feeble =
        DEFAULTS
            .withBackend(
                Backends.named("dp", BackendOptions.defaults().withStates(1).withCandidates(1)))
            .withEps(0);
    CyclicSchedule schedule = Patrol.solve(sites, 1, feeble);
    assertThat(schedule.latency())
        .isGreaterThan(1.001 * schedule.certificate().orElseThrow().lowerBound());
  }

  @Test
  void mergingIsNotCountedAsTheDpsOwnGain() {
    BackendReport report = Patrol.tour(RandomSites.UNIFORM.generate(1500, 2, 2), DEFAULTS).report();
    assertThat(report.dpOwnGain()).isStrictlyBetween(0.0, report.dpGain());
  }

  @Test
  void aTimeLimitGivesAValidShorterTour() {
    Sites sites = RandomSites.UNIFORM.generate(600, 2, 3);
    Options unbounded = DEFAULTS.withBound(false);
    // The clock only has to allow one population, which the cancellation then ends.
    AtomicInteger polls = new AtomicInteger(40_000);
    Tour bred =
        Patrol.tour(
            sites,
            unbounded
                .withThreads(1)
                .withTimeLimit(Duration.ofHours(1))
                .withCancellation(() -> polls.decrementAndGet() < 0));
    Tour descended =
        Patrol.tour(
            sites,
            unbounded.withBackend(Backends.named("local", BackendOptions.defaults().withKicks(0))));
    assertThat(bred.length()).isLessThan(0.998 * descended.length());
  }

  @Test
  void aroraRaisesOnlyWhatIsNotPinned() {
    Sites sites = RandomSites.UNIFORM.generate(25, 2, 3);
    Options arora =
        DEFAULTS.withBackend(
            Backends.named("arora", BackendOptions.defaults().withPortals(2).withCrossings(4)));
    Tour lax = Patrol.tour(sites, arora.withEps(1));
    Tour strict = Patrol.tour(sites, arora.withEps(0));
    assertThat(strict.length()).isLessThan(lax.length());
    assertThat(strict.report().parameters())
        .containsEntry("portals", 2)
        .containsEntry("crossings", 4);
    assertThat(strict.report().parameters().get("shifts"))
        .isGreaterThan(lax.report().parameters().get("shifts"));
  }

  @Test
  void aroraRefusesTablesThatCannotFitAndSaysWhenThereIsNoTour() {
    Sites sites = RandomSites.UNIFORM.generate(200, 2, 1);
    assertThatThrownBy(
            () ->
                Patrol.tour(
                    sites,
                    DEFAULTS.withBackend(
                        Backends.named(
                            "arora", BackendOptions.defaults().withPortals(64).withCrossings(12)))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("states")
        .hasMessageContaining("would fit");
    assertThatThrownBy(
            () ->
                Patrol.tour(
                    sites,
                    DEFAULTS.withBackend(
                        Backends.named(
                            "arora",
                            BackendOptions.defaults()
                                .withPortals(1)
                                .withCrossings(2)
                                .withShifts(1)))))
        .isInstanceOf(NoTourException.class);
  }

  @Test
  void aPoorBackendIsNotSwappedAndNotCertified() {
    CyclicSchedule schedule =
        Patrol.solve(
            RandomSites.UNIFORM.generate(60, 2, 1),
            1,
            DEFAULTS.withBackend(request -> IntStream.range(0, 60).map(i -> 7 * i % 60).toArray()));
    assertThat(schedule.isCertified()).isFalse();
    assertThat(schedule.certificate().orElseThrow().gap()).isGreaterThan(1);
    assertThatThrownBy(
            () ->
                Patrol.tour(
                    RandomSites.GRID.generate(9, 2, 1),
                    DEFAULTS.withBackend(request -> new int[9])))
        .hasMessageContaining("each of its 9 sites once");
  }

  @Test
  void cancellingGivesTheBestScheduleSoFar() {
    AtomicBoolean heard = new AtomicBoolean();
    Options options =
        DEFAULTS
            .withEps(0)
            .withTimeLimit(Duration.ofHours(1))
            .withProgress((value, bound) -> heard.set(true))
            .withCancellation(heard::get);
    CyclicSchedule schedule = Patrol.solve(RandomSites.UNIFORM.generate(3000, 2, 1), 5, options);
    assertThat(
            schedule.cycles().stream()
                .flatMapToInt(cycle -> Arrays.stream(cycle.sites()))
                .sorted()
                .toArray())
        .isEqualTo(Indices.identity(3000));
    assertThat(schedule.isSearchComplete()).isFalse();
  }

  @Tag("long")
  @Test
  void hundredsOfRobotsBeatOneTour() {
    Sites sites = RandomSites.CLUSTERED.generate(300, 2, 1);
    CyclicSchedule schedule = Patrol.solve(sites, 200, DEFAULTS.withBound(false));
    assertThat(schedule.latency()).isLessThan(0.8 * Patrol.tour(sites, DEFAULTS).length() / 200);
    assertThat(schedule.certificate()).isEmpty();
    assertThat(schedule.lowerBoundAnySchedule()).isEmpty();
  }

  @Tag("long")
  @Test
  void deadEndsAreCutIntoShortCyclesAndThatIsProved() {
    Sites sites = RandomSites.SPURS.generate(400, 2, 3);
    CyclicSchedule schedule = Patrol.solve(sites, 50);
    // One tour is about 3 long.
    assertThat(schedule.latency()).isLessThan(0.92 * 3 / 50);
    assertThat(schedule.isCertified()).isTrue();
    CyclicSchedule fleet = Patrol.fewestRobots(sites, 1.03 * schedule.latency());
    assertThat(fleet.robots()).isLessThanOrEqualTo(50);
    assertThat(fleet.robotsLowerBound().orElseThrow()).isGreaterThan(45);
  }

  @Test
  void optionsAreCopiedAndChecked() {
    assertThat(DEFAULTS.withEps(0.5).eps).isEqualTo(0.5);
    assertThat(DEFAULTS.eps).isEqualTo(0.05);
    assertThatThrownBy(() -> DEFAULTS.withEps(Double.NaN)).isInstanceOf(InputException.class);
  }

  @Tag("long")
  @Test
  void aThinStripEnds() {
    double[] points = new Random(1).doubles(1000).toArray();
    Arrays.setAll(points, i -> i % 2 == 0 ? 1000 * points[i] : points[i]);
    assertThat(Patrol.solve(Sites.of(2, points), 3, DEFAULTS.withEps(0.1)).isCertified()).isTrue();
  }
}
