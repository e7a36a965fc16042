package patrol.geometry.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.work.Execution;

/** The indexes on a spanning tree, and the neighbour lists, against their definitions. */
class TreesAndNeighboursProperties {
  @Property(tries = 40, seed = "31")
  void theFirstNeighboursAreTheNearestSites(
      @ForAll SmallSetFamily family,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int dimension,
      @ForAll boolean many) {
    Sites sites = family.generate(many ? 400 : 30, dimension, seed);

    int[][] neighbours =
        new Proximity(sites.metric(), Execution.SERIAL).neighbours(5, Execution.SERIAL);

    for (int site = 0; site < sites.size(); site += 7) {
      int from = site;
      double[] nearest =
          IntStream.range(0, sites.size())
              .filter(to -> to != from)
              .mapToDouble(to -> sites.distance(from, to))
              .sorted()
              .limit(5)
              .toArray();
      assertThat(
              Arrays.stream(neighbours[site])
                  .limit(5)
                  .mapToDouble(to -> sites.distance(from, to))
                  .toArray())
          .containsExactly(nearest, within(1e-12));
    }
  }

  /** Two sites meet in the dendrogram at the heaviest edge of their path in the tree. */
  @Property(tries = 60, seed = "32")
  void clustersJoinAtTheBottleneckOfThePath(@ForAll SmallSetFamily family, @ForAll long seed) {
    Edges edges = Proximity.spanningTree(family.generate(40, 2, seed).metric(), Execution.SERIAL);
    RootedTree tree = new RootedTree(edges);
    Dendrogram clusters = new Dendrogram(edges);

    for (int other = 2; other < 40; other++) {
      int top = tree.commonAncestor(1, other);
      double heaviest = 0;
      for (int end : new int[] {1, other}) {
        for (int site = end; site != top; site = tree.parent(site)) {
          heaviest = Math.max(heaviest, tree.weight(site));
        }
      }
      int node = clusters.parent(1);
      while (!IntList.of(clusters.layout().sites(node)).contains(other)) {
        node = clusters.parent(node);
      }
      assertThat(clusters.height(node)).isEqualTo(heaviest);
    }
  }
}
