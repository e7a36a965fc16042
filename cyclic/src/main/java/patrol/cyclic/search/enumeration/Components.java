package patrol.cyclic.search.enumeration;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import patrol.cyclic.search.HeavyEdges;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.Rounding;

/**
 * The pieces of the spanning tree without its heaviest edges, and cheap bounds on the tour of any
 * union of them.
 */
final class Components {
  /** A union is a bit for each component in one long. */
  static final int MOST = 62;

  /** The pairs of components that one unit of work looks at. */
  private static final double PAIRS_PER_UNIT = 2000;

  final int count;
  final int[] label;
  private final double[] treeLength;
  private final double[] heaviest;
  private final double[][] nearest;
  private final double[][] farthest;
  private final Long2DoubleOpenHashMap bounds = new Long2DoubleOpenHashMap();
  private long pairs;

  /** Takes n² time. */
  Components(Metric metric, HeavyEdges edges, int count) {
    this.count = count;
    label = edges.components(rank -> rank < count - 1);
    treeLength = new double[count];
    heaviest = new double[count];
    nearest = new double[count][count];
    farthest = new double[count][count];
    for (int rank = edges.size() - 1; rank >= count - 1; rank--) {
      treeLength[label[edges.end(rank)]] += edges.weight(rank);
      heaviest[label[edges.end(rank)]] = edges.weight(rank);
    }
    for (double[] row : nearest) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    for (int a = 0; a < label.length; a++) {
      for (int b = 0; b < label.length; b++) {
        double distance = metric.distance(a, b);
        nearest[label[a]][label[b]] = Math.min(nearest[label[a]][label[b]], distance);
        farthest[label[a]][label[b]] = Math.max(farthest[label[a]][label[b]], distance);
      }
    }
  }

  /**
   * Returns the components, each as far as can be from those before it, so that hard choices come
   * early.
   */
  int[] farthestFirst() {
    int[] order = Indices.identity(count);
    double[] gap = new double[count];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    for (int placed = 1; placed < count; placed++) {
      int best = placed;
      for (int i = placed; i < count; i++) {
        gap[order[i]] = Math.min(gap[order[i]], farthest[order[placed - 1]][order[i]]);
        best = gap[order[i]] > gap[order[best]] ? i : best;
      }
      IntArrays.swap(order, placed, best);
    }
    return order;
  }

  int[] sitesOf(long union, int[] order) {
    return Arrays.stream(order).filter(site -> (union >> label[site] & 1) == 1).toArray();
  }

  /** Returns the work on new unions since this was last asked. */
  double takeWork() {
    double work = pairs / PAIRS_PER_UNIT;
    pairs = 0;
    return work;
  }

  void learn(long union, double bound) {
    bounds.put(union, Math.max(bound, tourBound(union)));
  }

  /**
   * Returns twice the diameter, or the spanning tree and its heaviest edge, or what was learned.
   */
  double tourBound(long union) {
    if (bounds.containsKey(union)) {
      return bounds.get(union);
    }
    int[] members = BitSet.valueOf(new long[] {union}).stream().toArray();
    pairs += (long) members.length * members.length;
    double tree = 0;
    double longest = 0;
    double diameter = 0;
    Edges links = new Edges();
    for (int a : members) {
      tree += treeLength[a];
      longest = Math.max(longest, heaviest[a]);
      for (int b : members) {
        diameter = Math.max(diameter, farthest[a][b]);
        if (a < b) {
          links.add(a, b, nearest[a][b]);
        }
      }
    }
    Edges joining = links.spanningForest(count);
    double bound =
        Rounding.down(
            Math.max(2 * diameter, tree + joining.total() + Math.max(longest, joining.heaviest())));
    bounds.put(union, bound);
    return bound;
  }
}
