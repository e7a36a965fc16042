package patrol.geometry.metric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patrol.geometry.work.Indices;
import patrol.geometry.work.MinHeap;

/**
 * A graph with non-negative weights, whose shortest paths are the distances. They are Dijkstra's
 * (1959), in O(m log m) from each vertex.
 */
public final class Network {
  private final double[][] weights;
  private final int[][] neighbours;

  /** Takes over a table in which an absent edge is infinite. */
  public Network(double[][] weights) {
    this.weights = weights;
    neighbours = new int[weights.length][];
    Arrays.setAll(
        neighbours,
        a -> Indices.where(weights.length, b -> a != b && Double.isFinite(weights[a][b])));
  }

  /**
   * Returns all distances, by Dijkstra's method on a sparse graph and by Floyd's on a dense one.
   */
  public double[][] distances() {
    int n = weights.length;
    double[][] distance = new double[n][];
    if (Arrays.stream(neighbours).mapToLong(row -> row.length).sum() < (long) n * n / 8) {
      Arrays.setAll(distance, source -> search(source, -1, new int[n]));
      return distance;
    }
    Arrays.setAll(distance, a -> weights[a].clone());
    for (int via = 0; via < n; via++) {
      for (double[] row : distance) {
        relax(row, row[via], distance[via]);
      }
    }
    return distance;
  }

  private static void relax(double[] row, double toVia, double[] fromVia) {
    for (int b = 0; b < row.length; b++) {
      row[b] = Math.min(row[b], toVia + fromVia[b]);
    }
  }

  /** Returns the edges as pairs of vertices, or none if there are more than the most. */
  public List<int[]> edges(int most) {
    if (Arrays.stream(neighbours).mapToLong(row -> row.length).sum() > 2L * most) {
      return List.of();
    }
    return IntStream.range(0, neighbours.length)
        .boxed()
        .flatMap(
            a -> Arrays.stream(neighbours[a]).filter(b -> a < b).mapToObj(b -> new int[] {a, b}))
        .toList();
  }

  /** Returns the vertices of a shortest path in a symmetric table, both ends included. */
  public int[] path(int from, int to) {
    int[] towards = new int[weights.length];
    search(to, from, towards);
    IntArrayList path = IntArrayList.of(from);
    for (int at = from; at != to; at = towards[at]) {
      path.add(towards[at]);
    }
    return path.toIntArray();
  }

  private double[] search(int source, int target, int[] towards) {
    double[] distance = new double[weights.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[source] = 0;
    MinHeap heap = new MinHeap();
    heap.push(0, source);
    while (!heap.isEmpty()) {
      double reached = heap.leastKey();
      int a = (int) heap.pop();
      if (a == target) {
        break;
      }
      if (reached > distance[a]) {
        continue;
      }
      for (int b : neighbours[a]) {
        if (reached + weights[a][b] < distance[b]) {
          distance[b] = reached + weights[a][b];
          towards[b] = a;
          heap.push(distance[b], b);
        }
      }
    }
    return distance;
  }
}
