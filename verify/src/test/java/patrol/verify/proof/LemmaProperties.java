package patrol.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import patrol.cyclic.bound.anyschedule.Zones;
import patrol.cyclic.bound.moats.Moats;
import patrol.cyclic.claim.FlatDendrogram;
import patrol.geometry.Sites;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.cuts.IdleCosts;
import patrol.ptas.bound.cuts.Strand;
import patrol.verify.kit.BruteForce;
import patrol.verify.kit.SiteFamily;

/** Each computation of the checker against its definition, or against the solver's own. */
class LemmaProperties {
  private static Sites uniform(int n, long seed) {
    return SiteFamily.UNIFORM.generate(n, 2, seed);
  }

  private static ProofValue item(String json) {
    return ProofValue.parse(json.replace('\'', '"'));
  }

  private static AssumedSchedule fleet(Sites sites, int robots, double latency) {
    return new AssumedSchedule(
        item("{}"),
        new ConfirmedClaims.Statement(robots, latency, false),
        Indices.identity(sites.size()),
        new DistanceIntervals(sites.metric()),
        some -> 1,
        new ConfirmedClaims(0));
  }

  @Property(tries = 200, seed = "61")
  void aChainIsRefusedJustIfSomePairIsTooNear(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int n) {
    Sites sites = uniform(n, seed);
    Random random = new Random(seed);
    double[] penalty = random.doubles(n, -0.1, 0.1).toArray();
    FlatDendrogram row = FlatDendrogram.of(new Dendrogram(tree(sites, penalty)), penalty);
    double[] heights = Arrays.stream(row.heights()).map(height -> height - 0.003).toArray();
    heights[random.nextInt(n - 1)] += random.nextDouble(0.006);
    boolean holds = true;
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        holds &=
            sites.distance(row.sites()[a], row.sites()[b]) + row.penalties()[a] + row.penalties()[b]
                > Arrays.stream(heights, a, b).max().orElseThrow();
      }
    }
    String json =
        "{\"version\":1,\"claims\":[],\"chains\":[{\"sites\":%s,\"penalties\":%s,\"heights\":%s}]}"
            .formatted(
                Arrays.toString(row.sites()),
                Arrays.toString(row.penalties()),
                Arrays.toString(heights));
    assertThat(ProofCheck.run(sites, json).problem().isEmpty()).isEqualTo(holds);
    Statistics.collect(holds);
    Statistics.coverage(seen -> seen.check(false).percentage(share -> share > 30 && share < 70));
  }

  private static Edges tree(Sites sites, double[] penalty) {
    return new Proximity(sites.metric(), Execution.SERIAL).spanningTree(penalty, Execution.SERIAL);
  }

  /** The robots of the closed clusters, and the moats and the number of the sites in none. */
  private record Choice(double robots, double moats, int loose) {
    double closed() {
      return robots + (loose == 0 ? 0 : Math.max(1, Math.ceil(moats)));
    }
  }

  /** Lists every way to close clusters within a run of sites, whose own moat ends at a level. */
  private static Set<Choice> choices(
      double[] penalties, double[] heights, int from, int to, double top) {
    double level = Arrays.stream(heights, from, to - 1).max().orElse(2 * penalties[from]);
    Set<Choice> inside = Set.of(new Choice(0, 0, to - from == 1 ? 1 : 0));
    for (int first = from, end = from + 1; to - from > 1 && end <= to; end++) {
      if (end == to || heights[end - 1] == level) {
        Set<Choice> child = choices(penalties, heights, first, end, level);
        inside =
            inside.stream()
                .flatMap(
                    a ->
                        child.stream()
                            .map(
                                b ->
                                    new Choice(
                                        a.robots + b.robots, a.moats + b.moats, a.loose + b.loose)))
                .collect(Collectors.toSet());
        first = end;
      }
    }
    return inside.stream()
        .flatMap(
            each ->
                each.loose == 0 || Double.isInfinite(top)
                    ? Stream.of(new Choice(each.closed(), 0, 0))
                    : Stream.of(
                        new Choice(each.closed(), 0, 0),
                        new Choice(each.robots, each.moats + top - level, each.loose)))
        .collect(Collectors.toSet());
  }

  /** Many of these moats are negative. */
  @Property(tries = 1500, seed = "62")
  void theMoatsCountNoMoreThanAnyChoiceOfClosedClustersAndNoLessThanTheSolver(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int n) {
    Random random = new Random(seed);
    assertCountsTruly(
        random.doubles(n, -0.3, 1.5).toArray(), random.doubles(n - 1, 0, 3).toArray());
  }

  /** Closing the first three sites takes fewer robots than their cheapest charge has settled. */
  @Example
  void aClosedClusterMayHaveFewerRobotsThanWereSettledInIt() {
    assertCountsTruly(new double[] {-1.637, 2.713, -1.287, 2.113}, new double[] {0.7, 1.3, 2.9});
    assertThat(
            new DendrogramBounds(
                    new double[] {-1.637, 2.713, -1.287, 2.113}, new double[] {0.7, 1.3, 2.9})
                .robots(1))
        .isOne();
  }

  private static void assertCountsTruly(double[] penalties, double[] heights) {
    int n = penalties.length;
    assertThat(new DendrogramBounds(penalties, heights).robots(1))
        .isBetween(
            (double) Moats.robots(new FlatDendrogram(Indices.identity(n), penalties, heights), 1),
            choices(penalties, heights, 0, n, Double.POSITIVE_INFINITY).stream()
                .mapToDouble(Choice::robots)
                .min()
                .orElseThrow());
  }

  @Property(tries = 300, seed = "63")
  void theZonesCountAsTheSolversDo(@ForAll long seed) {
    Random random = new Random(seed);
    double[] penalty = random.doubles(20, -0.2, 0.2).toArray();
    Edges tree = tree(uniform(20, seed), penalty);
    FlatDendrogram row = FlatDendrogram.of(new Dendrogram(tree), penalty);
    double latency = random.nextDouble(0.05, 1);
    assertThat(
            Math.max(
                1,
                Math.ceil(
                    new DendrogramBounds(row.penalties(), row.heights())
                        .robotsInZones(at -> latency))))
        .isEqualTo(new Zones(tree, penalty).robots(latency));
  }

  @Property(tries = 60, seed = "64")
  void theExactCountIsThatOfBruteForce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int robots) {
    Random random = new Random(seed);
    double[][] table = new double[7][7];
    for (int a = 0; a < 7; a++) {
      for (int b = 0; b < a; b++) {
        table[a][b] = Math.pow(random.nextDouble(1, 3), 4);
        table[b][a] = table[a][b];
      }
    }
    Sites sites = uniform(7, seed).measuredBy(Metric.ofTable(table, false));
    double optimum = BruteForce.cyclicLatency(sites, robots);
    assertThat(DirectBounds.exactly(new DistanceIntervals(sites.metric()), optimum))
        .isLessThanOrEqualTo(robots);
    assertThat(DirectBounds.exactly(new DistanceIntervals(sites.metric()), optimum * (1 - 1e-11)))
        .isGreaterThan(robots);
  }

  @Property(tries = 300, seed = "65")
  void aSetIsLeftIfItsTourCanTakeInANeighbour(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 254) int bits) {
    Sites sites = uniform(8, seed);
    int[] set = IntStream.range(0, 8).filter(site -> (bits >> site & 1) == 1).toArray();
    double shortest =
        IntStream.range(0, 8)
            .filter(site -> (bits >> site & 1) == 0)
            .filter(site -> (bits >> (site + 1) % 8 & 1) + (bits >> (site + 7) % 8 & 1) > 0)
            .mapToObj(
                site -> IntStream.concat(IntStream.of(site), Arrays.stream(set)).sorted().toArray())
            .mapToDouble(sites.metric()::length)
            .min()
            .orElseThrow();
    assertThat(fleet(sites, 2, shortest * (1 + 1e-11)).leaves(set)).isTrue();
    assertThat(fleet(sites, 2, shortest).leaves(set)).isFalse();
  }

  @Property(tries = 400, seed = "66")
  void aTolledLimitIsTheSolvers(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 12;
    double[] along = random.doubles(n).sorted().map(x -> x + random.nextDouble(0.2)).toArray();
    Sites sites = Sites.of(1, along);
    double latency = random.nextDouble(0.05, 1.2);
    IdleCosts idleCosts =
        new IdleCosts(
            new Strand(Indices.identity(n)),
            sites.metric(),
            new IdleCosts.Latencies(latency, latency));
    int from = random.nextInt(5);
    int to = random.nextInt(from + 1, n + 1);
    ProofValue cut =
        item(
            "{'kind':'tolled','strand':0,'from':%d,'to':%d,'unit':%s,'cap':%s}"
                .formatted(from, to, 1 / idleCosts.perIdleLength(), latency));
    assertThat(Inequality.read(cut, List.of(Indices.identity(n)), fleet(sites, 3, latency)).limit())
        .isCloseTo(idleCosts.limits(from)[to], within(1e-8));
  }

  /** The cuts need not be true for this: a leaf only adds up what they say. */
  @Property(tries = 200, seed = "67")
  void aLeafProvesJustTheBoundOfItsWeights(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 25;
    Sites sites = uniform(n, seed);
    double[] own = random.doubles(n, -0.02, 0.12).toArray();
    double[] weights = random.doubles(8, 0, 0.1).toArray();
    List<Inequality> cuts = new ArrayList<>();
    double bound = 2 * Arrays.stream(own).sum();
    double[] joints = new double[2];
    double[] idling = new double[n];
    for (double weight : weights) {
      int centre = random.nextInt(n);
      int[] set =
          IntStream.range(0, n).filter(site -> sites.distance(centre, site) < 0.4).toArray();
      int joint = random.nextInt(2);
      double coefficient = random.nextGaussian();
      cuts.add(
          new Inequality(
              List.of(set),
              random.nextInt(3) == 0 ? -1 : 1,
              List.of(new Inequality.JointTerm(new Inequality.JointName(0, joint), coefficient)),
              8,
              0.1,
              20,
              false));
      bound += 20 * weight;
      joints[joint] += weight * coefficient;
      Arrays.stream(set).forEach(site -> idling[site] += 8 * weight);
    }
    bound -= Arrays.stream(joints).map(each -> Math.max(0, each)).sum();
    bound -= Arrays.stream(idling).map(each -> 0.1 * Math.max(0, each - 1)).sum();
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < a; b++) {
        double reduced = sites.distance(a, b) - own[a] - own[b];
        for (int i = 0; i < weights.length; i++) {
          int[] set = cuts.get(i).sets().get(0);
          boolean parts = Arrays.binarySearch(set, a) < 0 != Arrays.binarySearch(set, b) < 0;
          reduced -= parts ? cuts.get(i).sign() * weights[i] : 0;
        }
        bound += Math.min(0, reduced);
      }
    }
    Assume.that(bound > 0.01);
    ProofValue leaf =
        item(
            "{'siteWeights':%s,'cutWeights':%s}"
                .formatted(Arrays.toString(own), Arrays.toString(weights)));
    BoxTree boxes = new BoxTree(new DistanceIntervals(sites.metric()));
    new Leaf(leaf, cuts, fleet(sites, 1, bound - 1e-9), boxes).check();
    assertThatThrownBy(new Leaf(leaf, cuts, fleet(sites, 1, bound), boxes)::check)
        .hasMessageContaining("do not prove");
  }
}
