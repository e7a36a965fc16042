package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patrol.cyclic.bound.CycleCover;
import patrol.cyclic.bound.LineCover;
import patrol.cyclic.bound.MoatBranching;
import patrol.cyclic.bound.Moats;
import patrol.cyclic.bound.PathCover;
import patrol.cyclic.plan.Allowance;
import patrol.cyclic.plan.Planner;
import patrol.cyclic.search.ExactPartition;
import patrol.cyclic.search.GroupingSearch;
import patrol.cyclic.search.HeavyEdges;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.mst.SpanningTree;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.bound.Survey;
import patrol.ptas.bound.TourBranching;
import patrol.ptas.dp.Tally;
import patrol.ptas.job.Session;
import patrol.verify.kit.BruteForce;
import patrol.verify.kit.SiteFamily;

/** Each bound by itself against brute force, so that no other can mask it. */
class BoundProperties {
  private static final Execution SERIAL = Execution.SERIAL;

  enum Bound {
    HELD_KARP,
    BRANCHING,
    BRANCHING_CUT_SHORT,
    MOATS,
    MOAT_BRANCHING,
    CYCLE_COVER,
    GROUPINGS,
    GROUPINGS_CUT_SHORT,
    EXACT,
    LINE_COVER,
    PATH_COVER
  }

  @Provide
  Arbitrary<TestSites> sets() {
    return TestSites.between(4, 8);
  }

  @Property(tries = 2500, seed = "14")
  void noBoundExceedsTheOptimum(
      @ForAll Bound bound,
      @ForAll("sets") TestSites set,
      @ForAll @IntRange(min = 1, max = 3) int robots) {
    assertThat(holds(bound, 1, set.sites(), robots)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Bound.class)
  void theSameCheckFailsIfTheBoundIsInflatedByOnePercent(Bound bound) {
    assertThat(
            IntStream.range(0, 100)
                .anyMatch(
                    seed ->
                        !holds(bound, 1.01, SiteFamily.UNIFORM.generate(7, 1 + seed % 2, seed), 2)))
        .isTrue();
  }

  private static boolean holds(Bound bound, double inflation, Sites sites, int fleet) {
    int robots = bound.ordinal() <= Bound.BRANCHING_CUT_SHORT.ordinal() ? 1 : fleet;
    double optimum =
        bound == Bound.PATH_COVER
            ? shortestPaths(sites, Indices.identity(sites.size()), 0, robots) / robots
            : BruteForce.cyclicLatency(sites, robots);
    return inflation * compute(bound, sites, robots) <= optimum;
  }

  /** The schedule that the bounds steer by is a poor one, so that none can lean on it. */
  private static double compute(Bound bound, Sites sites, int robots) {
    Planner planner =
        new Planner(
            sites,
            robots,
            request -> Indices.identity(request.sites().size()),
            new Session(0.01, 1, false, false, new Tally()),
            () -> {});
    planner.offer(List.of(Indices.identity(sites.size())), SERIAL);
    Survey survey = planner.whole().work().survey(SERIAL);
    survey.climbTo(1, SERIAL);
    double forest = PathCover.bound(survey, robots, SERIAL);
    HeavyEdges heavy = new HeavyEdges(survey.plainTree());
    return switch (bound) {
      case HELD_KARP -> survey.ascent().bound();
      case BRANCHING, BRANCHING_CUT_SHORT -> {
        // Without the ascent's penalties there is something left to branch on.
        TourBranching branching = new TourBranching(new Survey(sites.metric(), SERIAL));
        branching.run(
            planner.latency(),
            Double.POSITIVE_INFINITY,
            bound == Bound.BRANCHING ? 10_000_000 : 1,
            SERIAL);
        yield branching.bound();
      }
      case MOATS -> Moats.of(survey).bound(robots, 2 * planner.latency());
      case MOAT_BRANCHING ->
          new MoatBranching(planner, new Allowance(1000, SERIAL))
              .bound(forest, 0.9 * planner.latency());
      case CYCLE_COVER ->
          new CycleCover(survey, robots).bound(forest, planner.latency(), 100, SERIAL);
      case GROUPINGS ->
          new GroupingSearch(
                  planner,
                  heavy,
                  forest,
                  sites.size() % 2 == 0 ? 1 : 0.001,
                  0,
                  new Allowance(1e6, SERIAL))
              .run();
      case GROUPINGS_CUT_SHORT ->
          new GroupingSearch(
                  planner, heavy, forest, 0.001, -1, new Allowance(5.0 * sites.size(), SERIAL))
              .run();
      case EXACT -> new ExactPartition(sites.metric(), robots).bound();
      case LINE_COVER -> new LineCover(sites.metric()).bound(robots);
      case PATH_COVER -> forest;
    };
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
  void branchingClosesOnTheBestTourOfSixteenSites(@ForAll long seed, @ForAll SiteFamily family) {
    Metric metric = family.generate(16, 2, seed).metric();
    double best = new SubsetTours(metric).length((1 << 16) - 1);
    TourBranching branching = new TourBranching(new Survey(metric, SERIAL));
    branching.run(1.2 * best, Double.POSITIVE_INFINITY, 2_000_000, SERIAL);
    assertThat(branching.bound())
        .isBetween(best * (family == SiteFamily.UNIFORM ? 1 - 1e-9 : 0.5), best);
  }

  @Property(tries = 300, seed = "16")
  void fewEdgesOfTheTreeAreHeavy(
      @ForAll("sets") TestSites set,
      @ForAll @IntRange(min = 1, max = 3) int robots,
      @ForAll @IntRange(min = 1, max = 4) int inverseAlpha) {
    Sites sites = set.sites();
    double threshold = BruteForce.cyclicLatency(sites, robots) / inverseAlpha;
    assertThat(
            Arrays.stream(SpanningTree.of(sites).edges())
                .filter(edge -> sites.distance(edge[0], edge[1]) > threshold)
                .count())
        .isLessThan(robots * (1L + inverseAlpha));
  }
}
