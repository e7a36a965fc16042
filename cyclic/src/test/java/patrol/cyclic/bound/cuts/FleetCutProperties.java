package patrol.cyclic.bound.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.cyclic.bound.RawBounds;
import patrol.cyclic.bound.Referee;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.index.Places;
import patrol.geometry.testing.Distances;
import patrol.geometry.testing.SubsetOracle;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/** The cuts on the cycles of a fleet, against the optimum from the tables of all subsets. */
public class FleetCutProperties implements Referee {
  /** Leaves room for the oracle's own rounding. */
  private static final double ROUNDING = 1 + 1e-13;

  private StepResult run(Sites sites, Goal goal, double floor, double work) {
    RunState state = RawBounds.poorState(sites, goal, floor, 0);
    Step step = new FleetCuts();
    Assume.that(step.applies(state) && step.whyUnavailable().isEmpty());
    StepResult result = step.run(state, new WorkBudget(work, Execution.SERIAL));
    RawBounds.confirm(this, step, state, result);
    return result;
  }

  private static Sites distinct(Sites sites) {
    return sites.subset(new Places(sites.metric(), Execution.SERIAL).representatives());
  }

  /**
   * It starts from a poor schedule and must find the best one itself. A floor just below the
   * optimum makes the most sets short, and so tests that rule hardest.
   */
  @Property(tries = 80, seed = "53")
  void theBoundClosesOnTheOptimumAndNeverPassesIt(
      @ForAll Distances kind,
      @ForAll long seed,
      @ForAll @IntRange(min = 11, max = 13) int n,
      @ForAll @IntRange(min = 2, max = 4) int robots,
      @ForAll boolean highFloor) {
    Sites sites = distinct(kind.generate(n, seed));
    double optimum = SubsetOracle.latencies(sites, robots)[robots];
    Assume.that(optimum > 1e-250 && optimum < 1e250);
    double bound =
        run(sites, new Goal.LeastLatency(robots), (highFloor ? 0.9999 : 0.7) * optimum, 1e5)
            .bound();
    assertThat(bound).isLessThanOrEqualTo(optimum * ROUNDING);
    Statistics.collect(bound > optimum * (1 - 1e-9));
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 95));
  }

  /**
   * Two islands of three rows each, where combs bite. With the islands far apart, a cut that joined
   * them or took an island as a tooth would lift the bound far above the optimum.
   */
  @Property(tries = 12, seed = "54")
  void closedIslandsAreNotJoined(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int robots) {
    Random random = new Random(seed);
    double[][] points = new double[24][];
    Arrays.setAll(
        points,
        site ->
            new double[] {
              site / 12 * 64 + site % 4 + random.nextDouble(0.1),
              1.3 * (site % 12 / 4) + random.nextDouble(0.1)
            });
    Sites sites = Sites.of(points);
    double[] left = SubsetOracle.latencies(sites.subset(Indices.identity(12)), robots);
    double[] right =
        SubsetOracle.latencies(sites.subset(IntStream.range(12, 24).toArray()), robots);
    double optimum =
        IntStream.range(1, robots)
            .mapToDouble(share -> Math.max(left[share], right[robots - share]))
            .min()
            .orElseThrow();
    assertThat(run(sites, new Goal.LeastLatency(robots), 0.9 * optimum, 1e5).bound())
        .isBetween(optimum * (1 - 1e-9), optimum * ROUNDING);
  }

  /** With many robots on few roads, dead ends are cut up and robots idle. */
  @Tag("long")
  @Property(tries = 60, seed = "58")
  void theBoundHoldsWhereManyRobotsShareARoad(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int roads,
      @ForAll @IntRange(min = 3, max = 6) int robots) {
    Random random = new Random(seed);
    double[][] points = new double[13][];
    Arrays.setAll(
        points,
        site -> {
          double along = random.nextDouble();
          double angle = 2.1 * (site % roads);
          return new double[] {
            along * Math.cos(angle) + 0.005 * random.nextDouble(),
            along * Math.sin(angle) + 0.005 * random.nextDouble()
          };
        });
    Sites sites = Sites.of(points);
    double optimum = SubsetOracle.latencies(sites, robots)[robots];
    assertThat(run(sites, new Goal.LeastLatency(robots), 0.9999 * optimum, 3000).bound())
        .isLessThanOrEqualTo(optimum * ROUNDING);
  }

  /**
   * On a line the greedy cover is the optimum. The cuts come near it only by counting idle time.
   */
  @Tag("long")
  @Property(tries = 6, seed = "59")
  void onALongLineTheBoundIsNearTheGreedyCover(@ForAll long seed) {
    double[] along = new Random(seed).doubles(100).sorted().toArray();
    int robots = 12;
    double low = 0;
    double optimum = 1;
    while (optimum - low > 1e-12) {
      double latency = (low + optimum) / 2;
      int needed = 0;
      double covered = -1;
      for (double x : along) {
        if (x > covered) {
          needed++;
          covered = x + latency / 2;
        }
      }
      low = needed > robots ? latency : low;
      optimum = needed > robots ? optimum : latency;
    }
    RunState poor =
        RawBounds.poorState(Sites.of(1, along), new Goal.LeastLatency(robots), 0.999 * optimum, 0);
    // The ceiling is just above the optimum, so a false cut would show as a bound that reaches it.
    RunState state =
        new RunState(
            poor.groups(),
            poor.goal(),
            new Schedule(poor.best().snapshots(), 1.001 * optimum),
            poor.bound(),
            0,
            0,
            Double.POSITIVE_INFINITY,
            false,
            cost -> {});
    Step step = new FleetCuts();
    Assume.that(step.whyUnavailable().isEmpty());
    StepResult result = step.run(state, new WorkBudget(3000, Execution.SERIAL));
    RawBounds.confirm(this, step, state, result);
    assertThat(result.bound()).isBetween(0.9 * optimum, optimum * ROUNDING);
  }

  /** These are past the solver's own tables, which end at 16 sites. */
  @Tag("long")
  @Property(tries = 18, seed = "55")
  void everySmallSetIsProvedOptimal(
      @ForAll SmallSetFamily family,
      @ForAll long seed,
      @ForAll @IntRange(min = 18, max = 24) int n,
      @ForAll @IntRange(min = 1, max = 4) int robots,
      @ForAll boolean proof) {
    Sites sites = family.generate(n, 2, seed);
    CyclicSchedule schedule =
        checked(sites, Patrol.solve(sites, robots, Options.defaults().withEps(0).withProof(proof)));
    Assume.that(schedule.skipped().isEmpty());
    assertThat(schedule.isCertified()).isTrue();
    assertThat(schedule.robots()).isEqualTo(robots);
  }
}
