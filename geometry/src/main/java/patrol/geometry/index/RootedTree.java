package patrol.geometry.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import patrol.geometry.work.Indices;

/** A spanning tree hung from site 0. Its order is depth first, with the largest subtree last. */
public final class RootedTree {
  private final int[] order;
  private final int[] parent;
  private final double[] weight;

  /** The top of each site's heavy path, and its depth in edges. */
  private final int[] head;

  private final int[] depth;

  public RootedTree(Edges tree) {
    int n = tree.size() + 1;
    order = new int[n];
    parent = new int[n];
    weight = new double[n];
    depth = new int[n];
    head = new int[n];
    Adjacency adjacent = new Adjacency(n, tree);
    int[] heavy = new int[n];
    walk(tree, adjacent, heavy);
    int[] size = Indices.filled(n, 1);
    for (int at = n - 1; at > 0; at--) {
      int site = order[at];
      int above = parent[site];
      size[above] += size[site];
      heavy[above] = heavy[above] == 0 || size[site] > size[heavy[above]] ? site : heavy[above];
    }
    walk(tree, adjacent, heavy);
  }

  /** Fills the arrays, visiting each site's heavy child last. The root stands for no such child. */
  private void walk(Edges tree, Adjacency adjacent, int[] heavy) {
    IntArrayList waiting = IntArrayList.of(0);
    for (int at = 0; at < order.length; at++) {
      int site = waiting.popInt();
      order[at] = site;
      if (heavy[site] != 0) {
        waiting.push(heavy[site]);
      }
      for (int slot = adjacent.first(site); slot < adjacent.first(site + 1); slot++) {
        int child = adjacent.other(slot);
        if (child != parent[site]) {
          parent[child] = site;
          weight[child] = tree.weight(adjacent.edge(slot));
          depth[child] = depth[site] + 1;
          head[child] = child == heavy[site] ? head[site] : child;
          if (child != heavy[site]) {
            waiting.push(child);
          }
        }
      }
    }
  }

  /** Returns the sites in order. */
  public int[] order() {
    return order.clone();
  }

  public int size() {
    return order.length;
  }

  /** Returns the site at a place in the order, in which the root is first. */
  public int at(int place) {
    return order[place];
  }

  public int parent(int site) {
    return parent[site];
  }

  /** Returns the weight of the edge to the parent. */
  public double weight(int site) {
    return weight[site];
  }

  /** Returns the lowest site above two, in O(log n). */
  public int commonAncestor(int first, int second) {
    int a = first;
    int b = second;
    while (head[a] != head[b]) {
      if (depth[head[a]] > depth[head[b]]) {
        a = parent[head[a]];
      } else {
        b = parent[head[b]];
      }
    }
    return depth[a] < depth[b] ? a : b;
  }
}
