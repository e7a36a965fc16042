package patrol.ptas.dp.arora;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.dp.patching.StructureTheorem;
import patrol.ptas.dp.portal.LightTour;
import patrol.ptas.dp.portal.LightWalks;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.portal.PortalTour;
import patrol.ptas.dp.portal.ShiftedSites;
import patrol.ptas.dp.table.Dissection;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.search.linkernighan.FirstTour;

class LightTourProperties {
  @Property(tries = 300, seed = "2")
  void theRootCostIsThatOfTheShortestLightWalk(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int sites,
      @ForAll @IntRange(min = 1, max = 3) int dimension,
      @ForAll @IntRange(min = 1, max = 3) int portals,
      @ForAll boolean loose) {
    int m = dimension == 3 ? Math.min(2, portals) : portals;
    int r = loose ? 4 : 2;
    int levels = dimension == 1 ? 3 : 2;
    int n = dimension == 3 ? Math.min(4, sites) : sites;
    double[][] points =
        new Random(seed)
            .ints(0, 1 << levels * dimension)
            .distinct()
            .limit(n)
            .mapToObj(
                cell ->
                    IntStream.range(0, dimension)
                        .mapToDouble(
                            axis -> ((cell >> levels * axis) % (1 << levels) + 0.5) / (1 << levels))
                        .toArray())
            .toArray(double[][]::new);
    Dissection dissection =
        Dissection.complete(
            Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray(), dimension, levels);
    double cost = length(exact(new PortalGrid(dissection, m), r, 0, Execution.SERIAL));
    Statistics.collect(Double.isFinite(cost));
    Statistics.coverage(
        seen -> {
          seen.check(true).count(count -> count > 100);
          seen.check(false).count(count -> count > 0);
        });
    assertThat(new LightWalks(points, m, r).shortest(cost + 1e-6)).isCloseTo(cost, within(1e-9));
  }

  @Property(tries = 30, seed = "3")
  void theShortcutIsATourNoLongerThanThePortalTour(
      @ForAll long seed,
      @ForAll RandomSites kind,
      @ForAll @IntRange(min = 1, max = 3) int dimension) {
    LightTour tour =
        ExactDp.find(
                kind.generate(40, dimension, seed).metric(),
                2,
                4,
                seed,
                false,
                new DpStatistics(),
                Execution.SERIAL)
            .orElseThrow();
    assertThat(Indices.sorted(tour.order())).isEqualTo(Indices.identity(40));
    assertThat(tour.length()).isLessThanOrEqualTo(tour.portalLength() * (1 + 1e-12));
  }

  @Tag("long")
  @Property(tries = 60, seed = "4")
  void theDenseJoinsAgreeWithGeneralOnes(
      @ForAll long seed, @ForAll RandomSites kind, @ForAll @IntRange(max = 7) int setting) {
    int[] dmr =
        new int[][] {
              {2, 2, 4}, {2, 3, 4}, {2, 4, 4}, {2, 2, 6}, {2, 5, 2}, {3, 2, 4}, {3, 1, 6}, {4, 1, 4}
            }
            [setting];
    PortalGrid grid =
        new ShiftedSites(kind.generate(9, dmr[0], seed).metric(), dmr[1], seed).grid();
    assertThat(length(exact(grid, dmr[2], 0, Execution.SERIAL)))
        .isCloseTo(oracle(grid, dmr[2]).byGeneralJoins(), within(1e-9));
  }

  @Property(tries = 24, seed = "5")
  void theExactTourIsLightAndTheSameWithThreadsAndInLessMemory(
      @ForAll long seed, @ForAll RandomSites kind, @ForAll @IntRange(max = 5) int setting) {
    int[] dmr =
        new int[][] {{2, 7, 4}, {2, 8, 5}, {2, 4, 6}, {2, 3, 8}, {3, 2, 4}, {3, 3, 4}}[setting];
    PortalGrid grid =
        new ShiftedSites(kind.generate(30, dmr[0], seed).metric(), dmr[1], seed).grid();
    List<double[]> walk = exact(grid, dmr[2], 0, Execution.SERIAL).orElseThrow();
    oracle(grid, dmr[2]).confirm(walk);
    try (Execution three = Execution.start(3, Double.POSITIVE_INFINITY, () -> false)) {
      assertThat(exact(grid, dmr[2], 6, three).orElseThrow()).containsExactlyElementsOf(walk);
    }
  }

