package patrol.ptas.bound.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMaps;
import java.util.Arrays;
import java.util.Random;
import patrol.geometry.index.Edges;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Indices;

/**
 * A {@link SupportGraph} in which sets that are crossed about twice have become single vertices. A
 * blossom here is a comb there (Padberg and Rinaldi, 1990). The outside is never merged.
 */
final class ShrunkGraph {
  /** The sites of each vertex, in ascending order. The last vertex is the outside. */
  final int[][] members;

  final Edges edges;
  final double[] degree;

  private final boolean isCell;

  private ShrunkGraph(int[][] members, Edges edges, boolean isCell) {
    this.members = members;
    this.isCell = isCell;
    this.edges = edges;
    degree = new double[members.length];
    for (int e = 0; e < edges.size(); e++) {
      degree[edges.from(e)] += edges.weight(e);
      degree[edges.to(e)] += edges.weight(e);
    }
  }

  /** Takes each site as a vertex. */
  static ShrunkGraph of(SupportGraph support) {
    int[][] members = new int[support.sites + 1][];
    Arrays.setAll(members, site -> new int[] {site});
    return new ShrunkGraph(members, support.edges, support.isCell);
  }

  /** Returns the graph with its vertices as sites. */
  SupportGraph asSupport() {
    return new SupportGraph(outside(), isCell, edges);
  }

  private int[] wholeEdges() {
    return Indices.where(
        edges.size(), e -> !leadsOutside(e) && edges.weight(e) > 1 - SupportGraph.NOISE);
  }

  private DisjointSets joinedBy(int[] some) {
    DisjointSets sets = new DisjointSets(members.length);
    for (int e : some) {
      sets.union(edges.from(e), edges.to(e));
    }
    return sets;
  }

  /** Shrinks each path of whole edges to a vertex. If a subtour cut is violated, one still is. */
  ShrunkGraph withoutPaths() {
    return merge(joinedBy(wholeEdges()).labels());
  }

  /** Shrinks each such path to one edge, which can still be a tooth. */
  ShrunkGraph withShortPaths() {
    int[] whole = wholeEdges();
    int[] count = new int[members.length];
    for (int e : whole) {
      count[edges.from(e)]++;
      count[edges.to(e)]++;
    }
    DisjointSets path = joinedBy(whole);
    boolean[] hasItsEdge = new boolean[members.length];
    DisjointSets merged = new DisjointSets(members.length);
    for (int e : whole) {
      int a = edges.from(e);
      int b = edges.to(e);
      if (!hasItsEdge[path.find(a)] && Math.min(count[a], count[b]) == 1) {
        hasItsEdge[path.find(a)] = true;
      } else {
        merged.union(a, b);
      }
    }
    return merge(merged.labels());
  }

  /** Returns for each site its vertex. */
  int[] vertexOfSite() {
    int[] vertex = new int[members[outside()][0]];
    for (int at = 0; at < outside(); at++) {
      for (int site : members[at]) {
        vertex[site] = at;
      }
    }
    return vertex;
  }

  int outside() {
    return members.length - 1;
  }

  /** Returns the crossings of the two ends of an edge, taken as one set. */
  double crossings(int edge) {
    return degree[edges.from(edge)] + degree[edges.to(edge)] - 2 * edges.weight(edge);
  }

  boolean leadsOutside(int edge) {
    return Math.max(edges.from(edge), edges.to(edge)) == outside();
  }

  private int[] tightEdges(double slack) {
    return Indices.where(edges.size(), e -> !leadsOutside(e) && crossings(e) <= 2 + slack);
  }

  /** Merges the ends of a random share of the edges that make a set within a slack of tight. */
  ShrunkGraph further(double share, double slack, Random random) {
    boolean[] taken = new boolean[members.length];
    DisjointSets merged = new DisjointSets(members.length);
    for (int e : IntArrays.shuffle(tightEdges(slack), random)) {
      if (!taken[edges.from(e)] && !taken[edges.to(e)] && random.nextDouble() < share) {
        taken[edges.from(e)] = true;
        taken[edges.to(e)] = true;
        merged.union(edges.from(e), edges.to(e));
      }
    }
    return merge(merged.labels());
  }

  private ShrunkGraph merge(int[] label) {
    int[][] merged =
        Indices.split(Indices.identity(members.length), label).stream()
            .map(this::sitesOf)
            .toArray(int[][]::new);
    Long2DoubleLinkedOpenHashMap weights = new Long2DoubleLinkedOpenHashMap(edges.size());
    for (int e = 0; e < edges.size(); e++) {
      int a = label[edges.from(e)];
      int b = label[edges.to(e)];
      if (a != b) {
        weights.addTo((long) Math.min(a, b) * merged.length + Math.max(a, b), edges.weight(e));
      }
    }
    Edges joined = new Edges(weights.size());
    for (Long2DoubleMap.Entry entry : Long2DoubleMaps.fastIterable(weights)) {
      long pair = entry.getLongKey();
      joined.add(
          (int) (pair / merged.length), (int) (pair % merged.length), entry.getDoubleValue());
    }
    return new ShrunkGraph(merged, joined, isCell);
  }

  /** Returns the sites of some vertices, in ascending order. */
  int[] sitesOf(int... vertices) {
    if (vertices.length == 1) {
      return members[vertices[0]];
    }
    IntArrayList sites = new IntArrayList();
    for (int vertex : vertices) {
      sites.addElements(sites.size(), members[vertex]);
    }
    return Indices.sorted(sites.toIntArray());
  }
}
