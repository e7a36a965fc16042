package patrol.cyclic.bound;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import patrol.cyclic.bound.anyschedule.PathCover;
import patrol.cyclic.plan.Goal;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.metric.Metric;
import patrol.geometry.mst.SpanningTree;
import patrol.geometry.testing.Distances;
import patrol.geometry.testing.SubsetOracle;
import patrol.geometry.testing.TestSites;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.TourBranching;

/**
 * Each step's raw bound against brute force. A step that is added to the solver's list is tested
 * here without more ado.
 */
public class BoundProperties implements Referee {
  private static final Execution SERIAL = Execution.SERIAL;

  @Provide
  Arbitrary<TestSites> sets() {
    return TestSites.between(4, 8);
  }

  @Property(tries = 500, seed = "14")
  void noBoundExceedsTheOptimum(
      @ForAll Distances kind,
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 9) int n,
      @ForAll @IntRange(min = 1, max = 5) int robots,
      @ForAll boolean cutShort,
      @ForAll boolean tight) {
    Sites sites = kind.generate(n, seed);
    double optimum = SubsetOracle.latency(sites, robots);
    assertThat(
            RawBounds.of(this, sites, robots, 0.5 * optimum, tight ? 0.001 : 1, cutShort ? n : 300))
        .allSatisfy((step, bound) -> assertThat(bound).as(step).isLessThanOrEqualTo(optimum));
  }

  /** The bounds on one tour begin where the solver's own exact method ends. */
  @Tag("long")
  @Property(tries = 60, seed = "17")
  void noBoundExceedsTheBestTourOfFourteenSites(
      @ForAll Distances kind, @ForAll long seed, @ForAll boolean cutShort) {
    Sites sites = kind.generate(14, seed);
    double optimum = SubsetOracle.latencies(sites, 1)[1];
    assertThat(RawBounds.of(this, sites, 1, 0, 0, cutShort ? 0.01 : 300))
        .allSatisfy((step, bound) -> assertThat(bound).as(step).isLessThanOrEqualTo(optimum));
  }

  /** If a bound were never near the optimum, the properties above could not see it go wrong. */
  @org.junit.jupiter.api.Tag("long")
  @Test
  void everyBoundComesWithinOnePercentOfTheOptimumSomewhere() {
    Map<String, Double> nearest = new TreeMap<>();
    for (int seed = 0; seed < 60; seed++) {
      int robots = 1 + seed % 3;
      Sites sites =
          seed % 5 == 0
              ? Distances.TREE.generate(8, seed)
              : SmallSetFamily.UNIFORM.generate(
                  robots == 1 && seed % 4 < 2 ? 14 : 7, 1 + seed % 2, seed);
      double optimum = SubsetOracle.latencies(sites, robots)[robots];
      RawBounds.of(this, sites, robots, 0.5 * optimum, 0.001, 300)
          .forEach((step, bound) -> nearest.merge(step, bound / optimum, Math::max));
    }
    // The paths and the zones bound something less, and have their own oracles.
    assertThat(nearest.remove("ZoneBound")).isNotNull();
    assertThat(nearest.remove("PathCover")).isNotNull();
    assertThat(nearest)
        .hasSizeGreaterThanOrEqualTo(12)
        .allSatisfy((step, ratio) -> assertThat(ratio).as(step).isBetween(0.99, 1.0));
  }

  @Property(tries = 150, seed = "18")
  void thePathsBoundIsNoMoreThanTheShortestPaths(
      @ForAll Distances kind, @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int robots) {
    Sites sites = kind.generate(7, seed);
    double paths = shortestPaths(sites, Indices.identity(7), 0, robots) / robots;
    double bound =
        new PathCover()
            .run(
                RawBounds.poorState(sites, new Goal.LeastLatency(robots), 0, 0),
                new WorkBudget(1, SERIAL))
            .boundOnAny();
    assertThat(bound).isLessThanOrEqualTo(paths);
    Statistics.collect(bound > 0.99 * paths);
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 50));
  }

  /**
   * Returns the least total length of some paths that cover the sites: an order without its longest
   * steps.
   */
  private static double shortestPaths(Sites sites, int[] order, int placed, int paths) {
    if (placed == order.length) {
      return IntStream.range(1, placed)
          .mapToDouble(i -> sites.distance(order[i - 1], order[i]))
          .sorted()
          .limit(placed - paths)
          .sum();
    }
    double best = Double.POSITIVE_INFINITY;
    for (int next = placed; next < order.length; next++) {
      IntArrays.swap(order, placed, next);
      best = Math.min(best, shortestPaths(sites, order, placed + 1, paths));
      IntArrays.swap(order, placed, next);
    }
    return best;
  }

  @Property(tries = 40, seed = "15")
  void branchingClosesOnTheBestTourOfSixteenSites(
      @ForAll long seed, @ForAll SmallSetFamily family) {
    Metric metric = family.generate(16, 2, seed).metric();
    double best = new SubsetTours(metric).length((1 << 16) - 1);
    TourBranching branching = new TourBranching(new SiteAnalysis(metric, SERIAL));
    branching.run(1.2 * best, Double.POSITIVE_INFINITY, 2_000_000, SERIAL);
    assertThat(branching.bound())
        .isBetween(best * (family == SmallSetFamily.UNIFORM ? 1 - 1e-9 : 0.5), best);
  }

  @Property(tries = 300, seed = "16")
  void fewEdgesOfTheTreeAreHeavy(
      @ForAll("sets") TestSites set,
      @ForAll @IntRange(min = 1, max = 3) int robots,
      @ForAll @IntRange(min = 1, max = 4) int inverseAlpha) {
    Sites sites = set.sites();
    double threshold = SubsetOracle.latency(sites, robots) / inverseAlpha;
    assertThat(
            Arrays.stream(SpanningTree.of(sites).edges())
                .filter(edge -> sites.distance(edge[0], edge[1]) > threshold)
                .count())
        .isLessThan(robots * (1L + inverseAlpha));
  }
}
