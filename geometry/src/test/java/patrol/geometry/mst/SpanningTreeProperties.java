package patrol.geometry.mst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import patrol.geometry.Sites;
import patrol.geometry.index.Proximity;
import patrol.geometry.testing.TestSites;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Execution;

class SpanningTreeProperties {
  @Provide
  Arbitrary<TestSites> sets() {
    return TestSites.between(1, 300);
  }

  private static double prim(Sites sites, double[] penalty) {
    Map<Integer, Double> outside = new HashMap<>();
    for (int site = 1; site < sites.size(); site++) {
      outside.put(site, Double.POSITIVE_INFINITY);
    }
    double total = 0;
    for (int last = 0; !outside.isEmpty(); total += outside.remove(last)) {
      int from = last;
      outside.replaceAll(
          (site, cost) ->
              Math.min(cost, sites.distance(from, site) + penalty[from] + penalty[site]));
      last = Collections.min(outside.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
    return total;
  }

  @Property(tries = 300, seed = "5")
  void theTreeIsAsLightAsPrims(@ForAll("sets") TestSites set) {
    Sites sites = set.sites();
    SpanningTree tree = SpanningTree.of(sites);
    double expected = prim(sites, new double[sites.size()]);
    assertThat(tree.length()).isCloseTo(expected, within(1e-12 * expected));
    DisjointSets joined = new DisjointSets(sites.size());
    assertThat(Arrays.stream(tree.edges()).filter(edge -> joined.union(edge[0], edge[1])).count())
        .isEqualTo(sites.size() - 1);
  }

  @Property(tries = 100, seed = "6")
  void soIsItOnPairsOneUlpApart(@ForAll long seed) {
    double[] pairs = new Random(seed).doubles(200, 0, 100).toArray();
    for (int i = 0; i < 100; i++) {
      pairs[100 + i] = i % 3 == 0 ? pairs[i] : Math.nextUp(pairs[i]);
    }
    Sites sites = Sites.of(2, pairs);
    assertThat(SpanningTree.of(sites).length())
        .isCloseTo(prim(sites, new double[100]), within(1e-9));
  }

  @Property(tries = 150, seed = "7")
  void soIsItUnderPenalties(@ForAll("sets") TestSites set, @ForAll long seed) {
    Sites sites = set.sites();
    double scale = sites.distance(0, sites.size() - 1);
    double total = scale * sites.size() + SpanningTree.of(sites).length();
    double[] penalty =
        new Random(seed).doubles(sites.size(), -0.3, 0.3).map(share -> share * scale).toArray();
    assertThat(
            new Proximity(sites.metric(), Execution.SERIAL)
                .spanningTree(penalty, Execution.SERIAL)
                .total())
        .isCloseTo(prim(sites, penalty), within(1e-12 * total));
  }
}
