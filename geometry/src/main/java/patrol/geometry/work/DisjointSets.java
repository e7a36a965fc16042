package patrol.geometry.work;

/** Union-find with path halving. The root of a set is its least element. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = Indices.identity(size);
  }

  public int find(int element) {
    int at = element;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Returns false if the two were in one set already. */
  public boolean union(int a, int b) {
    int first = find(a);
    int second = find(b);
    parent[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }

  /**
   * Numbers the sets from 0 in the order of their least elements, and returns each element's
   * number.
   */
  public int[] labels() {
    int[] label = new int[parent.length];
    int count = 0;
    for (int i = 0; i < label.length; i++) {
      label[i] = find(i) == i ? count++ : label[find(i)];
    }
    return label;
  }
}
