package patrol.cyclic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Partitions;
import patrol.cyclic.Patrol;
import patrol.cyclic.bound.moats.Moats;
import patrol.cyclic.exact.TreeCover;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Goal;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Assumption;
import patrol.geometry.testing.Distances;
import patrol.geometry.testing.SubsetOracle;
import patrol.geometry.work.Execution;
import patrol.geometry.work.WorkBudget;

/** The fewest robots for a latency, and the counts behind it, against an oracle. */
public class FleetProperties implements Referee {
  private static final Options SERIAL = Options.defaults().withThreads(1);

  /** Returns a latency at which the fleet is about to change, or one between two such. */
  private static double latency(Sites sites, int robots, int where) {
    return SubsetOracle.latency(sites, robots) * List.of(1 + 1e-13, 1 - 1e-6, 1.1).get(where);
  }

  private static int fewest(Sites sites, double latency) {
    return IntStream.rangeClosed(1, sites.size())
        .filter(robots -> SubsetOracle.latency(sites, robots) <= latency)
        .findFirst()
        .orElseThrow();
  }

  @Property(tries = 400, seed = "41")
  void theFleetAndItsBoundEqualBruteForce(
      @ForAll Distances kind,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int n,
      @ForAll @IntRange(min = 1, max = 6) int robots,
      @ForAll @IntRange(max = 2) int where,
      @ForAll boolean proof) {
    Sites sites = kind.generate(n, seed);
    double latency = latency(sites, robots, where);
    // A latency of 0 has a witness only under the triangle inequality.
    boolean provable = latency > 0 || sites.metric().meets(Assumption.TRIANGLE_INEQUALITY);
    CyclicSchedule schedule =
        checked(
            sites,
            Patrol.fewestRobots(sites, latency, SERIAL.withProof(proof && provable)),
            latency);
    assertThat(schedule.robots()).isEqualTo(fewest(sites, latency));
    assertThat(schedule.robotsLowerBound()).hasValue(schedule.robots());
  }

  @Property(tries = 100, seed = "42")
  void theSearchWithNoShortcutFindsItToo(
      @ForAll SmallSetFamily family,
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int robots,
      @ForAll @IntRange(min = 1, max = 2) int where) {
    Sites sites = family.generate(8, 2, seed);
    double latency = latency(sites, robots, where);
    CyclicSchedule schedule =
        Patrol.fewestRobots(sites, latency, SERIAL.withPartitions(Partitions.ALL_BY_SEARCH));
    assertThat(schedule.robots()).isEqualTo(fewest(sites, latency));
    assertThat(schedule.fault()).isEmpty();
  }

  @Property(tries = 200, seed = "43")
  void noStepAsksForMoreRobotsThanAreNeeded(
      @ForAll Distances kind,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int robots,
      @ForAll @IntRange(max = 2) int where) {
    Sites sites = kind.generate(8, seed);
    double latency = latency(sites, robots, where);
    Assume.that(latency > 0);
    int fewest = fewest(sites, latency);
    assertThat(RawBounds.onFleet(this, sites, latency, 100))
        .allSatisfy((step, bound) -> assertThat(bound).as(step).isLessThanOrEqualTo(fewest));
  }

  /** Penalties that fall with the distance from a site nest the moats, and make many negative. */
  @Property(tries = 1500, seed = "44")
  void theMoatsCountTrulyUnderAnyPenalties(
      @ForAll Distances kind, @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int robots) {
    Sites sites = kind.generate(7, seed);
    double latency = latency(sites, robots, 0);
    Assume.that(latency > 0);
    SplittableRandom random = new SplittableRandom(seed);
    double slope = List.of(0.0, 0.7, 1.0, 1.3).get(random.nextInt(4));
    double noise = List.of(0.0, 0.05, 1.0).get(random.nextInt(3)) * latency;
    double[] penalty =
        IntStream.range(0, 7)
            .mapToDouble(site -> noise * random.nextDouble() - slope * sites.distance(0, site))
            .toArray();
    Edges tree =
        new Proximity(sites.metric(), Execution.SERIAL).spanningTree(penalty, Execution.SERIAL);
    int count = new Moats(tree, penalty).robots(latency);
    assertThat(count).isLessThanOrEqualTo(robots);
    Statistics.collect(count == robots);
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 30));
  }

  @Property(tries = 150, seed = "45")
  void onATreeTheTreeBoundIsTheOptimumAndHasItsSchedule(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 11) int n,
      @ForAll @IntRange(min = 2, max = 7) int robots) {
    Sites sites = Distances.TREE.generate(n, seed);
    double optimum = SubsetOracle.latencies(sites, robots)[robots];
    Assume.that(optimum > 0);
    StepResult result =
        new TreeCover()
            .run(
                RawBounds.poorState(sites, new Goal.LeastLatency(robots), 0, 0),
                new WorkBudget(1, Execution.SERIAL));
    assertThat(result.bound()).isBetween(optimum * (1 - 1e-10), optimum);
    double[] best =
        result.schedule().tours().stream()
            .mapToDouble(tour -> SubsetOracle.latencies(sites.subset(tour), 1)[1])
            .toArray();
    assertThat(Allocation.latency(best, robots)).isCloseTo(optimum, within(1e-10 * optimum));
  }

  /**
   * Five dead ends of 24 sites a unit apart start 10 from their centre. A robot covers six in a
   * latency of 10, and no cycle through the centre can do as well.
   */
  @Test
  void anAscentForTheFleetFindsWhatTheToursPenaltiesMiss() {
    double[][] points = new double[120][];
    Arrays.setAll(
        points,
        site ->
            new double[] {
              (10 + site / 5) * Math.cos(1.25 * (site % 5)),
              (10 + site / 5) * Math.sin(1.25 * (site % 5))
            });
    Map<String, Double> bounds = RawBounds.of(this, Sites.of(points), 20, 8, 0, 1000);
    assertThat(bounds.get("FleetMoatBound")).isBetween(9.7, 10.0);
    assertThat(bounds.get("MoatBound")).isLessThan(9);
  }

  @Test
  void aLatencyOfZeroTakesARobotForEachPlace() {
    double far = Double.POSITIVE_INFINITY;
    for (Sites sites :
        List.of(
            Sites.of(1, new double[] {4, 7, 4}),
            Sites.ofDistances(new double[][] {{0, 3, 0}, {3, 0, far}, {0, far, 0}}))) {
      CyclicSchedule schedule =
          checked(sites, Patrol.fewestRobots(sites, 0, SERIAL.withProof(true)), 0);
      assertThat(schedule.robots()).isEqualTo(2);
      assertThat(schedule.robotsLowerBound()).hasValue(2);
    }
  }
}
