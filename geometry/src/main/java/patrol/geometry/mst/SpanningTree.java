package patrol.geometry.mst;

import java.util.stream.IntStream;
import patrol.geometry.Sites;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Places;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;

/**
 * A minimum spanning tree. In the plane it is Kruskal's over the Delaunay edges, which are checked
 * in exact arithmetic; if the check fails, and in other dimensions, it is Borůvka's on a k-d tree.
 * Both take about n log n steps in low dimensions. Without coordinates it takes n².
 */
public final class SpanningTree {
  private final Edges edges;

  private SpanningTree(Edges edges) {
    this.edges = edges;
  }

  /** Computes the tree. Repeated sites are joined by edges of length 0. */
  public static SpanningTree of(Sites sites) {
    sites.requireSymmetric("a spanning tree");
    Places places = new Places(sites.metric(), Execution.SERIAL);
    return new SpanningTree(
        places.expand(
            Proximity.spanningTree(
                sites.metric().subset(places.representatives()), Execution.SERIAL)));
  }

  /** Returns the sum of the edges' lengths. */
  public double length() {
    return edges.total();
  }

  /** Returns the n-1 edges as pairs of sites, lightest first. */
  public int[][] edges() {
    return IntStream.range(0, edges.size())
        .mapToObj(
            e ->
                new int[] {
                  Math.min(edges.from(e), edges.to(e)), Math.max(edges.from(e), edges.to(e))
                })
        .toArray(int[][]::new);
  }
}
