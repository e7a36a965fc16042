package patrol.ptas.bound.heldkarp;

import org.jspecify.annotations.Nullable;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Execution;

/**
 * Maximises a {@link Lagrangian} over its multipliers, the node penalties π, by subgradient steps
 * on a sparse graph. A tree of that graph proves nothing, so each phase ends with the tree over all
 * pairs, which gives the bound and whose edges join the graph. After Held and Karp (1971). A step
 * and a phase each take about O(n log n).
 */
public final class SubgradientAscent {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * The first step size, in units of a site's local spacing. Longer steps reach far optima, and
   * overshoot near ones.
   */
  private static final double FIRST_STEP = 0.5;

  /** A later ascent starts near the top, so its first step is this share of that. */
  private static final double LATER_SHARE = 1.0 / 3;

  /** The last step size, times the number of steps so far, so that a longer ascent ends finer. */
  private static final double LAST_STEP = 1;

  /** The last step is at most this share of the first, so that even a short ascent settles. */
  private static final double MOST_LAST_SHARE = 0.25;

  private final SiteAnalysis analysis;
  private final Lagrangian lagrangian;
  private final int sites;
  private final double[] subgradient;
  private SparseGraph graph;
  private double[] bestPenalty;
  private Edges bestTree;
  private @Nullable Dendrogram clusters;
  private double bound;
  private int stepsTaken;

  /** Starts from the given penalties and their tree over all pairs. */
  public SubgradientAscent(
      SiteAnalysis analysis,
      Lagrangian lagrangian,
      SparseGraph graph,
      double[] penalty,
      Edges tree) {
    this.analysis = analysis;
    this.lagrangian = lagrangian;
    this.graph = graph;
    sites = penalty.length;
    subgradient = new double[sites];
    bestPenalty = penalty;
    bestTree = tree;
    bound = lagrangian.score(tree, penalty, subgradient);
  }

  public double bound() {
    return bound;
  }

  /** Returns the penalties that give the bound. The array is never written again. */
  public double[] penalty() {
    return bestPenalty;
  }

  /** Returns the tree over all pairs under those penalties. */
  public Edges tree() {
    return bestTree;
  }

  /** Returns the single-linkage clusters of that tree. Any threads may ask, between ascents. */
  public synchronized Dendrogram clusters() {
    if (clusters == null) {
      clusters = new Dendrogram(bestTree);
    }
    return clusters;
  }

  public SparseGraph graph() {
    return graph;
  }

  /** Takes steps of falling size. Under a deadline they fall faster. */
  public void ascend(int steps, int phases, Execution execution) {
    double first = stepsTaken == 0 ? FIRST_STEP : FIRST_STEP * LATER_SHARE;
    // Most runs end after one ascent, and only sites along lines need the dearer step rule.
    StepRule rule =
        stepsTaken == 0 ? new ClusterStepRule(analysis) : new SubtreeStepRule(analysis, graph);
    ascend(steps, phases, rule, first, LAST_STEP / (steps + stepsTaken), execution);
  }

  /** Takes steps of a given kind, whose size falls from the first to the least. */
  public void ascend(
      int steps, int phases, StepRule rule, double first, double least, Execution execution) {
    double last = Math.min(MOST_LAST_SHARE * first, least);
    double[] penalty = bestPenalty.clone();
    double seconds = execution.secondsLeft();
    int step = 0;
    for (int phase = 1; phase <= phases && !execution.shouldStop(); phase++) {
      SparseTree sparse = new SparseTree(graph, sites);
      for (double done = 0; done < (double) phase / phases && !execution.shouldStop(); step++) {
        done =
            Math.max(
                (step + 1.0) / steps,
                execution.isTimed() ? 1 - execution.secondsLeft() / seconds : 0);
        lagrangian.evaluate(sparse.compute(penalty, execution), penalty, subgradient);
        rule.move(penalty, subgradient, first * Math.pow(last / first, done));
      }
      if (!execution.isCancelled()) {
        prove(penalty, execution);
      }
    }
    stepsTaken += step;
  }

  private void prove(double[] penalty, Execution execution) {
    Edges tree = analysis.proximity().spanningTree(penalty, execution);
    graph = graph.plus(tree, execution);
    double value = lagrangian.score(tree, penalty, subgradient);
    if (value > bound) {
      bound = value;
      bestPenalty = penalty.clone();
      bestTree = tree;
      clusters = null;
    }
  }
}
