package patrol.geometry.index;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHash;
import patrol.geometry.metric.Assumption;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * The distinct places among some sites, in an order that keeps near places near in memory. Sites
 * are merged only where that cannot change an optimum, which takes the triangle inequality.
 */
public final class Places {
  private final int[] representatives;

  /** The next site at the same place, or -1. */
  private final int[] twin;

  public Places(Metric metric, Execution execution) {
    int n = metric.size();
    twin = Indices.filled(n, -1);
    int[] distinct =
        metric.meets(Assumption.TRIANGLE_INEQUALITY) ? mergeRepeats(metric) : Indices.identity(n);
    representatives =
        metric.hasPoints()
            ? Indices.pick(distinct, new KdTree(metric.subset(distinct), execution).order)
            : distinct;
  }

  private int[] mergeRepeats(Metric metric) {
    var last = new Int2IntOpenCustomHashMap(metric.size(), new SamePoint(metric));
    IntArrayList distinct = new IntArrayList();
    for (int site = 0; site < metric.size(); site++) {
      int before = last.put(site + 1, site + 1) - 1;
      if (before < 0) {
        distinct.add(site);
      } else {
        twin[before] = site;
      }
    }
    return distinct.toIntArray();
  }

  /** Sites at no distance are equal. A key is the site plus one, as fastutil reserves 0. */
  private record SamePoint(Metric metric) implements IntHash.Strategy {
    @Override
    public int hashCode(int key) {
      // A table has nothing to hash, and is small enough to compare all pairs.
      long hash = metric.dwell(key - 1) > 0 ? key : 0;
      for (int axis = 0; axis < metric.dimension(); axis++) {
        hash =
            HashCommon.murmurHash3(
                hash + Double.doubleToLongBits(metric.coordinate(key - 1, axis) + 0.0));
      }
      return (int) hash;
    }

    @Override
    public boolean equals(int a, int b) {
      return a == b || (a != 0 && b != 0 && metric.areAtOnePlace(a - 1, b - 1));
    }
  }

  /** Returns the first site at each place. */
  public int[] representatives() {
    return representatives.clone();
  }

  /** Turns a tour of places into one of all the sites there, starting at its least site. */
  public int[] expand(int[] places) {
    int first = 0;
    for (int i = 0; i < places.length; i++) {
      if (representatives[places[i]] < representatives[places[first]]) {
        first = i;
      }
    }
    IntArrayList sites = new IntArrayList(places.length);
    for (int i = 0; i < places.length; i++) {
      for (int site = representatives[places[(first + i) % places.length]];
          site >= 0;
          site = twin[site]) {
        sites.add(site);
      }
    }
    return sites.toIntArray();
  }

  /** Turns a spanning tree of the places into one of the sites. */
  public Edges expand(Edges tree) {
    Edges edges = new Edges();
    for (int site = 0; site < twin.length; site++) {
      if (twin[site] >= 0) {
        edges.add(site, twin[site], 0);
      }
    }
    for (int e = 0; e < tree.size(); e++) {
      edges.add(representatives[tree.from(e)], representatives[tree.to(e)], tree.weight(e));
    }
    return edges;
  }
}
