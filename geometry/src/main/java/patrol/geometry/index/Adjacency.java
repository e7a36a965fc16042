package patrol.geometry.index;

import java.util.Arrays;

/** For each vertex the edges at it, in slots from {@link #first} up to that of the next vertex. */
public final class Adjacency {
  private final int[] first;
  private final int[] other;
  private final int[] edge;

  public Adjacency(int vertices, Edges edges) {
    first = new int[vertices + 1];
    other = new int[2 * edges.size()];
    edge = new int[other.length];
    for (int e = 0; e < edges.size(); e++) {
      first[edges.from(e)]++;
      first[edges.to(e)]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    for (int e = 0; e < edges.size(); e++) {
      put(edges.from(e), edges.to(e), e);
      put(edges.to(e), edges.from(e), e);
    }
  }

  private void put(int from, int to, int number) {
    other[--first[from]] = to;
    edge[first[from]] = number;
  }

  public int first(int vertex) {
    return first[vertex];
  }

  public int other(int slot) {
    return other[slot];
  }

  public int edge(int slot) {
    return edge[slot];
  }
}
