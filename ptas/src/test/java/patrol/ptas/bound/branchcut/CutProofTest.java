package patrol.ptas.bound.branchcut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.RandomSites;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.SubsetTours;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.TourBranching;
import patrol.ptas.bound.lp.Simplex;

/** Raw bounds against the tables of all subsets, and against branching on 1-trees. */
class CutProofTest {
  private static final Execution SERIAL = Execution.SERIAL;

  @BeforeAll
  static void needsTheSolver() {
    assumeTrue(
        Simplex.whyUnavailable().isEmpty(),
        () -> "skipped, as " + Simplex.whyUnavailable().orElseThrow());
  }

  private static WorkBudget ample(Execution execution) {
    return new WorkBudget(1e6, execution);
  }

  private static SiteAnalysis ascended(Metric metric, int level) {
    SiteAnalysis analysis = new SiteAnalysis(metric, SERIAL);
    analysis.ascendTo(level, SERIAL);
    return analysis;
  }

  /** Three long rows. The subtour cuts let each be walked once, and a tour walks one twice. */
  private static Metric rows(int length, long seed) {
    Random random = new Random(seed);
    double[] points = new double[6 * length];
    for (int site = 0; site < 3 * length; site++) {
      points[2 * site] = site / 3 + random.nextDouble(0.05);
      points[2 * site + 1] = 1.3 * (site % 3) + random.nextDouble(0.05);
    }
    return Metric.ofPoints(2, points, Rule.STRAIGHT);
  }

  private static Closures oneTour(SiteAnalysis analysis) {
    return new Closures.SingleCycle(analysis.metric().size());
  }

