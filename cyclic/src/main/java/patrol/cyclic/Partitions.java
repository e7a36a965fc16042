package patrol.cyclic;

/** Which partitions of the sites into groups are searched. */
public enum Partitions {
  /**
   * All of them: exactly for up to 16 distinct sites, and otherwise by heuristics and branch and
   * bound.
   */
  ALL,
  /**
   * All of them, by branch and bound alone. The backend gets no hint from any other method, so this
   * is the setting to test one.
   */
  ALL_BY_SEARCH,
  /** Only the cuts of the spanning tree, as the paper prints it. This can miss the optimum. */
  TREE_CUTS
}
