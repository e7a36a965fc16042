package patrol.geometry.ground.ways;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import patrol.geometry.index.Adjacency;

/**
 * Shortest paths from the access nodes of one terminal after another (Dijkstra, 1959). Each length
 * keeps what its sum lost to rounding, so it is right to a few units in the last place however many
 * edges the path has. A checker of proofs relies on that. One per thread.
 */
final class Dijkstra {
  static final int NONE = -1;

  private final Adjacency graph;
  private final double[] weights;
  private final double[] length;
  private final double[] lost;
  private final int[] lastSlot;
  private final boolean[] settled;
  private final IntArrayList reached = new IntArrayList();
  private final NodeQueue heap;

  /** Takes the length of the edge in each slot. */
  Dijkstra(int nodes, Adjacency graph, double[] weights) {
    this.graph = graph;
    this.weights = weights;
    heap = new NodeQueue(nodes);
    length = new double[nodes];
    lost = new double[nodes];
    lastSlot = new int[nodes];
    settled = new boolean[nodes];
    Arrays.fill(length, Double.POSITIVE_INFINITY);
  }

  void start(GroundGraph.AccessNodes accessNodes) {
    for (int i = 0; i < reached.size(); i++) {
      length[reached.getInt(i)] = Double.POSITIVE_INFINITY;
      settled[reached.getInt(i)] = false;
    }
    reached.clear();
    heap.clear();
    for (int i = 0; i < accessNodes.nodes().length; i++) {
      offer(accessNodes.nodes()[i], accessNodes.lengths()[i], 0, NONE);
    }
  }

  private void offer(int node, double sum, double rest, int slot) {
    if ((sum < length[node] || rest < lost[node]) && !settled[node]) {
      if (length[node] == Double.POSITIVE_INFINITY) {
        reached.add(node);
        heap.add(node, sum);
      } else {
        heap.lower(node, sum);
      }
      length[node] = sum;
      lost[node] = rest;
      lastSlot[node] = slot;
    }
  }

  /** Settles the nearest node that is left, and returns it or {@link #NONE}. */
  int next() {
    if (heap.isEmpty()) {
      return NONE;
    }
    int node = heap.removeLeast();
    settled[node] = true;
    double here = length[node];
    double rest = lost[node];
    for (int slot = graph.first(node), end = graph.first(node + 1); slot < end; slot++) {
      double step = weights[slot] + rest;
      double sum = here + step;
      if (sum <= length[graph.other(slot)]) {
        offer(graph.other(slot), sum, step - (sum - here), slot);
      }
    }
    return node;
  }

  double length(int node) {
    return length[node];
  }

  /** Returns the edge by which a node was reached, or {@link #NONE} for an access node. */
  int lastEdge(int node) {
    return lastSlot[node] == NONE ? NONE : graph.edge(lastSlot[node]);
  }
}
