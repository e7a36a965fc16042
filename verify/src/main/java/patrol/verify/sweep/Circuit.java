package patrol.verify.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One component of the patrol graph, Eulerized and walked as a bichromatic cycle.
 *
 * @param robots those whose intervals are its black edges
 * @param walk the end at which each black edge is entered; a duplicated one appears twice
 * @param loose its ends without a blue edge
 */
public record Circuit(List<Integer> robots, List<Integer> walk, int loose) {
  /** Contracts the blue edges, and makes a circuit of each component. */
  static List<Circuit> all(BagGraph graph, List<List<Integer>> groups) {
    int[] groupOf = new int[graph.bags()];
    for (int group = 0; group < groups.size(); group++) {
      for (int end : groups.get(group)) {
        groupOf[end] = group;
      }
    }
    BitSet seen = new BitSet();
    List<Circuit> circuits = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      if (!seen.get(group)) {
        int[] copies = new int[graph.bags() / 2];
        eulerize(group, groups, groupOf, seen, copies);
        List<Integer> robots =
            IntStream.range(0, copies.length).filter(robot -> copies[robot] > 0).boxed().toList();
        List<Integer> walk = new ArrayList<>();
        walk(group, groups, groupOf, copies, walk);
        circuits.add(
            new Circuit(
                robots,
                List.copyOf(walk),
                (int)
                    groups.stream()
                        .filter(ends -> ends.size() == 1 && robots.contains(ends.get(0) / 2))
                        .count()));
      }
    }
    return circuits;
  }

  /**
   * Duplicates the edge of a spanning tree above each subtree whose degrees have an odd sum.
   * Returns whether this one's do.
   */
  private static boolean eulerize(
      int group, List<List<Integer>> groups, int[] groupOf, BitSet seen, int[] copies) {
    seen.set(group);
    boolean odd = groups.get(group).size() % 2 == 1;
    for (int end : groups.get(group)) {
      copies[end / 2] = Math.max(1, copies[end / 2]);
      if (!seen.get(groupOf[end ^ 1])
          && eulerize(groupOf[end ^ 1], groups, groupOf, seen, copies)) {
        copies[end / 2] = 2;
        odd = !odd;
      }
    }
    return odd;
  }

  /** Hierholzer's method. It lists the tour backwards, so each edge is entered at its far end. */
  private static void walk(
      int group, List<List<Integer>> groups, int[] groupOf, int[] copies, List<Integer> walk) {
    for (int end : groups.get(group)) {
      while (copies[end / 2] > 0) {
        copies[end / 2]--;
        walk(groupOf[end ^ 1], groups, groupOf, copies, walk);
        walk.add(end ^ 1);
      }
    }
  }

  /** Returns which of the proof's three cases this is. */
  public int proofCase() {
    return loose >= 2 ? 1 : loose == 1 ? 2 : 3;
  }

  /** Returns the robots that the proof gives it, where {@code useful} intervals are not empty. */
  public int robotsInProof(int useful) {
    return robots.size() + (loose >= 2 || (loose == 1 && 2 * robots.size() > useful) ? 1 : 0);
  }
}
