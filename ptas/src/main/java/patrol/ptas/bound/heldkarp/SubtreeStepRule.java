package patrol.ptas.bound.heldkarp;

import patrol.geometry.index.RootedTree;

/**
 * Steps for sites along lines. There the best penalties fall steadily towards each dead end, by far
 * more than a site's own step, and only the tip has a subgradient. So, on top of a {@link
 * ClusterStepRule}, each subtree of the spanning tree moves as one, by the electrical resistance of
 * the cut around it. That is about an edge's length on a line, and little in an area.
 */
public final class SubtreeStepRule implements StepRule {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * An edge conducts no better than one of this share of the mean, which keeps the sums exact
   * enough.
   */
  private static final double SHORTEST = 1e-3;

  private final StepRule clusters;
  private final RootedTree tree;
  private final double[] resistance;
  private final double[] direction;
  private final double[] moved;
  private final double[] sum;

  public SubtreeStepRule(SiteAnalysis analysis, SparseGraph sparse) {
    int n = analysis.metric().size();
    clusters = new ClusterStepRule(analysis);
    tree = new RootedTree(analysis.travelTree());
    direction = new double[n];
    moved = new double[n];
    sum = new double[n];
    double[] crossing = new double[n];
    double mean = analysis.meanEdge();
    for (int e = 0; e < sparse.size(); e++) {
      double conductance = mean / Math.max(sparse.length[e], SHORTEST * mean);
      crossing[sparse.from(e)] += conductance;
      crossing[sparse.to(e)] += conductance;
      crossing[tree.commonAncestor(sparse.from(e), sparse.to(e))] -= 2 * conductance;
    }
    resistance = new double[n];
    for (int at = n - 1; at > 0; at--) {
      int site = tree.at(at);
      crossing[tree.parent(site)] += crossing[site];
      resistance[site] =
          crossing[site] > 0 ? Math.min(tree.weight(site), mean / crossing[site]) : 0;
    }
  }

  @Override
  public void move(double[] penalty, double[] subgradient, double size) {
    clusters.move(penalty, subgradient, size);
    System.arraycopy(subgradient, 0, sum, 0, sum.length);
    for (int at = sum.length - 1; at > 0; at--) {
      sum[tree.parent(tree.at(at))] += sum[tree.at(at)];
    }
    for (int at = 1; at < sum.length; at++) {
      int site = tree.at(at);
      direction[site] = ClusterStepRule.steer(direction[site], sum[site]);
      moved[site] = moved[tree.parent(site)] + size * resistance[site] * direction[site];
      penalty[site] += moved[site];
    }
  }
}
