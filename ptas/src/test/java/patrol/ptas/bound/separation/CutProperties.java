package patrol.ptas.bound.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import patrol.geometry.Sites;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.IdleCosts;
import patrol.ptas.bound.cuts.Strand;

/** The cuts against every way to cover a few sites by cycles, and the searches against all sets. */
class CutProperties {
  private static final WorkBudget AMPLE = new WorkBudget(1e9, Execution.SERIAL);

  private static int[] members(int mask) {
    return IntStream.range(0, 31).filter(site -> (mask >> site & 1) == 1).toArray();
  }

  /** Takes each site's successor, which is itself where a robot parks. */
  private static int crossings(int[] next, int[] set) {
    int mask = Arrays.stream(set).map(site -> 1 << site).sum();
    int count = 0;
    for (int site = 0; site < next.length; site++) {
      count += (mask >> site ^ mask >> next[site]) & 1;
    }
    return count;
  }

  private static void permute(int[] next, int placed, Consumer<int[]> visit) {
    if (placed == next.length) {
      visit.accept(next);
    }
    for (int at = placed; at < next.length; at++) {
      IntArrays.swap(next, placed, at);
      permute(next, placed + 1, visit);
      IntArrays.swap(next, placed, at);
    }
  }

  private static Closures leftBy(int[] next) {
    return new Closures() {
      @Override
      public boolean isLeft(int[] set) {
        return crossings(next, set) > 0;
      }

      @Override
      public double parking() {
        return 0;
      }
    };
  }

  /** Adds up a cut's terms, with a joint open if no edge of its strand passes it. */
  private static double terms(int[] next, Cut cut) {
    double sum = Arrays.stream(cut.sets()).mapToInt(set -> crossings(next, set)).sum();
    for (Cut.Term term : cut.terms()) {
      Strand strand = term.joint().strand();
      boolean open = true;
      for (int a = 0; a < term.joint().place(); a++) {
        for (int b = term.joint().place(); b < strand.size(); b++) {
          open &= next[strand.at(a)] != strand.at(b) && next[strand.at(b)] != strand.at(a);
        }
      }
      sum += open ? term.weight() : 0;
    }
    return sum;
  }

  @Test
  void aCombOfJointsHoldsForAllCyclesAndAStretchWhereItsPiecesAreLeft() {
    Strand strand = new Strand(new int[] {2, 0, 7, 4});
    Strand second = new Strand(new int[] {5, 1});
    Strand third = new Strand(new int[] {3, 6});
    for (Cut cut :
        List.of(
            Cut.comb(
                new int[] {0, 1, 2, 3},
                List.of(),
                List.of(strand.joint(2), second.joint(1), third.joint(1))),
            Cut.comb(
                new int[] {1, 2, 3},
                List.of(third.sites()),
                List.of(strand.joint(1), second.joint(1))),
            Cut.comb(new int[] {1, 4, 5}, List.of(), List.of(strand.joint(3))),
            Cut.stretch(strand, 0, 4, new int[] {1, 2, 3}),
            Cut.stretch(strand, 1, 4, new int[] {3}))) {
      Map<Boolean, Double> least = new HashMap<>();
      permute(
          Indices.identity(8),
          0,
          next -> least.merge(cut.holds(leftBy(next)), terms(next, cut), Math::min));
      assertThat(least.get(true)).isEqualTo(cut.limit());
      assertThat(least.containsKey(false))
          .isEqualTo(cut.kind() == Cut.Kind.STRETCH || cut.sets().length > 1);
      assertThat(least.getOrDefault(false, 0.0)).isLessThan(cut.limit());
    }
  }

  /**
   * One tooth of all the sites is never crossed, so the comb would ask four crossings of its
   * handle.
   */
  @Test
  void noCutRestsOnLeavingAllTheSites() {
    assertThatThrownBy(() -> Cut.comb(new int[] {0, 1}, List.of(Indices.identity(4))))
        .hasMessageContaining("not a comb");
    Closures tour = new Closures.SingleCycle(4);
    assertThat(Cut.subtour(Indices.identity(4)).holds(tour)).isFalse();
    assertThat(Cut.stretch(new Strand(Indices.identity(4)), 0, 4, new int[] {2}).holds(tour))
        .isFalse();
    assertThat(Cut.stretch(new Strand(Indices.identity(4)), 0, 3, new int[] {2}).holds(tour))
        .isTrue();
  }

