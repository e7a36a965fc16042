package patrol.verify.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits the edges of the bag graph into 2-paths and, in a component with an odd number, one claw
 * or one spare edge. A depth-first search pairs the edges at each bag, which leaves any odd one at
 * its root.
 */
final class Decomposition {
  private final BagGraph graph;
  private final BitSet seenBags = new BitSet();
  private final BitSet seenEdges = new BitSet();
  private final Map<Integer, List<Integer>> pending = new HashMap<>();
  private final List<List<Integer>> groups = new ArrayList<>();

  private Decomposition(BagGraph graph) {
    this.graph = graph;
  }

  /**
   * Returns the groups of ends that blue edges join: pairs, triangles, and ends that stay alone.
   */
  static List<List<Integer>> of(BagGraph graph) {
    return graph.components().stream().flatMap(bags -> decompose(graph, bags).stream()).toList();
  }

  private static List<List<Integer>> decompose(BagGraph graph, int[] bags) {
    // A spare edge must lie at an empty interval's bag, whose idle robot pays for it.
    int[] empty = Arrays.stream(bags).filter(graph::isOfEmptyInterval).toArray();
    for (int root : empty.length > 0 ? empty : bags) {
      Decomposition attempt = new Decomposition(graph);
      List<Integer> left = attempt.visit(root);
      int odd = left.size() % 2 == 0 ? 0 : empty.length > 0 ? 1 : 3;
      if (odd > left.size()) {
        continue;
      }
      if (odd > 0) {
        attempt.groups.add(List.copyOf(left.subList(0, odd)));
      }
      attempt.pairOff(left.subList(odd, left.size()));
      return attempt.groups;
    }
    throw new IllegalStateException(
        "a component without an empty interval has an even cycle, and so a claw");
  }

  /** Groups the edges below a bag, and returns those that are left to it. */
  private List<Integer> visit(int bag) {
    seenBags.set(bag);
    List<Integer> own = pendingAt(bag);
    for (int edge : graph.contents(bag)) {
      if (seenEdges.get(edge)) {
        continue;
      }
      seenEdges.set(edge);
      int other = edge == bag ? graph.secondBag(edge) : edge;
      // An edge that closes a cycle goes to its upper end, so that a root on the cycle can have a
      // claw.
      if (seenBags.get(other)) {
        pendingAt(other).add(edge);
        continue;
      }
      List<Integer> below = visit(other);
      (below.size() % 2 == 1 ? below : own).add(edge);
      pairOff(below);
    }
    return own;
  }

  private List<Integer> pendingAt(int bag) {
    return pending.computeIfAbsent(bag, key -> new ArrayList<>());
  }

  private void pairOff(List<Integer> edges) {
    for (int i = 0; i < edges.size(); i += 2) {
      groups.add(List.of(edges.get(i), edges.get(i + 1)));
    }
  }
}
