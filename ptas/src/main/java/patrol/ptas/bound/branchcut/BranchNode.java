package patrol.ptas.bound.branchcut;

import java.util.List;
import patrol.ptas.bound.cuts.Cut;

/**
 * A node of the branch tree: the cycles that keep to some branches, and the best Lagrangian
 * multipliers so far for them. Its bound only rises, so whatever it has proved can be read from it
 * later.
 */
public final class BranchNode {
  private Multipliers multipliers;
  private double bound;
  private boolean keepsParts;
  private List<Cut> branches = List.of();
  private List<BranchNode> parts = List.of();

  BranchNode(Multipliers multipliers, double bound) {
    this.multipliers = multipliers;
    this.bound = bound;
  }

  /**
   * Has it keep its children, and them theirs, for a saved proof. That takes memory for each node.
   */
  public void keepParts() {
    keepsParts = true;
  }

  public Multipliers multipliers() {
    return multipliers;
  }

  /** Returns what its own multipliers prove. Its parts together may prove more. */
  public double bound() {
    return bound;
  }

  /** Returns the upper limit and the lower one on which it was split, if it was. */
  public List<Cut> branches() {
    return branches;
  }

  /** Returns the child under each of its branches, if they are kept. */
  public List<BranchNode> parts() {
    return parts;
  }

  /** Takes multipliers if their bound is higher, and tells whether it is. */
  boolean offer(Multipliers others, double reached) {
    boolean higher = reached > bound;
    if (higher) {
      multipliers = others;
      bound = reached;
    }
    return higher;
  }

  /** Returns a child for each branch. */
  List<BranchNode> split(List<Cut> on) {
    List<BranchNode> made = on.stream().map(branch -> new BranchNode(multipliers, bound)).toList();
    if (keepsParts) {
      made.forEach(BranchNode::keepParts);
      branches = on;
      parts = made;
    }
    return made;
  }
}