  @Test
  void aHandleMustEndAtTheJoint() {
    Strand strand = new Strand(Indices.identity(4));
    for (int[] handle : List.of(new int[] {0}, new int[] {0, 2}, new int[] {0, 1, 3})) {
      assertThatThrownBy(() -> Cut.comb(handle, List.of(), List.of(strand.joint(2))))
          .hasMessageContaining("not a comb");
    }
  }

  private static List<int[]> cycles(int[] next) {
    return IntStream.range(0, next.length)
        .mapToObj(
            first ->
                IntStream.concat(
                        IntStream.of(first),
                        IntStream.iterate(next[first], site -> site != first, site -> next[site]))
                    .toArray())
        .filter(cycle -> cycle[0] == Arrays.stream(cycle).min().orElseThrow())
        .toList();
  }

  /**
   * Of all covers that some robots keep within a latency, it takes the fewest cycles and then the
   * least length.
   */
  @Tag("long")
  @Property(tries = 250, seed = "57")
  void idleCostsHoldForTheScheduleThatTheProofTakes(@ForAll long seed) {
    Random random = new Random(seed);
    double scatter = random.nextBoolean() ? 0.01 : 0.5;
    double[] along = random.doubles(7).sorted().toArray();
    Metric metric =
        Sites.of(
                Arrays.stream(along)
                    .mapToObj(x -> new double[] {x, scatter * random.nextDouble()})
                    .toArray(double[][]::new))
            .metric();
    double latency = random.nextDouble(0.2, 0.9);
    ToIntFunction<int[]> robots =
        cycle -> (int) Math.max(1, Math.ceil(metric.length(cycle) / latency));
    int[] next = Indices.identity(7);
    double[] best = {Double.POSITIVE_INFINITY};
    permute(
        Indices.identity(7),
        0,
        cover -> {
          double rank =
              cycles(cover).stream()
                  .mapToDouble(cycle -> 1e4 * robots.applyAsInt(cycle) + 100 + metric.length(cycle))
                  .sum();
          if (rank < best[0]) {
            best[0] = rank;
            System.arraycopy(cover, 0, next, 0, 7);
          }
        });
    int[] order =
        random.nextInt(4) == 0
            ? IntArrays.shuffle(Indices.identity(7), random)
            : Indices.identity(7);
    IdleCosts idleCosts =
        new IdleCosts(new Strand(order), metric, new IdleCosts.Latencies(latency, latency));
    boolean paid = false;
    for (int from = 0; from < 7; from++) {
      for (int to = from + 2; to <= 7; to++) {
        Cut cut = idleCosts.cut(from, to);
        double idle =
            cycles(next).stream()
                .filter(
                    cycle ->
                        cycle.length > 1
                            && Arrays.stream(cycle)
                                .allMatch(site -> Arrays.binarySearch(cut.sets()[0], site) >= 0))
                .mapToDouble(
                    cycle ->
                        Math.min(
                            latency, robots.applyAsInt(cycle) * latency - metric.length(cycle)))
                .sum();
        assertThat(terms(next, cut) + cut.idling().weight() * idle)
            .isGreaterThanOrEqualTo(cut.limit());
        paid |= terms(next, cut) < cut.limit() - 0.01;
      }
    }
    Statistics.collect(paid);
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 25));
  }

  @Test
  void aCombHoldsForAllCyclesThatLeaveItsTeethAndTheirHalves() {
    Cut comb =
        Cut.comb(
            new int[] {0, 1, 2, 3},
            List.of(new int[] {0, 4}, new int[] {1, 5, 7}, new int[] {2, 3, 6}));
    Map<Boolean, Double> least = new HashMap<>();
    permute(
        Indices.identity(8),
        0,
        next -> least.merge(comb.holds(leftBy(next)), terms(next, comb), Math::min));
    assertThat(least.get(true)).isEqualTo(comb.limit());
    assertThat(least.get(false)).isLessThan(comb.limit());
  }

  @Test
  void whatIsNoCombIsRefused() {
    int[] handle = {0, 1, 2};
    for (List<int[]> teeth :
        List.of(
            List.of(new int[] {0, 3}, new int[] {1, 4}),
            List.of(new int[] {0, 3}, new int[] {1, 3}, new int[] {2, 5}),
            List.of(new int[] {0, 3}, new int[] {1, 4}, new int[] {5, 6}))) {
      assertThatThrownBy(() -> Cut.comb(handle, teeth)).hasMessageContaining("not a comb");
    }
  }

  /** The mean of three random covers by cycles, of which each pair of sites is listed once. */
  private static SupportGraph mixture(int sites, Random random) {
    double[][] used = new double[sites][sites];
    int[] next = Indices.identity(sites);
    IntArrays.shuffle(next, random);
    for (int cover = 0; cover < 3; cover++) {
      IntArrays.swap(next, random.nextInt(sites), random.nextInt(sites));
      IntArrays.swap(next, random.nextInt(sites), random.nextInt(sites));
      for (int site = 0; site < sites; site++) {
        used[Math.min(site, next[site])][Math.max(site, next[site])] += 1.0 / 3;
      }
    }
    Edges edges = new Edges();
    for (int a = 0; a < sites; a++) {
      for (int b = a + 1; b < sites; b++) {
        if (used[a][b] > 0) {
          edges.add(a, b, used[a][b]);
        }
      }
    }
    return new SupportGraph(sites, false, edges);
  }

  private static double crossings(Edges edges, int[] set) {
    return IntStream.range(0, edges.size())
        .filter(
            e ->
                Arrays.binarySearch(set, edges.from(e)) < 0
                    != Arrays.binarySearch(set, edges.to(e)) < 0)
        .mapToDouble(edges::weight)
        .sum();
  }

  @Property(tries = 300, seed = "52")
  void aSubtourCutIsFoundWheneverOneIsBroken(@ForAll long seed) {
    SupportGraph support = mixture(8, new Random(seed));
    boolean broken =
        IntStream.range(1, 1 << 7)
            .anyMatch(mask -> crossings(support.edges(), members(mask)) < 1.9);
    List<Cut> found = SubtourSeparation.find(support, new Random(seed), AMPLE);
    assertThat(!found.isEmpty()).isEqualTo(broken);
    assertThat(found)
        .allSatisfy(
            cut -> {
              assertThat(cut.size()).isBetween(1, 7);
              assertThat(crossings(support.edges(), cut.sets()[0])).isLessThan(1.9);
            });
    Statistics.collect(broken);
    Statistics.coverage(seen -> seen.check(false).count(count -> count > 10));
  }

  /**
   * Two triangles of half edges and three whole edges between them break a blossom. Here each
   * corner is a square with its diagonals, in which no edge is whole, so only a comb is broken.
   */
  @Test
  void aCombIsFoundWhereTheTeethAreNoEdges() {
    Edges edges = new Edges();
    for (int corner = 0; corner < 6; corner++) {
      for (int a = 0; a < 4; a++) {
        for (int b = 0; b < a; b++) {
          edges.add(4 * corner + b, 4 * corner + a, 0.5);
        }
      }
      edges.add(4 * corner, 4 * (corner / 3 * 3 + (corner + 1) % 3) + 1, 0.5);
      if (corner < 3) {
        edges.add(4 * corner + 2, 4 * corner + 14, 0.5);
        edges.add(4 * corner + 3, 4 * corner + 15, 0.5);
      }
    }
    SupportGraph support = new SupportGraph(24, false, edges);
    assertThat(SubtourSeparation.find(support, new Random(1), AMPLE)).isEmpty();
    List<Cut> known =
        List.of(
            Cut.comb(
                Indices.identity(12),
                List.of(new int[] {2, 14}, new int[] {6, 18}, new int[] {10, 22})));
    assertThat(new CombSearch(support, 1).find(known, 0, AMPLE))
        .isNotEmpty()
        .allSatisfy(
            comb ->
                assertThat(
                        Arrays.stream(comb.sets()).mapToDouble(set -> crossings(edges, set)).sum())
                    .isEqualTo(comb.limit() - 1));
  }
}
