package patrol.ptas.bound;

import java.util.Arrays;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;

/**
 * What is learned about a set of at least two sites before and beside any tour: neighbours,
 * clusters and Held-Karp penalties. The guide, the DP and the bounds all draw on the one survey.
 */
public final class Survey {
  private static final int NEAREST = 7;
  private static final double LOCAL_SHARE = 0.7;
  private final Metric metric;
  private final Proximity proximity;
  private final int[][] neighbours;
  private final Edges plainTree;
  private final Dendrogram clusters;
  private final Ascent ascent;
  private final int nearest;
  private int level;

  public Survey(Metric metric, Execution execution) {
    this.metric = metric;
    int n = metric.size();
    proximity = new Proximity(metric, execution);
    nearest = metric.dimension() == 2 && n > 1000 ? NEAREST : NEAREST + 3;
    neighbours = proximity.neighbours(nearest, execution);
    plainTree = proximity.spanningTree(new double[n], execution);
    clusters = new Dendrogram(plainTree);
    ascent =
        new Ascent(
            this,
            Relaxation.TOUR,
            SparseGraph.of(metric, neighbours, execution).plus(plainTree, execution),
            new double[n],
            plainTree);
  }

  public Metric metric() {
    return metric;
  }

  public Proximity proximity() {
    return proximity;
  }

  /** Returns a site's neighbours in the directions that its nearest ones miss. */
  public int[] farNeighbours(int site) {
    return Arrays.copyOfRange(
        neighbours[site], Math.min(nearest, neighbours[site].length), neighbours[site].length);
  }

  /** Returns the minimum spanning tree without penalties. */
  public Edges plainTree() {
    return plainTree;
  }

  public Dendrogram clusters() {
    return clusters;
  }

  public Ascent ascent() {
    return ascent;
  }

  /** Returns how many climbs have been made. */
  public int level() {
    return level;
  }

  /**
   * Climbs until the given level is reached. Each level takes three times the steps of the one
   * before.
   */
  public void climbTo(int wanted, Execution execution) {
    int n = metric.size();
    for (; level < wanted && !execution.shouldStop(); level++) {
      int steps =
          (int) (Math.max(30, Math.min(Math.min(200, 10 * n), 2e6 / n + 28)) * Math.pow(3, level));
      ascent.climb(steps, Math.min(4 + 2 * level, 1 + steps / 40), execution);
    }
  }

  /**
   * Returns the scale of a step for each node of the dendrogram: a site's local spacing, and a
   * cluster's gap.
   */
  double[] clusterWidths() {
    int n = metric.size();
    double[] width = new double[2 * n - 1];
    double mean = plainTree.total() / n;
    for (int site = 0; site < n; site++) {
      double local =
          (clusters.rise(site)
                  + metric.distance(
                      site, neighbours[site][Math.min(2, neighbours[site].length - 1)]))
              / 2;
      width[site] =
          local == 0 ? mean : Math.pow(local, LOCAL_SHARE) * Math.pow(mean, 1 - LOCAL_SHARE);
    }
    for (int node = n; node < clusters.root(); node++) {
      width[node] = clusters.rise(node);
    }
    return width;
  }

  /** Returns a graph of more neighbours than the ascent works with, and its tree. */
  public SparseGraph graphOfNearest(int count, Execution execution) {
    return SparseGraph.of(metric, proximity.neighbours(count, execution), execution)
        .plus(ascent.tree(), execution);
  }
}
