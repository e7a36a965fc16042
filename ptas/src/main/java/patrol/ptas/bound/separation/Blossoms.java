package patrol.ptas.bound.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.separation.CombFitter.CombCandidate;

/**
 * Finds handles whose teeth are single edges of a {@link ShrunkGraph} graph. An edge on the border
 * costs its value, or as a tooth what that tooth has to spare, and an odd number of teeth at a
 * total below 1 is a violated cut. The best handle is a cut of the Gomory-Hu tree under the lesser
 * of the two costs (Letchford, Reinelt and Theis, 2008). That takes a flow for each vertex.
 */
final class Blossoms {
  private final ShrunkGraph graph;
  private final Adjacency adjacency;
  private final double mostCost;
  private final double[] asTooth;
  private final boolean[] inside;
  private final boolean[] sink;
  private final List<CombCandidate> found = new ArrayList<>();
  private final Random random;

  Blossoms(ShrunkGraph graph, double mostCost, Random random) {
    this.random = random;
    this.graph = graph;
    this.mostCost = mostCost;
    adjacency = new Adjacency(graph.members.length, graph.edges);
    inside = new boolean[graph.members.length];
    sink = new boolean[inside.length];
    asTooth = new double[graph.edges.size()];
    Arrays.setAll(
        asTooth,
        e ->
            graph.leadsOutside(e)
                ? Double.POSITIVE_INFINITY
                : Math.max(0, graph.crossings(e) + graph.edges.weight(e) - 3));
  }

  List<CombCandidate> find(WorkBudget budget) {
    int vertices = graph.members.length;
    Edges lesser = new Edges();
    DisjointSets pieces = new DisjointSets(vertices);
    for (int e = 0; e < asTooth.length; e++) {
      double cost = Math.min(asTooth[e], graph.edges.weight(e));
      if (cost > SupportGraph.NOISE) {
        lesser.add(graph.edges.from(e), graph.edges.to(e), cost);
        pieces.union(graph.edges.from(e), graph.edges.to(e));
      }
    }
    MaxFlow flow = new MaxFlow(vertices, lesser, new Adjacency(vertices, lesser));
    for (int[] piece : Indices.split(Indices.identity(vertices), pieces.labels())) {
      if (piece.length > 2) {
        cutUp(piece, flow);
      }
    }
    budget.spend(flow.work() + vertices / Separation.VERTICES_PER_UNIT);
    return found;
  }

  /**
   * Gusfield's form of the Gomory-Hu method. Vertices that no violated cut can part form one sink,
   * which keeps the searches short.
   */
  private void cutUp(int[] piece, MaxFlow flow) {
    boolean enclosed = piece[piece.length - 1] != graph.outside();
    if (enclosed) {
      consider(piece);
    }
    int root = enclosed ? piece[random.nextInt(piece.length)] : graph.outside();
    Deque<int[]> classes = new ArrayDeque<>(List.of(flow.spreadingFrom(root, piece)));
    while (!classes.isEmpty()) {
      int[] waiting = classes.pop();
      int[] all = waiting;
      sink[all[0]] = true;
      int next = 1;
      while (next < waiting.length) {
        int vertex = waiting[next];
        double value = flow.minimumCut(new int[] {vertex}, sink, mostCost);
        int[] side = value < mostCost ? flow.sourceSide() : new int[0];
        if (side.length > 1) {
          consider(side);
          if (enclosed || side[side.length - 1] == graph.outside()) {
            consider(Indices.without(piece, side));
          }
        }
        if (value > 1 - Separation.LEAST_VIOLATION || side.length == 1) {
          sink[vertex] = true;
          next++;
        } else {
          // The sink lies outside the side, so those before the vertex keep their places.
          IntPredicate isCutOff = each -> Arrays.binarySearch(side, each) >= 0;
          classes.push(Arrays.stream(waiting).filter(isCutOff).toArray());
          waiting = Arrays.stream(waiting).filter(isCutOff.negate()).toArray();
        }
      }
      Indices.mark(sink, all, false);
    }
  }

  private void consider(int[] handle) {
    if (handle.length < 3 || handle[handle.length - 1] == graph.outside()) {
      return;
    }
    Indices.mark(inside, handle, true);
    IntArrayList teeth = new IntArrayList();
    double cost = 0;
    double leastChange = Double.POSITIVE_INFINITY;
    int changed = -1;
    for (int vertex : handle) {
      for (int slot = adjacency.first(vertex); slot < adjacency.first(vertex + 1); slot++) {
        int edge = adjacency.edge(slot);
        if (!inside[adjacency.other(slot)]) {
          double saving = graph.edges.weight(edge) - asTooth[edge];
          cost += graph.edges.weight(edge) - Math.max(0, saving);
          if (saving > 0) {
            teeth.add(edge);
          }
          if (Math.abs(saving) < leastChange) {
            leastChange = Math.abs(saving);
            changed = edge;
          }
        }
      }
    }
    Indices.mark(inside, handle, false);
    if (teeth.size() % 2 == 0) {
      cost += leastChange;
      if (!teeth.rem(changed)) {
        teeth.add(changed);
      }
    }
    if (cost < mostCost && teeth.size() > 1) {
      found.add(
          new CombCandidate(
              graph.sitesOf(handle),
              teeth
                  .intStream()
                  .mapToObj(e -> graph.sitesOf(graph.edges.from(e), graph.edges.to(e)))
                  .toList(),
              cost));
    }
  }
}
