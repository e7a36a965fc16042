package patrol.ptas.bound.heldkarp;

import java.util.Arrays;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;

/**
 * What is learned about a set of at least two sites before and beside any tour: neighbours,
 * clusters and Held-Karp penalties. The guide, the DP and the bounds all draw on the one analysis.
 */
public final class SiteAnalysis {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /** The ascents after which the bound has stopped moving on every instance tried. */
  public static final int LEVELS = 3;

  /** In the plane, seven neighbours hold nearly all the edges of the tree under any penalties. */
  private static final int NEAREST = 7;

  /** The neighbours outside the plane, where more are needed, and on small sets. */
  private static final int MORE_NEAREST = 10;

  /** Up to this many sites the extra neighbours cost next to nothing. */
  private static final int FEW_SITES = 1000;

  /** A site's step is a geometric mean of its own spacing, with this weight, and the mean one. */
  private static final double LOCAL_SHARE = 0.7;

  /** A few sites need no more subgradient steps than this each. */
  private static final int STEPS_PER_SITE = 10;

  /** The steps of the first ascent at most. They usually suffice for the default ε. */
  private static final int MOST_STEPS = 200;

  /** The steps of the first ascent on the largest sets. */
  private static final int LEAST_STEPS = 28;

  /** The steps beyond the least, times the sites, which keeps the time near linear. */
  private static final double SITE_STEPS = 2e6;

  /**
   * Each ascent takes this many times the steps of the last, as a smaller increase would not show.
   */
  private static final int STEP_GROWTH = 3;

  /** A phase ends in a tree over all pairs, which costs about as much as this many steps. */
  private static final int STEPS_PER_PHASE = 40;

  /**
   * The phases of the first ascent at most. After those, a tree over all pairs finds almost no new
   * edges.
   */
  private static final int FIRST_PHASES = 4;

  /** The phases that each later ascent adds. */
  private static final int MORE_PHASES = 2;

  /**
   * Step sizes and tolerances follow the travel between sites, but are at least this share of a
   * dwell that dwarfs it.
   */
  public static final double LEAST_TRAVEL = 1e-3;

  private final Metric metric;
  private final Proximity proximity;
  private final int[][] neighbours;
  private final Edges plainTree;
  private final Edges travelTree;
  private final double meanEdge;
  private final Dendrogram clusters;
  private final SubgradientAscent ascent;
  private final int nearest;
  private int level;

  public SiteAnalysis(Metric metric, Execution execution) {
    this.metric = metric;
    int n = metric.size();
    proximity = new Proximity(metric, execution);
    nearest = metric.dimension() == 2 && n > FEW_SITES ? NEAREST : MORE_NEAREST;
    neighbours = proximity.neighbours(nearest, execution);
    plainTree = proximity.spanningTree(new double[n], execution);
    double[] withoutDwell = new double[n];
    Arrays.setAll(withoutDwell, site -> 0 - metric.dwell(site) / 2);
    travelTree = metric.hasDwell() ? proximity.spanningTree(withoutDwell, execution) : plainTree;
    meanEdge = Math.max(travelTree.total(), LEAST_TRAVEL * plainTree.total()) / n;
    clusters = new Dendrogram(travelTree);
    ascent =
        new SubgradientAscent(
            this,
            Lagrangian.TOUR,
            SparseGraph.of(metric, neighbours, execution).plus(travelTree, execution),
            withoutDwell,
            travelTree);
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

  /** Returns that tree under the penalties that cancel any dwell. It shows where the sites lie. */
  public Edges travelTree() {
    return travelTree;
  }

  /** Returns the length of that tree for each site. */
  public double meanEdge() {
    return meanEdge;
  }

  public Dendrogram clusters() {
    return clusters;
  }

  /** Returns the clusters of any spanning tree, which for the two trees here are kept. */
  public Dendrogram clustersOf(Edges tree) {
    return tree == travelTree
        ? clusters
        : tree == ascent.tree() ? ascent.clusters() : new Dendrogram(tree);
  }

  public SubgradientAscent ascent() {
    return ascent;
  }

  /** Returns the work of the ascent from a level, with that of the first ascent as 1. */
  public static double relativeWork(int level) {
    return Math.pow(STEP_GROWTH, level);
  }

  /** Returns how many ascents have been made. */
  public int level() {
    return level;
  }

  /**
   * Runs ascents until the given level is reached. Each level takes three times the steps of the
   * one before.
   */
  public void ascendTo(int wanted, Execution execution) {
    int n = metric.size();
    for (; level < wanted && !execution.shouldStop(); level++) {
      int first =
          Math.min(Math.min(MOST_STEPS, STEPS_PER_SITE * n), (int) (SITE_STEPS / n) + LEAST_STEPS);
      int steps = (int) (first * relativeWork(level));
      int phases = Math.min(FIRST_PHASES + MORE_PHASES * level, 1 + steps / STEPS_PER_PHASE);
      ascent.ascend(steps, phases, execution);
    }
  }

  /**
   * Returns the scale of a step for each node of the dendrogram: a site's local spacing, and a
   * cluster's gap.
   */
  double[] clusterWidths() {
    int n = metric.size();
    double[] width = new double[2 * n - 1];

    for (int site = 0; site < n; site++) {
      double local =
          (clusters.rise(site)
                  + metric.travel(site, neighbours[site][Math.min(2, neighbours[site].length - 1)]))
              / 2;
      width[site] =
          local <= 0
              ? meanEdge
              : Math.pow(local, LOCAL_SHARE) * Math.pow(meanEdge, 1 - LOCAL_SHARE);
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
