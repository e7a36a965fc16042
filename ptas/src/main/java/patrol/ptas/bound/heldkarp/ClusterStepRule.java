package patrol.ptas.bound.heldkarp;

import java.util.Arrays;
import patrol.geometry.index.Dendrogram;

/**
 * Plain steps stall on clusters, whose sites must all move by about the gap to the next cluster. So
 * each single-linkage cluster takes a step of its own, scaled by that gap, on top of its sites'.
 */
public final class ClusterStepRule implements StepRule {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * The share of the last direction that is kept. It damps the zigzag of plain subgradient steps,
   * and slows turns.
   */
  static final double MOMENTUM = 0.7;

  /**
   * The subgradient is clipped to this, as a site of many edges needs no longer a step than one of
   * four.
   */
  static final int MOST_EXCESS = 2;

  /** Nested clusters move together, so each takes less than a whole step. */
  private static final double CLUSTER_WEIGHT = 0.7;

  private final Dendrogram clusters;
  private final double[] width;
  private final double[] direction;
  private final double[] moved;
  private final double[] sum;

  public ClusterStepRule(SiteAnalysis analysis) {
    clusters = analysis.clusters();
    width = analysis.clusterWidths();
    direction = new double[width.length];
    moved = new double[width.length];
    sum = new double[width.length];
  }

  @Override
  public void move(double[] penalty, double[] subgradient, double size) {
    int sites = penalty.length;
    System.arraycopy(subgradient, 0, sum, 0, sites);
    Arrays.fill(sum, sites, sum.length, 0);
    for (int node = 0; node < clusters.root(); node++) {
      sum[clusters.parent(node)] += sum[node];
    }
    for (int node = clusters.root() - 1; node >= 0; node--) {
      direction[node] = steer(direction[node], sum[node]);
      moved[node] =
          moved[clusters.parent(node)]
              + (node < sites ? size : CLUSTER_WEIGHT * size) * width[node] * direction[node];
    }
    for (int site = 0; site < sites; site++) {
      penalty[site] += moved[site];
    }
  }

  /** Returns a direction, turned towards the summed subgradient of some sites. */
  static double steer(double direction, double subgradient) {
    return MOMENTUM * direction
        + (1 - MOMENTUM)
            * (subgradient > MOST_EXCESS
                ? MOST_EXCESS
                : subgradient < -MOST_EXCESS ? -MOST_EXCESS : subgradient);
  }
}
