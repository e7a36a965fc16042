package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import patrol.cyclic.bound.RawBounds;
import patrol.cyclic.bound.anyschedule.PathCover;
import patrol.cyclic.bound.anyschedule.ZoneBound;
import patrol.cyclic.bound.anyschedule.Zones;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.geometry.Sites;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;
import patrol.geometry.work.WorkBudget;
import patrol.verify.kit.BruteForce;
import patrol.verify.paper.Decision;
import patrol.verify.paper.SmallMetrics;

/** The zones against the decision procedure, which knows the schedules that are not cyclic. */
class ZoneProperties {
  private static Decision.Answer decide(Sites sites, int robots, long latency) {
    return Decision.of(sites, robots, latency).answer();
  }

  /** Returns the least whole latency that any schedule reaches. */
  private static long leastLatency(Sites sites, int robots) {
    long latency = (long) Math.ceil(BruteForce.cyclicLatency(sites, robots));
    while (latency > 0 && decide(sites, robots, latency - 1) == Decision.Answer.FEASIBLE) {
      latency--;
    }
    assertThat(decide(sites, robots, latency - 1)).isEqualTo(Decision.Answer.INFEASIBLE);
    return latency;
  }

  private static Zones zones(Sites sites, double[] penalty) {
    return new Zones(
        new Proximity(sites.metric(), Execution.SERIAL).spanningTree(penalty, Execution.SERIAL),
        penalty);
  }

  /** Penalties that fall with the distance from a site put some zones inside others. */
  @Property(tries = 100, seed = "56")
  void noPenaltiesRefuteAScheduleThatExists(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int robots) {
    Sites sites = SmallMetrics.random(6, 6, 1, seed).get(0).orElseThrow();
    long latency = leastLatency(sites, robots);
    Random random = new Random(seed);
    int most = 0;
    for (int trial = 0; trial < 60; trial++) {
      double slope = List.of(0.0, 0.0, 0.7, 1.3).get(trial % 4);
      double noise = List.of(0.0, 0.1, 1.0).get(trial % 3) * latency;
      double[] penalty =
          IntStream.range(0, 6)
              .mapToDouble(site -> noise * random.nextDouble() - slope * sites.distance(0, site))
              .toArray();
      most = Math.max(most, zones(sites, penalty).robots(latency));
    }
    assertThat(most).isLessThanOrEqualTo(robots);
    Statistics.collect(most == robots);
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 80));
  }

  @Property(tries = 100, seed = "57")
  void theStepIsTrueAndOftenExactWhereThePathsAreNot(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 4) int robots) {
    Sites sites = SmallMetrics.random(6, 6, 1, seed).get(0).orElseThrow();
    long latency = leastLatency(sites, robots);
    Map<String, Double> bounds = new HashMap<>();
    for (Step step : List.of(new ZoneBound(), new PathCover())) {
      RunState state = RawBounds.poorState(sites, new Goal.LeastLatency(robots), 0, 0);
      bounds.put(step.name(), step.run(state, new WorkBudget(1, Execution.SERIAL)).boundOnAny());
    }
    assertThat(bounds.get("zones")).isLessThanOrEqualTo(latency);
    Statistics.collect(bounds.get("zones") > latency - 1 && bounds.get("paths") < latency - 1);
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 30));
  }

  /** Pairs that are 1 apart and far from each other need a robot each at any latency from 2 up. */
  @Test
  void farPairsAreCountedExactly() {
    Sites sites = Sites.of(1, new double[] {0, 1, 100, 101, 200, 201});
    Zones zones = zones(sites, new double[6]);
    assertThat(zones.greatestInfeasible(3, 2, 1e-9)).isCloseTo(2, within(1e-6));
    assertThat(zones.robots(50)).isEqualTo(3);
  }
}
