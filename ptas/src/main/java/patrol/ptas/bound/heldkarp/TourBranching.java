package patrol.ptas.bound.heldkarp;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.bound.Gap;

/**
 * Best-first branch and bound on 1-trees, after Volgenant and Jonker (1982). Edges that cannot be
 * in a shorter tour are dropped at each node. It can be stopped and resumed, and its bound is the
 * least over the open nodes. A node takes O(n²) at first, and the nodes may be exponentially many.
 */
public final class TourBranching {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run small.

  /** It keeps all n² distances and starts from all pairs, and on more sites does not finish. */
  public static final int MAX_SITES = 500;

  /** The subgradient steps at a node. More give stronger bounds, and fewer nodes in the time. */
  private static final int STEPS = 30;

  /** The open nodes at which it gives up, which bounds its memory. */
  private static final int MOST_OPEN = 100_000;

  private record Subproblem(double bound, int[] edges, int required, double[] penalty) {}

  private final Metric metric;
  private final int n;
  private final double[] distance;
  private final PriorityQueue<Subproblem> open =
      new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));
  private double upper = Double.POSITIVE_INFINITY;
  private int[] found = new int[0];
  private long work;

  public TourBranching(SiteAnalysis analysis) {
    metric = analysis.metric();
    n = metric.size();
    distance = new double[n * n];
    Arrays.setAll(distance, edge -> metric.distance(edge / n, edge % n));
    open.add(
        new Subproblem(
            analysis.ascent().bound(),
            Indices.where(n * n, edge -> edge / n < edge % n),
            0,
            analysis.ascent().penalty()));
  }

  public double bound() {
    return open.isEmpty() || open.element().bound() >= cutoff() ? cutoff() : open.element().bound();
  }

  public boolean isFinished() {
    return open.isEmpty() || open.size() > MOST_OPEN || open.element().bound() >= cutoff();
  }

  /** Returns the best tour that the search itself came upon, or an empty array. */
  public int[] tourFound() {
    return found;
  }

  private double cutoff() {
    return Gap.justBelow(upper, metric.isIntegral());
  }

  /**
   * Branches until the bound reaches the target or about {@code budget} edges have been looked at,
   * and returns how many were.
   */
  public long run(double tourLength, double target, long budget, Execution execution) {
    upper = Math.min(upper, tourLength);
    long before = work;
    for (long end = work + budget;
        work < end && !isFinished() && bound() < target && !execution.shouldStop(); ) {
      Subproblem node = open.remove();
      if (node.edges().length > 20 * n && node.required() == 0 && work == 0) {
        consider(node, node.edges(), 0, 1);
      } else {
        branch(node);
      }
    }
    return work - before;
  }

  /**
   * Takes two free edges e and f at a site of too high a degree: without e, with e but not f, or
   * with both.
   */
  private void branch(Subproblem node) {
    OneTree tree = new OneTree(n, distance, node.edges(), node.required());
    tree.evaluate(node.penalty());
    if (tree.isTour()) {
      keep(tree);
      return;
    }
    int[] free = freeEdgesAtBranchSite(tree);
    int e = tree.edges[free[0]];
    int f = tree.edges[free[1]];
    int required = node.required();
    consider(node, without(node.edges(), e), required, STEPS);
    int[] withE = require(node.edges(), required, e);
    consider(node, without(withE, f), required + 1, STEPS);
    if (Arrays.stream(withE).anyMatch(edge -> edge == f)) {
      consider(node, require(withE, required + 1, f), required + 2, STEPS);
    }
  }

  /** Long edges are the ones whose fate moves the bound. */
  private int[] freeEdgesAtBranchSite(OneTree tree) {
    double[] weight = new double[n];
    for (int at : tree.chosen) {
      if (at >= tree.required) {
        weight[tree.low(at)] += distance[tree.edges[at]];
        weight[tree.high(at)] += distance[tree.edges[at]];
      }
    }
    int site =
        IntStream.range(0, n)
            .filter(each -> tree.degree[each] > 2)
            .boxed()
            .max(Comparator.comparingDouble(each -> weight[each]))
            .orElseThrow();
    return Arrays.stream(tree.chosen)
        .filter(at -> at >= tree.required && (tree.low(at) == site || tree.high(at) == site))
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -distance[tree.edges[at]]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int[] without(int[] edges, int dropped) {
    return Arrays.stream(edges).filter(edge -> edge != dropped).toArray();
  }

  /** Makes an edge required, and drops the free edges of sites that then have two. */
  private int[] require(int[] edges, int required, int added) {
    IntArrayList result = new IntArrayList(edges, 0, required);
    result.add(added);
    int[] fixed = new int[n];
    result.forEach(
        (int edge) -> {
          fixed[edge / n]++;
          fixed[edge % n]++;
        });
    for (int i = required; i < edges.length; i++) {
      if (edges[i] != added && fixed[edges[i] / n] < 2 && fixed[edges[i] % n] < 2) {
        result.add(edges[i]);
      }
    }
    return result.toIntArray();
  }

  private void consider(Subproblem parent, int[] edges, int required, int steps) {
    OneTree tree = new OneTree(n, distance, edges, required);
    double[] penalty = parent.penalty().clone();
    double[] best = penalty.clone();
    double[] direction = new double[n];
    double bound = Double.NEGATIVE_INFINITY;
    double pace = 1.5;
    for (int step = 0; step < steps; step++) {
      double value = tree.evaluate(penalty);
      work += edges.length;
      if (value >= cutoff()) {
        return;
      }
      if (tree.isTour()) {
        keep(tree);
        return;
      }
      if (value > bound) {
        bound = value;
        System.arraycopy(penalty, 0, best, 0, n);
      } else {
        pace *= 0.9;
      }
      double norm = 0;
      for (int site = 0; site < n; site++) {
        int excess = tree.degree[site] - 2;
        direction[site] = 0.6 * direction[site] + 0.4 * excess;
        norm += excess * excess;
      }
      for (int site = 0; site < n; site++) {
        penalty[site] += pace * (upper - value) / norm * direction[site];
      }
    }
    tree.evaluate(best);
    open.add(
        new Subproblem(
            Math.max(parent.bound(), bound), tree.edgesWithin(cutoff() - bound), required, best));
  }

  private void keep(OneTree tree) {
    Links links = new Links(n);
    for (int at : tree.chosen) {
      links.add(tree.low(at), tree.high(at));
    }
    int[] order = links.cycleFrom(0);
    if (metric.length(order) < upper) {
      upper = metric.length(order);
      found = order;
    }
  }
}
