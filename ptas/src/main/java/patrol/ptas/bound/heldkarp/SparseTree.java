package patrol.ptas.bound.heldkarp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import patrol.geometry.index.Edges;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * The minimum spanning tree of a connected sparse graph under changing penalties. Borůvka's rounds
 * run first within blocks of consecutive sites, in parallel and in cache, then on what is left.
 * Ties go to the earlier edge, so the tree is unique.
 */
final class SparseTree {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run scale.

  /** A block has 2^this sites, whose edges fit a core's cache. */
  private static final int BLOCK_BITS = 12;

  private static final int OUTSIDE = -1;
  private final SparseGraph graph;
  private final int sites;
  private final int[][] edgesOfBlock;
  private final int[] component;

  SparseTree(SparseGraph graph, int sites) {
    this.graph = graph;
    this.sites = sites;
    component = new int[sites];
    IntArrayList[] lists = new IntArrayList[((sites - 1) >> BLOCK_BITS) + 1];
    Arrays.setAll(lists, block -> new IntArrayList());
    for (int e = 0; e < graph.size(); e++) {
      int first = graph.low[e] >> BLOCK_BITS;
      int second = graph.high[e] >> BLOCK_BITS;
      lists[first].add(e);
      if (first != second) {
        lists[second].add(e);
      }
    }
    edgesOfBlock = Arrays.stream(lists).map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  Edges compute(double[] penalty, Execution execution) {
    List<Contraction> parts =
        execution.map(edgesOfBlock.length, block -> contractBlock(block, penalty));
    int[] offset = new int[parts.size() + 1];
    IntArrayList left = new IntArrayList();
    for (int block = 0; block < parts.size(); block++) {
      Contraction part = parts.get(block);
      offset[block + 1] = offset[block] + part.vertices;
      for (int edge : part.edge) {
        if (graph.low[edge] >> BLOCK_BITS == block) {
          left.add(edge);
        }
      }
    }
    Contraction rest = new Contraction(offset[parts.size()], left.toIntArray());
    rest.run(site -> offset[site >> BLOCK_BITS] + component[site], penalty);
    parts.add(rest);
    Edges tree = new Edges(sites);
    for (Contraction part : parts) {
      for (int i = 0; i < part.chosen.size(); i++) {
        int e = part.chosen.getInt(i);
        tree.add(graph.low[e], graph.high[e], graph.cost(e, penalty));
      }
    }
    return tree;
  }

  private Contraction contractBlock(int block, double[] penalty) {
    int first = block << BLOCK_BITS;
    int count = Math.min(sites - first, 1 << BLOCK_BITS);
    Contraction part = new Contraction(count, edgesOfBlock[block].clone());
    System.arraycopy(
        part.run(site -> site >> BLOCK_BITS == block ? site - first : OUTSIDE, penalty),
        0,
        component,
        first,
        count);
    return part;
  }

  /** Contracts each vertex's cheapest edge until all of those lead outside. */
  private final class Contraction {
    private final IntArrayList chosen = new IntArrayList();
    private int vertices;
    private int[] edge;

    Contraction(int vertices, int[] edge) {
      this.vertices = vertices;
      this.edge = edge;
    }

    /** Returns the vertex that each one ends up in, and leaves the edges that are still open. */
    int[] run(IntUnaryOperator vertexOf, double[] penalty) {
      int count = edge.length;
      int[] a = new int[count];
      int[] b = new int[count];
      int[] result = Indices.identity(vertices);
      double[] cost = new double[count];
      for (int i = 0; i < count; i++) {
        int low = vertexOf.applyAsInt(graph.low[edge[i]]);
        int high = vertexOf.applyAsInt(graph.high[edge[i]]);
        a[i] = Math.max(low, high);
        b[i] = Math.min(low, high);
        cost[i] = graph.cost(edge[i], penalty);
      }
      while (count > 0) {
        int before = chosen.size();
        int[] label = joinCheapest(a, b, cost, count);
        if (chosen.size() == before) {
          break;
        }
        vertices -= chosen.size() - before;
        for (int i = 0; i < result.length; i++) {
          result[i] = label[result[i]];
        }
        count = relabel(a, b, cost, count, label);
      }
      edge = Arrays.copyOf(edge, count);
      return result;
    }

    private int[] joinCheapest(int[] a, int[] b, double[] cost, int count) {
      int[] best = Indices.filled(vertices, -1);
      double[] least = new double[vertices];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      for (int i = 0; i < count; i++) {
        if (cost[i] < least[a[i]]) {
          least[a[i]] = cost[i];
          best[a[i]] = i;
        }
        if (b[i] != OUTSIDE && cost[i] < least[b[i]]) {
          least[b[i]] = cost[i];
          best[b[i]] = i;
        }
      }
      DisjointSets sets = new DisjointSets(vertices);
      for (int i : best) {
        if (i >= 0 && b[i] != OUTSIDE && sets.union(a[i], b[i])) {
          chosen.add(edge[i]);
        }
      }
      return sets.labels();
    }

    private int relabel(int[] a, int[] b, double[] cost, int count, int[] label) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int first = label[a[i]];
        int second = b[i] == OUTSIDE ? OUTSIDE : label[b[i]];
        a[kept] = first;
        b[kept] = second;
        cost[kept] = cost[i];
        edge[kept] = edge[i];
        kept += first == second ? 0 : 1;
      }
      return kept;
    }
  }
}
