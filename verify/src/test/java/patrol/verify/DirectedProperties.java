package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.testing.SubsetOracle;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.heldkarp.Potentials;
import patrol.verify.kit.BruteForce;
import patrol.verify.proof.ProofCheck;

/** Directed distances: the solver against tables over all subsets, and the checker against both. */
class DirectedProperties {
  enum Kind {
    /** Shortest paths of a complete graph. */
    DENSE,
    /** A one-way ring with a few two-way and one-way chords, some of no length. */
    ONE_WAY,
    /** Points on a slope, where the way up is longer, with dwells. */
    HILL,
    /** A table taken as it is, with many zeros. */
    NOT_METRIC;

    Sites generate(int n, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] xy = random.doubles(2L * n).toArray();
      double[][] table = new double[n][n];
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          table[a][b] =
              a == b
                  ? 0
                  : switch (this) {
                    case DENSE -> random.nextDouble(1, 20);
                    case ONE_WAY ->
                        b == (a + 1) % n || random.nextInt(n) == 0
                            ? random.nextInt(9)
                            : Double.POSITIVE_INFINITY;
                    case HILL ->
                        Math.hypot(xy[a] - xy[b], xy[n + a] - xy[n + b])
                            + 2 * Math.max(0, xy[b] - xy[a])
                            + random.nextDouble(0.05);
                    case NOT_METRIC -> Math.max(0, random.nextInt(-4, 30));
                  };
        }
      }
      Sites sites = Sites.ofDirectedDistances(table);
      return this == NOT_METRIC
          ? sites.measuredBy(Metric.ofTable(table, false))
          : this == HILL ? sites.withDwell(random.doubles(n, 0, 0.2).toArray()) : sites;
    }
  }

  private static Options options(long seed, boolean proof) {
    return Options.defaults().withSeed(seed).withThreads(1).withEps(0.02).withProof(proof);
  }

  private static ProofCheck confirmed(Sites sites, CyclicSchedule schedule) {
    assertThat(schedule.fault()).isEmpty();
    assertThat(Simulator.simulate(sites, schedule).problems()).isEmpty();
    ProofCheck check =
        ProofCheck.run(sites, schedule.certificate().orElseThrow().proof().orElseThrow());
    assertThat(check.problem()).isEmpty();
    assertThat(check.lowerBound(schedule.robots()))
        .isGreaterThanOrEqualTo(schedule.certificate().orElseThrow().lowerBound());
    return check;
  }

  @Property(tries = 200, seed = "1")
  void smallSetsAreSolvedAndProvedAsBruteForceHasThem(
      @ForAll long seed,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 2, max = 8) int n,
      @ForAll @IntRange(min = 1, max = 4) int robots) {
    Sites sites = kind.generate(n, seed);
    double best = BruteForce.cyclicLatency(sites, robots);
    CyclicSchedule schedule = Patrol.solve(sites, robots, options(seed, true));

    assertThat(confirmed(sites, schedule).lowerBound(robots)).isBetween(best / 1.021, best);
    assertThat(schedule.latency()).isBetween(best * (1 - 1e-12), best * 1.021);
  }

  /** Here no exact step can run, so the bounds are those of the table and the multipliers. */
  @Tag("long")
  @Property(tries = 16, seed = "2")
  void noBoundExceedsTheOptimumOfSeventeenSites(
      @ForAll long seed,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 1, max = 2) int robots,
      @ForAll boolean proof) {
    Sites sites = kind.generate(17, seed);
    double best = SubsetOracle.latency(sites, robots);
    CyclicSchedule schedule = Patrol.solve(sites, robots, options(seed, proof).withEps(0.1));

    assertThat(schedule.certificate().orElseThrow().lowerBound())
        .isLessThanOrEqualTo(best * (1 + 1e-12));
    assertThat(schedule.latency()).isBetween(best * (1 - 1e-12), best * 1.1);
    if (proof) {
      assertThat(confirmed(sites, schedule).lowerBound(robots)).isLessThanOrEqualTo(best);
    }
  }

  @Tag("long")
  @Property(tries = 24, seed = "3")
  void theFewestRobotsAreNeverOverstated(
      @ForAll long seed,
      @ForAll Kind kind,
      @ForAll @IntRange(min = 5, max = 40) int n,
      @ForAll @IntRange(min = 2, max = 9) int robots) {
    Sites sites = kind.generate(n, seed);
    double latency = Patrol.solve(sites, robots, options(seed, false).withBound(false)).latency();
    CyclicSchedule fewest = Patrol.fewestRobots(sites, latency, options(seed, true).withEps(0.3));

    assertThat(fewest.latency()).isLessThanOrEqualTo(latency * (1 + 1e-12));
    assertThat(confirmed(sites, fewest).robotsLowerBound(latency))
        .isBetween(fewest.robotsLowerBound().orElseThrow(), robots);
  }

  @Property(tries = 150, seed = "4")
  void theRawBoundsOfThePotentialsAreBelowEveryCycle(
      @ForAll long seed, @ForAll Kind kind, @ForAll @IntRange(min = 2, max = 8) int n) {
    Sites sites = kind.generate(n, seed).withDwell(0);
    Potentials potentials = Potentials.of(sites.metric(), Execution.SERIAL);
    Sites table =
        sites.measuredBy(Potentials.table(sites.metric(), potentials.mended(), Execution.SERIAL));

    assertThat(potentials.tourBound())
        .isBetween(0.6 * BruteForce.tourLength(sites) - 0.1, BruteForce.tourLength(sites));
    for (int robots = 1; robots <= 3; robots++) {
      assertThat(BruteForce.cyclicLatency(table, robots))
          .isLessThanOrEqualTo(BruteForce.cyclicLatency(sites, robots) * (1 + 1e-14));
    }
  }

  /** The way round is 3 in one direction and 6 in the other. */
  private static final Sites RING =
      Sites.ofDirectedDistances(new double[][] {{0, 1, 2}, {2, 0, 1}, {1, 2, 0}});

  private static ProofCheck check(Sites sites, String potentials, String claim) {
    return ProofCheck.run(
        sites,
        "{'version':3,'potentials':[%s],'chains':[],'claims':[{%s}]}"
            .formatted(potentials, claim)
            .replace('\'', '"'));
  }

  @Example
  void aFalseDirectedClaimIsRefused() {
    String exact = "'robots':1,'latency':%s,'by':'exact-directed','sites':[%s]";
    String heldKarp =
        "'robots':%s,'latency':%s,'by':'directed-held-karp','sites':[0,1,2],'leaving':[%s],'entering':[0,0,0]";
    double[][] table = {{0, 1, 9}, {9, 0, 1}, {1, 8, 0}};
    Sites notMetric = Sites.ofDirectedDistances(table).measuredBy(Metric.ofTable(table, false));

    assertThat(check(RING, "0,0,0", exact.formatted(2.9, "0,1,2")).lowerBound(1)).isEqualTo(3);
    assertThat(check(RING, "0,0,0", heldKarp.formatted(1, 2.9, "0,0,0")).lowerBound(1))
        .isEqualTo(3);
    assertThat(
            List.of(
                check(RING, "0,0,0", exact.formatted(3.1, "0,1,2")),
                check(notMetric, "0,0,0", exact.formatted(5, "0,1")),
                check(RING, "0,0,0", heldKarp.formatted(1, 3.1, "0,0,0")),
                check(RING, "0,0,0", heldKarp.formatted(1, 3.1, "5,5,5")),
                check(RING, "0,0,0", heldKarp.formatted(2, 2.9, "0,0,0")),
                check(RING, "0,0,0", heldKarp.formatted(1, 2.9, "0,0")),
                check(RING, "0,0", exact.formatted(2.9, "0,1,2")),
                check(RING, "0,9,0", exact.formatted(2.9, "0,1,2")),
                ProofCheck.run(
                    RING,
                    new double[] {1, 1, 1},
                    "{\"version\":3,\"potentials\":[0,0,0],\"chains\":[],\"claims\":[]}")))
        .allSatisfy(refused -> assertThat(refused.problem()).isPresent());
  }

  @Example
  void thePapersFactorIsNotClaimedWithDirection() {
    CyclicSchedule schedule = Patrol.solve(RING, 2, options(1, true));

    assertThat(schedule.lowerBoundAnySchedule()).hasValue(0);
    assertThat(confirmed(RING, schedule).lowerBoundAnySchedule(2)).isZero();
  }
}
