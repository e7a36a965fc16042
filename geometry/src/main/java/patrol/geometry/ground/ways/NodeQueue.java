package patrol.geometry.ground.ways;

/**
 * A 4-ary heap of nodes whose keys can be lowered. A visibility graph lowers each key dozens of
 * times, so a heap that kept the old entries would spend its time on them.
 */
final class NodeQueue {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run ground.

  /** The children of a node. More make lowering a key quicker, and removing the least slower. */
  private static final int WIDTH = 4;

  private final double[] keys;
  private final int[] nodes;
  private final int[] place;
  private int size;

  NodeQueue(int most) {
    keys = new double[most];
    nodes = new int[most];
    place = new int[most];
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void add(int node, double key) {
    place[node] = size++;
    lower(node, key);
  }

  void lower(int node, double key) {
    int at = place[node];
    for (; at > 0 && keys[(at - 1) / WIDTH] > key; at = (at - 1) / WIDTH) {
      put(at, nodes[(at - 1) / WIDTH], keys[(at - 1) / WIDTH]);
    }
    put(at, node, key);
  }

  /** The hole goes down to a leaf, from which the last node seldom has far to rise. */
  int removeLeast() {
    int least = nodes[0];
    int at = 0;
    size--;
    for (int first = 1; first < size; first = WIDTH * at + 1) {
      int child = first;
      for (int other = first + 1; other < Math.min(size, first + WIDTH); other++) {
        child = keys[other] < keys[child] ? other : child;
      }
      put(at, nodes[child], keys[child]);
      at = child;
    }
    place[nodes[size]] = at;
    lower(nodes[size], keys[size]);
    return least;
  }

  private void put(int at, int node, double key) {
    keys[at] = key;
    nodes[at] = node;
    place[node] = at;
  }
}
