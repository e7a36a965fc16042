package patrol.geometry.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * Neighbours and spanning trees of any metric: by a k-d tree where that pays, else over all pairs.
 */
public final class Proximity {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run scale.

  /** Up to this many sites, looking at all pairs is quicker than building a k-d tree. */
  private static final int MOST_FOR_ALL_PAIRS = 96;

  final Metric metric;
  final @Nullable KdTree tree;

  public Proximity(Metric metric, Execution execution) {
    this.metric = metric;
    tree = metric.hasPoints() ? new KdTree(metric, execution) : null;
  }

  public Metric metric() {
    return metric;
  }

  public int size() {
    return metric.size();
  }

  /**
   * Returns each site's nearest sites, nearest first, then the nearest in each orthant that those
   * miss, two of them in the plane.
   */
  public int[][] neighbours(int nearest, Execution execution) {
    if (metric.hasDwell()) {
      // Every tour pays each dwell once, whatever its order.
      return new Proximity(metric.withoutDwell(), execution).neighbours(nearest, execution);
    }
    int n = metric.size();
    int[][] all = new int[n][];
    execution.forRanges(
        n,
        (from, to) -> {
          NeighbourSearch search = tree == null ? null : new NeighbourSearch(tree, nearest);
          for (int site = from; site < to; site++) {
            all[site] = search == null ? scan(site, nearest) : around(site, nearest, search);
          }
        });
    return all;
  }

  private static int[] around(int site, int nearest, NeighbourSearch search) {
    IntArrayList found = new IntArrayList(nearest + 8);
    search.find(site, NeighbourSearch.ANYWHERE, nearest, found);
    int[] covered = new int[search.orthants()];
    int close = found.size();
    for (int i = 0; i < close; i++) {
      covered[search.orthantOf(site, found.getInt(i))]++;
    }
    for (int orthant = 0; orthant < covered.length; orthant++) {
      if (covered[orthant] == 0) {
        search.find(site, orthant, covered.length <= 4 ? 2 : 1, found);
      }
    }
    return found.toIntArray();
  }

  private int[] scan(int site, int nearest) {
    double[] distances = new double[metric.size()];
    Arrays.setAll(
        distances,
        other -> other == site ? Double.POSITIVE_INFINITY : metric.distance(site, other));
    return Arrays.copyOf(Indices.ascending(distances), Math.min(nearest, metric.size() - 1));
  }

  /** Returns the minimum spanning tree over all pairs under d(u,v) + π(u) + π(v). */
  public Edges spanningTree(double[] penalty, Execution execution) {
    // A k-d tree prunes little unless there are many more sites than orthants.
    boolean prunes = metric.size() > Math.max(MOST_FOR_ALL_PAIRS, Math.pow(2, metric.dimension()));
    return tree != null && prunes
        ? new Boruvka(tree, penalty).run(execution)
        : prim(metric, penalty);
  }

  /**
   * Returns the minimum spanning tree, lightest edge first. In the plane it comes from the Delaunay
   * triangulation.
   */
  public static Edges spanningTree(Metric metric, Execution execution) {
    boolean flat = metric.dimension() == 2 && !metric.hasTable() && !metric.hasDwell();
    Optional<Edges> planar = flat ? Delaunay.edges(metric) : Optional.empty();
    return planar
        .orElseGet(
            () ->
                new Proximity(metric, execution).spanningTree(new double[metric.size()], execution))
        .spanningForest(metric.size());
  }

  private static Edges prim(Metric metric, double[] penalty) {
    int n = metric.size();
    int[] outside = Indices.identity(n);
    int[] link = new int[n];
    double[] cost = new double[n];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
    Edges edges = new Edges();
    for (int left = n - 1; left > 0; left--) {
      int added = outside[left];
      int best = 0;
      for (int i = 0; i < left; i++) {
        int site = outside[i];
        double offer = metric.distance(added, site) + (penalty[added] + penalty[site]);
        if (offer < cost[site]) {
          cost[site] = offer;
          link[site] = added;
        }
        if (cost[site] < cost[outside[best]]) {
          best = i;
        }
      }
      edges.add(link[outside[best]], outside[best], cost[outside[best]]);
      IntArrays.swap(outside, best, left - 1);
    }
    return edges;
  }
}
