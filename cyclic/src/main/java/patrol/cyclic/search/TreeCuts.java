package patrol.cyclic.search;

import java.util.BitSet;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Allowance;
import patrol.cyclic.plan.Planner;

/**
 * The enumeration as the paper prints it: cut up to k-1 of the k(1+k/ε) heaviest edges of the
 * spanning tree. It reaches only groups that are connected in the tree, and so can miss the optimum
 * by a constant factor. It is kept for comparison.
 */
public final class TreeCuts {
  private final Planner planner;
  private final HeavyEdges edges;
  private final Allowance allowance;
  private final BitSet cut = new BitSet();

  private TreeCuts(Planner planner, HeavyEdges edges, Allowance allowance) {
    this.planner = planner;
    this.edges = edges;
    this.allowance = allowance;
  }

  /** Returns whether the enumeration finished. */
  public static boolean search(Planner planner, HeavyEdges edges, Allowance allowance) {
    double k = planner.robots();
    return new TreeCuts(planner, edges, allowance)
        .extend((int) Math.min(edges.size(), Math.ceil(k * (1 + k / planner.session().eps()))));
  }

  /** Adds one more cut of a rank below the limit, so that sets of heavy edges come first. */
  private boolean extend(int limit) {
    for (int rank = 0; rank < limit && cut.cardinality() < planner.robots() - 1; rank++) {
      if (allowance.isSpent()) {
        return false;
      }
      cut.set(rank);
      evaluate();
      if (!extend(rank)) {
        return false;
      }
      cut.clear(rank);
    }
    return true;
  }

  private void evaluate() {
    int[] label = edges.components(cut::get);
    double[] least = new double[cut.cardinality() + 1];
    // A tour is at least its spanning tree and that tree's heaviest edge again.
    for (int rank = 0; rank < edges.size(); rank++) {
      if (!cut.get(rank)) {
        least[label[edges.end(rank)]] +=
            (least[label[edges.end(rank)]] == 0 ? 2 : 1) * edges.weight(rank);
      }
    }
    allowance.spend(label.length / 500.0);
    if (Allocation.latency(least, planner.robots()) < planner.latency()) {
      allowance.spend(label.length);
      planner.offer(planner.shortcuts(label), allowance.execution());
    }
  }
}
