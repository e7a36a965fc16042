package patrol.cyclic.claim;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Indices;

/**
 * A single-linkage dendrogram, stored as its leaves in order and the height between each two
 * neighbours. No height between two sites exceeds their distance plus their penalties. The format
 * of proofs calls it a {@code chain}. Immutable.
 *
 * @param penalties in the order of the sites
 * @param heights at which each site meets the next
 */
public record FlatDendrogram(int[] sites, double[] penalties, double[] heights) {
  /** Covers the few roundings in the cost of a pair, here and in a checker. */
  private static final double ROUNDING = 4e-15;

  /** Takes the clusters of the minimum spanning tree over all pairs under the penalties. */
  public static FlatDendrogram of(Dendrogram clusters, double[] penalty) {
    Dendrogram.LeafOrder layout = clusters.layout();
    double[] heights = new double[penalty.length - 1];
    for (int node = 0; node < clusters.root(); node++) {
      if (layout.first()[node] > layout.first()[clusters.parent(node)]) {
        heights[layout.first()[node] - 1] = clusters.height(clusters.parent(node));
      }
    }
    return new FlatDendrogram(layout.order(), Indices.pick(penalty, 1, layout.order()), heights);
  }

  /** Returns the witness of a bound of some kind on such a tree. */
  public static Witness witness(String by, Edges tree, double[] penalty) {
    return (proof, robots, latency) ->
        of(new Dendrogram(tree), penalty).witness(by).write(proof, robots, latency);
  }

  public Witness witness(String by) {
    return (proof, robots, latency) ->
        proof.claim(robots, latency, by).put("chain", proof.chain(this));
  }

  /**
   * Keeps some of the sites, which must be numbered from 0, in time linear in them all. Two members
   * still meet at the height of their least common cluster.
   */
  public FlatDendrogram restrictedTo(int[] members) {
    boolean[] member = new boolean[sites.length];
    Indices.mark(member, members, true);
    IntArrayList places = new IntArrayList(members.length);
    DoubleArrayList between = new DoubleArrayList(members.length);
    double height = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < sites.length; at++) {
      height = at == 0 ? height : Math.max(height, heights[at - 1]);
      if (member[sites[at]]) {
        if (!places.isEmpty()) {
          between.add(height);
        }
        places.add(at);
        height = Double.NEGATIVE_INFINITY;
      }
    }
    int[] kept = places.toIntArray();
    return new FlatDendrogram(
        Indices.pick(sites, kept), Indices.pick(penalties, 1, kept), between.toDoubleArray());
  }

  public FlatDendrogram renumbered(int[] number) {
    return new FlatDendrogram(Indices.pick(number, sites), penalties, heights);
  }

  /** Returns the row as a path through its places, whose clusters are the same. */
  public Edges asTree() {
    Edges path = new Edges(heights.length);
    for (int at = 0; at < heights.length; at++) {
      path.add(at, at + 1, heights[at]);
    }
    return path;
  }

  /** Returns it with heights and penalties moved to the safe side of the checker's rounding. */
  FlatDendrogram loosened() {
    return new FlatDendrogram(
        sites,
        Arrays.stream(penalties)
            .map(each -> Claim.SHRINK * each + ROUNDING * Math.abs(each))
            .toArray(),
        Arrays.stream(heights)
            .map(each -> Claim.SHRINK * each - ROUNDING * Math.abs(each) - Double.MIN_NORMAL)
            .toArray());
  }

  boolean isSameAs(FlatDendrogram other) {
    return Arrays.equals(sites, other.sites)
        && Arrays.equals(penalties, other.penalties)
        && Arrays.equals(heights, other.heights);
  }
}
