package patrol.ptas.bound.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Indices;

/**
 * Minimum cuts by shortest augmenting paths. A search spreads from the sources only until it meets
 * a sink, so a small cut costs little in a large graph. One thread may use it. After Edmonds and
 * Karp (1972).
 */
final class MaxFlow {

  /** An edge with less capacity left counts as full, so that rounding makes no further paths. */
  private static final double EMPTY = 1e-9;

  private static final int NONE = -1;

  /** The vertices that searches look at in one unit of work. */
  private static final double STEPS_PER_UNIT = 6000;

  private final Adjacency adjacency;

  /** For each slot of the adjacency, its capacity, what is left of that, and the opposite slot. */
  private final double[] capacity;

  private final double[] room;
  private final int[] opposite;
  private final IntArrayList used = new IntArrayList();
  private final int[] queue;
  private final int[] cameBy;
  private final int[] seenIn;
  private int search;
  private int reached;
  private long steps;

  MaxFlow(int vertices, Edges edges, Adjacency adjacency) {
    this.adjacency = adjacency;
    capacity = new double[2 * edges.size()];
    opposite = new int[capacity.length];
    int[] earlier = Indices.filled(edges.size(), NONE);
    for (int slot = 0; slot < capacity.length; slot++) {
      int edge = adjacency.edge(slot);
      capacity[slot] = edges.weight(edge);
      if (earlier[edge] != NONE) {
        opposite[slot] = earlier[edge];
        opposite[earlier[edge]] = slot;
      }
      earlier[edge] = slot;
    }
    room = capacity.clone();
    queue = new int[vertices];
    cameBy = new int[vertices];
    seenIn = new int[vertices];
  }

  MaxFlow(SupportGraph support) {
    this(support.sites + 1, support.edges, support.adjacency);
  }

  /** Returns the capacity of a minimum cut, or any value from {@code enough} up if it is that. */
  double minimumCut(int[] sources, boolean[] sink, double enough) {
    return minimumCut(sources, sink, enough, Integer.MAX_VALUE);
  }

  /**
   * Returns the capacity of a small cut. A search that has looked at more vertices than the horizon
   * takes the next for a sink, so the side found may be crossed less than the value.
   */
  double minimumCut(int[] sources, boolean[] sink, double enough, int horizon) {
    for (int i = 0; i < used.size(); i++) {
      int slot = used.getInt(i);
      room[slot] = capacity[slot];
      room[opposite[slot]] = capacity[slot];
    }
    used.clear();
    double sent = 0;
    for (double more = 1; more > 0 && sent < enough; sent += more) {
      more = search(sources, sink, enough - sent, horizon);
    }
    return sent;
  }

  /** Sends flow to each sink that it meets, until it has gone twice as far as the first. */
  private double search(int[] sources, boolean[] sink, double enough, int horizon) {
    search++;
    reached = 0;
    for (int source : sources) {
      reach(source, NONE);
    }
    double sent = 0;
    for (int next = 0, end = Integer.MAX_VALUE;
        next < reached && next < end && sent < enough;
        next++) {
      int vertex = queue[next];
      steps++;
      for (int slot = adjacency.first(vertex); slot < adjacency.first(vertex + 1); slot++) {
        int other = adjacency.other(slot);
        if (seenIn[other] != search && room[slot] > EMPTY) {
          if (sink[other] || next > horizon) {
            sent += augment(slot);
            end = Math.min(end, 2 * next + sources.length);
          } else {
            reach(other, slot);
          }
        }
      }
    }
    return sent;
  }

  /** Fills the way that ends in a slot, of which an earlier way may have used up a part. */
  private double augment(int last) {
    double amount = Double.POSITIVE_INFINITY;
    for (int slot = last; slot != NONE && amount > EMPTY; slot = before(slot)) {
      amount = room[slot] < amount ? room[slot] : amount;
    }
    if (amount <= EMPTY) {
      return 0;
    }
    for (int slot = last; slot != NONE; slot = before(slot)) {
      room[slot] -= amount;
      room[opposite[slot]] += amount;
      used.add(slot);
    }
    return amount;
  }

  private int before(int slot) {
    return cameBy[adjacency.other(opposite[slot])];
  }

  private void reach(int vertex, int slot) {
    seenIn[vertex] = search;
    cameBy[vertex] = slot;
    queue[reached++] = vertex;
  }

  /** Returns the smallest side of the last cut that has the sources, if it was less than enough. */
  int[] sourceSide() {
    int[] side = Arrays.copyOf(queue, reached);
    Arrays.sort(side);
    return side;
  }

  /** Lists a root and then some vertices breadth first, so that each is near those before it. */
  int[] spreadingFrom(int root, int[] vertices) {
    search++;
    reached = 0;
    for (int seed = -1, next = 0; seed < vertices.length; seed++) {
      int start = seed < 0 ? root : vertices[seed];
      if (seenIn[start] != search) {
        reach(start, NONE);
      }
      for (; next < reached; next++) {
        int vertex = queue[next];
        for (int slot = adjacency.first(vertex); slot < adjacency.first(vertex + 1); slot++) {
          if (seenIn[adjacency.other(slot)] != search) {
            reach(adjacency.other(slot), slot);
          }
        }
      }
    }
    return Arrays.copyOf(queue, reached);
  }

  /** Returns the work of all searches so far. */
  double work() {
    return steps / STEPS_PER_UNIT;
  }
}
