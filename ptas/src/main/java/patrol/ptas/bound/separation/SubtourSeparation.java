package patrol.ptas.bound.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;

/**
 * Finds sets that are crossed less than twice, if there are any. Whole edges are shrunk first. The
 * vertices then join a sink one by one, each after sending it two units of flow. The cuts are those
 * of Dantzig, Fulkerson and Johnson (1954), and take one flow for each vertex that is left.
 */
final class SubtourSeparation {

  /** A set that is crossed this much is not worth a cut. */
  private static final double ENOUGH = 2 - Separation.LEAST_VIOLATION;

  private SubtourSeparation() {}

  static List<Cut> find(SupportGraph support, Random random, WorkBudget budget) {
    List<int[]> sets = new ArrayList<>();
    ShrunkGraph graph = ShrunkGraph.of(support);
    for (int before = Integer.MAX_VALUE; graph.outside() < before; graph = graph.withoutPaths()) {
      before = graph.outside();
      budget.spend(before / Separation.VERTICES_PER_UNIT);
      for (int vertex = 0; vertex < before; vertex++) {
        if (graph.degree[vertex] < ENOUGH) {
          sets.add(graph.members[vertex]);
        }
      }
    }
    SupportGraph small = graph.asSupport();
    MaxFlow flow = new MaxFlow(small);
    boolean[] sink = new boolean[small.sites + 1];
    int root = support.isCell ? small.sites : random.nextInt(small.sites);
    sink[root] = true;
    int[] order = flow.spreadingFrom(root, Indices.identity(small.sites));
    for (int vertex : Arrays.copyOfRange(order, 1, order.length)) {
      if (flow.minimumCut(new int[] {vertex}, sink, ENOUGH) < ENOUGH) {
        sets.add(graph.sitesOf(flow.sourceSide()));
      }
      sink[vertex] = true;
    }
    budget.spend(flow.work());
    return sets.stream()
        .map(support::smallerSide)
        .filter(set -> set.length > 0)
        .map(Cut::subtour)
        .distinct()
        .toList();
  }
}
