package patrol.cyclic.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.testing.Distances;
import patrol.geometry.testing.SubsetOracle;
import patrol.geometry.work.Indices;
import patrol.ptas.backend.Backends;

/** The bounds past the sizes that brute force and the solver's own exact methods reach. */
@Tag("long")
public class LargeBoundsTest implements Referee {
  /** Leaves room for the oracles' own rounding. */
  private static final double ROUNDING = 1 + 1e-13;

  private void assertSound(Sites sites, int robots, double optimum) {
    assertThat(RawBounds.of(this, sites, robots, 0.6 * optimum, 0.01, 300))
        .isNotEmpty()
        .allSatisfy(
            (step, bound) -> assertThat(bound).as(step).isLessThanOrEqualTo(optimum * ROUNDING));
    CyclicSchedule schedule = Patrol.solve(sites, robots, Options.defaults().withEps(0.1));
    assertThat(schedule.fault()).isEmpty();
    assertThat(schedule.certificate().orElseThrow().lowerBound())
        .isLessThanOrEqualTo(optimum * ROUNDING);
    assertThat(schedule.latency() * ROUNDING).isGreaterThanOrEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN,20,2",
    "GEOGRAPHIC,19,2",
    "MATRIX,18,2",
    "ROUNDED,18,2",
    "NOT_METRIC,17,2",
    "EUCLIDEAN,17,4",
    "GRAPH,17,3",
    "ANTIPODAL,17,3"
  })
  void seventeenToTwentySites(Distances kind, int n, int mostRobots) {
    Sites sites = kind.generate(n, n + mostRobots);
    double[] optima = SubsetOracle.latencies(sites, mostRobots);
    for (int robots = 1; robots <= mostRobots; robots++) {
      assertSound(sites, robots, optima[robots]);
    }
  }

  private static Sites shuffled(double[][] points) {
    Collections.shuffle(Arrays.asList(points), new Random(points.length));
    return Sites.of(points);
  }

  /** No edge is shorter than 1, and a lattice with an even side has a tour of such edges. */
  @ParameterizedTest
  @CsvSource({"6,7", "8,9", "12,25"})
  void lattices(int width, int height) {
    double[][] points = new double[width * height][];
    Arrays.setAll(points, site -> new double[] {site % width, site / width});
    assertSound(shuffled(points), 1, points.length);
  }

  /** The best tour of sites in convex position is their hull. */
  @ParameterizedTest
  @ValueSource(ints = {42, 130, 700})
  void convexPosition(int n) {
    double[][] points =
        new Random(n)
            .doubles(n, 0, 2 * Math.PI)
            .sorted()
            .mapToObj(angle -> new double[] {3 * Math.cos(angle), Math.sin(angle)})
            .toArray(double[][]::new);
    Sites inOrder = Sites.of(points);
    double hull =
        IntStream.range(0, n).mapToDouble(site -> inOrder.distance(site, (site + 1) % n)).sum();
    assertSound(shuffled(points), 1, hull);
  }

  /** No cycle can afford to join two far islands, so each is an instance for brute force. */
  @ParameterizedTest
  @CsvSource({"4,7", "6,18", "25,40", "25,90"})
  void islands(int count, int robots) {
    int size = 7;
    List<Sites> islands =
        IntStream.range(0, count)
            .mapToObj(i -> SmallSetFamily.values()[i % 3].generate(size, 2, i + robots))
            .toList();
    int[] fleet = Indices.filled(count, 1);
    double[] latency =
        islands.stream().mapToDouble(island -> SubsetOracle.latency(island, 1)).toArray();
    for (int left = robots - count; left > 0; left--) {
      int worst =
          IntStream.range(0, count).reduce((a, b) -> latency[b] > latency[a] ? b : a).orElseThrow();
      latency[worst] = SubsetOracle.latency(islands.get(worst), ++fleet[worst]);
    }
    double[][] points = new double[count * size][];
    Arrays.setAll(
        points,
        site ->
            new double[] {
              islands.get(site / size).coordinate(site % size, 0) + 512 * (site / size % 5),
              islands.get(site / size).coordinate(site % size, 1) + 512 * (site / size / 5)
            });
    // Moving an island rounds its coordinates.
    double optimum = Arrays.stream(latency).max().orElseThrow();
    Sites sites = shuffled(points);
    assertThat(RawBounds.of(this, sites, robots, 0.6 * optimum, 0.01, 300))
        .allSatisfy(
            (step, bound) -> assertThat(bound).as(step).isLessThanOrEqualTo(optimum + 1e-10));
    CyclicSchedule schedule = Patrol.solve(sites, robots, Options.defaults().withEps(0.1));
    assertThat(schedule.fault()).isEmpty();
    assertThat(schedule.certificate().orElseThrow().lowerBound())
        .isLessThanOrEqualTo(optimum + 1e-10);
    assertThat(schedule.latency()).isBetween(optimum - 1e-10, 1.1 * optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN,60,1",
    "EUCLIDEAN,90,9",
    "GEOGRAPHIC,70,5",
    "GRAPH,60,12",
    "ROUNDED,50,1",
    "MATRIX,45,3"
  })
  void noRunsBoundIsAboveAnothersLatency(Distances kind, int n, int robots) {
    Sites sites = kind.generate(n, n);
    Options options = Options.defaults().withEps(0.15);
    List<CyclicSchedule> runs =
        Stream.of(
                options,
                options.withSeed(2).withEps(0.08).withProof(true),
                options.withBackend(Backends.named("christofides")).withEps(0.3))
            .map(each -> checked(sites, Patrol.solve(sites, robots, each)))
            .toList();
    double reached =
        runs.stream().mapToDouble(CyclicSchedule::latency).min().orElseThrow() * ROUNDING;
    assertThat(runs)
        .allSatisfy(
            run ->
                assertThat(run.certificate().orElseThrow().lowerBound())
                    .isLessThanOrEqualTo(reached));
    assertThat(RawBounds.of(this, sites, robots, 0, 0.01, 300))
        .allSatisfy((step, bound) -> assertThat(bound).as(step).isLessThanOrEqualTo(reached));
  }
}
