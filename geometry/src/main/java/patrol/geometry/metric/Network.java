package patrol.geometry.metric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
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
  private final boolean directed;

  /** Takes over a table in which an absent edge is infinite. */
  public Network(double[][] weights) {
    this.weights = weights;
    neighbours = new int[weights.length][];
    Arrays.setAll(
        neighbours,
        a -> Indices.where(weights.length, b -> a != b && Double.isFinite(weights[a][b])));
    directed =
        IntStream.range(0, weights.length)
            .anyMatch(
                a -> Arrays.stream(neighbours[a]).anyMatch(b -> weights[a][b] != weights[b][a]));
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

  /**
   * Gives each pair of a table the greater or the mean of its two directions, and returns the
   * table.
   */
  public static double[][] bothWays(double[][] paths, boolean greater) {
    for (int a = 0; a < paths.length; a++) {
      for (int b = 0; b < a; b++) {
        paths[a][b] =
            greater ? Math.max(paths[a][b], paths[b][a]) : (paths[a][b] + paths[b][a]) / 2;
        paths[b][a] = paths[a][b];
      }
    }
    return paths;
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
            a ->
                Arrays.stream(neighbours[a])
                    .filter(b -> a < b || Double.isInfinite(weights[b][a]))
                    .mapToObj(b -> new int[] {Math.min(a, b), Math.max(a, b)}))
        .toList();
  }

  /** Returns the vertices of a shortest path, both ends included. */
  public int[] path(int from, int to) {
    // Where it may, the search starts at the far end, and so leaves the path in order.
    int[] towards = new int[weights.length];
    int root = directed ? from : to;
    search(root, from + to - root, towards);
    IntArrayList path = IntArrayList.of(from + to - root);
    while (path.topInt() != root) {
      path.add(towards[path.topInt()]);
    }
    return directed ? IntArrays.reverse(path.toIntArray()) : path.toIntArray();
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