  @Property(tries = 400, seed = "6")
  void patchingReachesEveryLimitFromFourWithTwoPortals(
      @ForAll long seed,
      @ForAll RandomSites kind,
      @ForAll @IntRange(min = 2, max = 80) int sites,
      @ForAll @IntRange(min = 2, max = 9) int m,
      @ForAll @IntRange(min = 4, max = 12) int r,
      @ForAll boolean tangled) {
    Metric metric = kind.generate(sites, 2, seed).metric();
    ShiftedSites shifted = new ShiftedSites(metric, m, seed);
    Assume.that(!shifted.coincide());
    StructureTheorem theorem = new StructureTheorem(shifted.grid(), r, Execution.SERIAL);
    PortalTour tour =
        theorem.lighten(tangled ? Indices.identity(sites) : goodTour(metric)).orElseThrow();
    assertThat(oracle(shifted.grid(), r).confirm(walk(tour))).isEqualTo(theorem.mostCrossings());
  }

  @Property(tries = 400, seed = "7")
  void theExactTourIsNeverLongerThanThePatchedOne(
      @ForAll long seed,
      @ForAll RandomSites kind,
      @ForAll @IntRange(min = 4, max = 30) int sites,
      @ForAll @IntRange(min = 1, max = 5) int m,
      @ForAll @IntRange(min = 2, max = 6) int r) {
    Metric metric = kind.generate(sites, 2, seed).metric();
    PortalGrid grid = new ShiftedSites(metric, m, seed).grid();
    Optional<List<double[]>> patched =
        new StructureTheorem(grid, r, Execution.SERIAL)
            .lighten(goodTour(metric))
            .map(LightTourProperties::walk);
    patched.ifPresent(oracle(grid, r)::confirm);
    double exact = length(exact(grid, r, 0, Execution.SERIAL));
    assertThat(exact).isLessThanOrEqualTo(length(patched) + 1e-12);
    Statistics.collect(
        patched.isEmpty() ? "stuck" : exact < length(patched) - 1e-9 ? "shorter" : "equal");
    Statistics.coverage(
        seen ->
            Stream.of("stuck", "shorter", "equal")
                .forEach(each -> seen.check(each).count(count -> count > 10)));
  }

  @Property(tries = 30, seed = "8")
  void noTableExceedsTheSizeThatIsForetold(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int dimension,
      @ForAll @IntRange(min = 1, max = 6) int portals) {
    int m = dimension > 2 ? Math.min(portals, 5 - dimension) : portals;
    TableSize size = new TableSize(m, m < 3 ? 6 : 4, dimension);
    DpStatistics statistics = new DpStatistics();
    ExactDp.find(
        RandomSites.UNIFORM.generate(40, dimension, seed).metric(),
        m,
        size.crossings(),
        seed,
        false,
        statistics,
        Execution.SERIAL);
    int foretold = (int) Math.round(size.states());
    assertThat(
            StateSpace.of((int) size.mostPortals(), size.crossings(), dimension == 2)
                .size((int) size.mostPortals()))
        .isEqualTo(foretold);
    assertThat(statistics.levels())
        .isNotEmpty()
        .allMatch(level -> level.largestTable() <= foretold);
  }

  private static int[] goodTour(Metric metric) {
    return metric.size() <= 3
        ? Indices.identity(metric.size())
        : FirstTour.of(new SiteAnalysis(metric, Execution.SERIAL), Execution.SERIAL);
  }

  private static Optional<List<double[]>> exact(
      PortalGrid grid, int r, int forgotten, Execution execution) {
    return new ExactDp(grid, r, execution)
        .solve(forgotten, new DpStatistics())
        .map(LightTourProperties::walk);
  }

  private static List<double[]> walk(PortalTour tour) {
    return Arrays.stream(tour.exits()).mapToObj(tour::point).toList();
  }

  private static double length(Optional<List<double[]>> walk) {
    return walk.map(
            points ->
                Sites.of(points.toArray(double[][]::new))
                    .metric()
                    .length(Indices.identity(points.size())))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Gives the oracles the places to which the sites were snapped. */
  private static LightWalks oracle(PortalGrid grid, int r) {
    Dissection dissection = grid.dissection();
    double[][] places =
        IntStream.range(0, dissection.root().size())
            .mapToObj(
                site ->
                    DoubleList.of(
                        Indices.tabulate(
                            dissection.dimension(), axis -> dissection.coordinate(site, axis))))
            .distinct()
            .map(DoubleList::toDoubleArray)
            .toArray(double[][]::new);
    return new LightWalks(places, grid.perAxis(), r);
  }
}
