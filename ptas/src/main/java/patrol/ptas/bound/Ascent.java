package patrol.ptas.bound;

import java.util.Arrays;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Execution;

/**
 * Raises a {@link Relaxation} by subgradient steps on a sparse graph. A tree of that graph proves
 * nothing, so each phase ends with the tree over all pairs, which gives the bound and whose edges
 * join the graph.
 *
 * <p>Plain steps stall on clusters, whose sites must all move by about the gap to the next cluster.
 * So each single-linkage cluster takes a step of its own, scaled by that gap, on top of its sites'.
 */
public final class Ascent {
  private static final double MOMENTUM = 0.7;
  private static final double FIRST_STEP = 0.5;
  private static final double LAST_STEP = 1;
  private static final double CLUSTER_WEIGHT = 0.7;
  private static final int MOST_EXCESS = 2;
  private final SiteAnalysis analysis;
  private final Relaxation relaxation;
  private final int sites;
  private final int[] excess;
  private SparseGraph graph;
  private double[] bestPenalty;
  private Edges bestTree;
  private double bound;
  private int stepsTaken;

  /** Starts from the given penalties and their tree over all pairs. */
  public Ascent(
      SiteAnalysis analysis,
      Relaxation relaxation,
      SparseGraph graph,
      double[] penalty,
      Edges tree) {
    this.analysis = analysis;
    this.relaxation = relaxation;
    this.graph = graph;
    sites = penalty.length;
    excess = new int[sites];
    bestPenalty = penalty;
    bestTree = tree;
    bound = relaxation.evaluate(tree, penalty, excess);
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

  public SparseGraph graph() {
    return graph;
  }

  /** Takes steps of falling size. Under a deadline they fall faster. */
  public void climb(int steps, int phases, Execution execution) {
    double[] penalty = bestPenalty.clone();
    double[] width = analysis.clusterWidths();
    double[] direction = new double[width.length];
    double[] moved = new double[width.length];
    int[] sum = new int[width.length];
    double first = stepsTaken == 0 ? FIRST_STEP : FIRST_STEP / 3;
    double last = Math.min(first / 4, LAST_STEP / (steps + stepsTaken));
    double seconds = execution.secondsLeft();
    int step = 0;
    for (int phase = 1; phase <= phases && !execution.shouldStop(); phase++) {
      SparseTree sparse = new SparseTree(graph, sites);
      for (double done = 0; done < (double) phase / phases && !execution.shouldStop(); step++) {
        done =
            Math.max(
                (step + 1.0) / steps,
                execution.isTimed() ? 1 - execution.secondsLeft() / seconds : 0);
        relaxation.evaluate(sparse.compute(penalty, execution), penalty, excess);
        System.arraycopy(excess, 0, sum, 0, sites);
        move(penalty, first * Math.pow(last / first, done), width, sum, direction, moved);
      }
      if (!execution.isCancelled()) {
        prove(penalty, execution);
      }
    }
    stepsTaken += step;
  }

  private void move(
      double[] penalty,
      double size,
      double[] width,
      int[] sum,
      double[] direction,
      double[] moved) {
    Dendrogram clusters = analysis.clusters();
    Arrays.fill(sum, sites, sum.length, 0);
    for (int node = 0; node < clusters.root(); node++) {
      sum[clusters.parent(node)] += sum[node];
    }
    for (int node = clusters.root() - 1; node >= 0; node--) {
      direction[node] =
          MOMENTUM * direction[node]
              + (1 - MOMENTUM) * Math.max(-MOST_EXCESS, Math.min(MOST_EXCESS, sum[node]));
      moved[node] =
          moved[clusters.parent(node)]
              + (node < sites ? size : CLUSTER_WEIGHT * size) * width[node] * direction[node];
    }
    for (int site = 0; site < sites; site++) {
      penalty[site] += moved[site];
    }
  }

  private void prove(double[] penalty, Execution execution) {
    Edges tree = analysis.proximity().spanningTree(penalty, execution);
    graph = graph.plus(tree, execution);
    double value = relaxation.evaluate(tree, penalty, excess);
    if (value > bound) {
      bound = value;
      bestPenalty = penalty.clone();
      bestTree = tree;
    }
  }
}