  private static Metric uniform(int sites, long seed) {
    return RandomSites.UNIFORM.generate(sites, 2, seed).metric();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itClosesTheGapThatThePenaltiesLeave(int seed) {
    Metric metric = rows(5, seed);
    double optimum = new SubsetTours(metric).length((1 << 15) - 1);
    SiteAnalysis analysis = ascended(metric, SiteAnalysis.LEVELS);
    assertThat(analysis.ascent().bound()).isLessThan(0.99 * optimum);
    CutProof proof = new CutProof(analysis, Indices.identity(15), oneTour(analysis), ample(SERIAL));
    proof.run(2 * optimum, 2 * optimum, ample(SERIAL));
    assertThat(proof.bound()).isBetween(optimum * (1 - 1e-10), optimum);
    assertThat(proof.isOpen()).isFalse();
    assertThat(metric.length(proof.tourFound().orElseThrow())).isCloseTo(optimum, within(1e-12));
  }

  /** The multipliers are those of a solved program, shaken, so that the bound is still close. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 0.03, 1})
  void anyMultipliersGiveATrueBound(double noise) {
    Random random = new Random(7);
    for (int seed = 0; seed < 10; seed++) {
      Metric metric = rows(4, seed);
      double optimum = new SubsetTours(metric).length((1 << 12) - 1);
      SiteAnalysis analysis = ascended(metric, 1);
      LpDomain domain = LpDomain.whole(analysis, Indices.identity(12), oneTour(analysis));
      BranchNode root = new BranchNode(Multipliers.of(analysis), 0);
      new BranchAndCut(domain, root).run(optimum, optimum, ample(SERIAL));
      Multipliers solved = root.multipliers();
      Multipliers shaken =
          new Multipliers(
              Arrays.stream(solved.own()).map(own -> own + noise * random.nextDouble()).toArray(),
              solved.cuts().stream()
                  .map(each -> new Multipliers.Weighted(each.cut(), each.width() + noise))
                  .toList());
      assertThat(domain.price(shaken, ample(SERIAL)).bound())
          .isBetween(noise < 0.01 ? 0.97 * optimum : Double.NEGATIVE_INFINITY, optimum);
    }
  }

  /**
   * Only sets of up to seven sites are known to be left, so a comb with a larger tooth is false.
   */
  @Test
  void noCutIsUsedThatAClosedSetWouldBreak() {
    Closures onlySmallSets =
        new Closures() {
          @Override
          public boolean isLeft(int[] set) {
            return set.length < 8;
          }

          @Override
          public double parking() {
            return 0;
          }
        };
    SiteAnalysis analysis = ascended(uniform(200, 3), 1);
    LpDomain domain = LpDomain.whole(analysis, Indices.identity(200), onlySmallSets);
    Multipliers moats = Multipliers.of(analysis).under(onlySmallSets);
    Basis start = Basis.of(domain, moats, domain.reduced(moats));
    CuttingPlanes.Outcome outcome =
        new CuttingPlanes(
                domain, new CuttingPlanes.Effort(2, 2, 0), new CutPool(), 1, ample(SERIAL))
            .run(start, Double.POSITIVE_INFINITY);
    assertThat(outcome.last().basis().cuts().filter(cut -> cut.kind() != Cut.Kind.STRETCH))
        .isNotEmpty()
        .allSatisfy(
            cut ->
                assertThat(Arrays.stream(cut.sets()).skip(cut.kind() == Cut.Kind.COMB ? 1 : 0))
                    .allMatch(set -> set.length < 8));
  }

  /** A square of roads with one diagonal. Sites 0 and 1 are the junctions. */
  private static Metric theta(int each) {
    double[] points = new double[2 * (3 * each + 2)];
    points[2] = each + 1;
    for (int site = 0; site < 3 * each; site++) {
      double x = 1 + site % each;
      points[2 * site + 4] = x;
      points[2 * site + 5] = (site / each - 1) * Math.min(x, each + 1 - x);
    }
    return Metric.ofPoints(2, points, Rule.STRAIGHT);
  }

  /**
   * Three roads join two junctions. The subtour cuts walk each once, and a tour walks the middle
   * one twice.
   */
  @Test
  void nestsCloseTheGapAlongRoadsAndAnyWeightsOnThemGiveATrueBound() {
    int each = 30;
    Metric metric = theta(each);
    int[] tour =
        Stream.of(
                IntStream.of(0),
                IntStream.range(2, 2 + each),
                IntStream.of(1),
                IntStream.range(0, each).map(i -> 1 + 3 * each - i),
                IntStream.range(2 + each, 2 + 2 * each))
            .flatMapToInt(part -> part)
            .toArray();
    double length = metric.length(tour);
    SiteAnalysis analysis = ascended(metric, 2);
    LpDomain domain = LpDomain.whole(analysis, tour, oneTour(analysis));
    Multipliers moats = Multipliers.of(analysis);
    CuttingPlanes.Outcome outcome =
        new CuttingPlanes(
                domain, new CuttingPlanes.Effort(25, 1, 0), new CutPool(), 1, ample(SERIAL))
            .run(Basis.of(domain, moats, domain.reduced(moats)), length / 1.06);
    assertThat(analysis.ascent().bound()).isLessThan(length / 1.15);
    assertThat(outcome.bound()).isBetween(length / 1.06, length);
    // Without the stretches every joint is open for free, and the combs must lose their worth.
    List<Multipliers.Weighted> cuts = outcome.multipliers().cuts();
    Multipliers combsAlone =
        new Multipliers(
            outcome.multipliers().own(),
            cuts.stream().filter(weighted -> weighted.cut().kind() != Cut.Kind.STRETCH).toList());
    assertThat(domain.price(combsAlone, ample(SERIAL)).bound()).isLessThan(length / 1.15);
  }

  @Test
  void aCellWhoseEdgesAllRoundToZeroIsSolved() {
    Random random = new Random(1);
    double[] points =
        IntStream.range(0, 240)
            .mapToDouble(i -> (i < 120 ? 0 : 100) + random.nextDouble(0.3))
            .toArray();
    SiteAnalysis analysis = ascended(Metric.ofPoints(2, points, Rule.TSPLIB_NEAREST), 1);
    int[] tour = Indices.identity(120);
    Multipliers swept =
        new CellSweep(analysis, Links.of(tour), oneTour(analysis), Multipliers.of(analysis), 20, 1)
            .sweep(new CuttingPlanes.Effort(4, 1, 0), 1e9, ample(SERIAL));
    assertThat(
            LpDomain.whole(analysis, tour, oneTour(analysis)).price(swept, ample(SERIAL)).bound())
        .isBetween(275.0, analysis.metric().length(tour));
  }

  @Test
  void aProgramLeavesOutTheCutsThatWouldMakeItTooLarge() {
    SiteAnalysis analysis = ascended(uniform(1000, 3), 1);
    LpDomain domain = LpDomain.whole(analysis, Indices.identity(1000), oneTour(analysis));
    Multipliers moats = Multipliers.of(analysis);
    Random random = new Random(1);
    List<Cut> scattered =
        Stream.generate(() -> Cut.subtour(random.ints(700, 0, 1000).sorted().distinct().toArray()))
            .limit(5000)
            .toList();
    CutProgram program =
        new CutProgram(domain, Basis.of(domain, moats, domain.reduced(moats)).withCuts(scattered));
    assertThat(program.entries())
        .isBetween(CutProgram.MOST_ENTRIES, CutProgram.MOST_ENTRIES + 5000);
  }

  private static double optimum(SiteAnalysis analysis) {
    TourBranching branching = new TourBranching(analysis);
    branching.run(1.05 * analysis.ascent().bound(), Double.POSITIVE_INFINITY, 1L << 40, SERIAL);
    return analysis.metric().length(branching.tourFound());
  }

  @Test
  void cellsNeverLoseAndNeverPassTheOptimum() {
    double closed = 0;
    for (int seed = 0; seed < 4; seed++) {
      SiteAnalysis analysis = ascended(uniform(60, seed), 2);
      double optimum = optimum(analysis);
      int[] tour = Indices.identity(60);
      LpDomain whole = LpDomain.whole(analysis, tour, oneTour(analysis));
      Multipliers multipliers = Multipliers.of(analysis);
      double bound = whole.price(multipliers, ample(SERIAL)).bound();
      for (int sweep = 0; sweep < 6; sweep++) {
        multipliers =
            new CellSweep(analysis, Links.of(tour), oneTour(analysis), multipliers, 30, sweep)
                .sweep(new CuttingPlanes.Effort(8, 1, 0), optimum, ample(SERIAL));
        double reached = whole.price(multipliers, ample(SERIAL)).bound();
        assertThat(reached).isBetween(bound - 1e-9, optimum);
        bound = reached;
      }
      closed += (bound - analysis.ascent().bound()) / optimum;
    }
    assertThat(closed).isGreaterThan(0.002);
  }

  /** The first set needs branching and the second cells. */
  @ParameterizedTest
  @CsvSource({"200,3000", "2100,1"})
  void twoThreadsProveWhatOneDoes(int sites, double work) {
    SiteAnalysis analysis = ascended(uniform(sites, 3), 1);
    int[] tour = analysis.clusters().layout().order();
    List<Double> bounds = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      try (Execution execution = Execution.start(threads, Double.POSITIVE_INFINITY, () -> false)) {
        CutProof proof = new CutProof(analysis, tour, oneTour(analysis), ample(execution));
        double target = 1.02 * analysis.ascent().bound();
        proof.run(target, target, new WorkBudget(work, execution));
        bounds.add(proof.bound());
      }
    }
    assertThat(bounds.get(0))
        .isEqualTo(bounds.get(1))
        .isGreaterThan(1.001 * analysis.ascent().bound());
  }
}
