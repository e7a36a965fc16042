package patrol.cyclic.search.tours;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.index.RootedTree;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.SparseGraph;

/**
 * A tour that goes once round each loop of a road map, and out and back along each dead end. It
 * starts as the spanning tree with every edge doubled. A further edge closes a loop, along which
 * single and double edges then change places, so all degrees stay even; such edges are taken
 * greedily, as a quick stand-in for Christofides' matching. Each site keeps a random one of its
 * visits, so the ways out and back share the sites and no edge is long. It takes a dozen rounds of
 * about O(n log n).
 */
final class RoadWalk {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * A round takes loops that share no edge. The long ones that matter are found in the first few.
   */
  private static final int MOST_ROUNDS = 12;

  /**
   * An edge outside the tree counts as this much longer. At 1, the way back from a dead end would
   * be one long edge.
   */
  private static final double CHORD_FACTOR = 1.15;

  private final RootedTree tree;
  private final Edges chords;
  private final int[] top;
  private final BitSet taken = new BitSet();

  /** The sites whose edges to their parents are walked only once. */
  private final BitSet single = new BitSet();

  private RoadWalk(SiteAnalysis analysis) {
    tree = new RootedTree(analysis.travelTree());
    SparseGraph graph = analysis.ascent().graph();
    chords = new Edges(graph.size());
    for (int e = 0; e < graph.size(); e++) {
      int a = graph.from(e);
      int b = graph.to(e);
      if (tree.parent(a) != b && tree.parent(b) != a) {
        chords.add(a, b, CHORD_FACTOR * analysis.metric().travel(a, b));
      }
    }
    top =
        IntStream.range(0, chords.size())
            .map(e -> tree.commonAncestor(chords.from(e), chords.to(e)))
            .toArray();
  }

  static int[] of(SiteAnalysis analysis, SplittableRandom random) {
    RoadWalk walk = new RoadWalk(analysis);
    boolean gaining = true;
    for (int round = 0; round < MOST_ROUNDS && gaining; round++) {
      gaining = walk.closeLoops();
    }
    return walk.shortcut(random);
  }

  /** Takes or drops the chords that gain most, and tells whether there were any. */
  private boolean closeLoops() {
    double[] saved = new double[tree.size()];
    for (int at = 1; at < tree.size(); at++) {
      int site = tree.at(at);
      saved[site] = saved[tree.parent(site)] + (single.get(site) ? -1 : 1) * tree.weight(site);
    }
    double[] loss = new double[chords.size()];
    Arrays.setAll(
        loss,
        e ->
            (taken.get(e) ? -1 : 1) * chords.weight(e)
                - (saved[chords.from(e)] + saved[chords.to(e)] - 2 * saved[top[e]]));
    int[] gaining = Indices.where(loss.length, e -> loss[e] < 0);
    DoubleArrays.radixSortIndirect(gaining, loss, true);
    BitSet changed = new BitSet();
    for (int e : gaining) {
      if (isClear(chords.from(e), top[e], changed) && isClear(chords.to(e), top[e], changed)) {
        taken.flip(e);
        for (int end : new int[] {chords.from(e), chords.to(e)}) {
          for (int site = end; site != top[e]; site = tree.parent(site)) {
            changed.set(site);
          }
        }
      }
    }
    single.xor(changed);
    return gaining.length > 0;
  }

  private boolean isClear(int from, int to, BitSet changed) {
    int site = from;
    while (site != to && !changed.get(site)) {
      site = tree.parent(site);
    }
    return site == to;
  }

  /** Follows an Euler tour by Hierholzer's method, and stops at each site once. */
  private int[] shortcut(SplittableRandom random) {
    int n = tree.size();
    Edges ways = new Edges(2 * n);
    taken.stream().forEach(e -> ways.add(chords.from(e), chords.to(e), 0));
    for (int site = 1; site < n; site++) {
      for (int copy = single.get(site) ? 1 : 0; copy < 2; copy++) {
        ways.add(site, tree.parent(site), 0);
      }
    }
    Adjacency adjacent = new Adjacency(n, ways);
    int[] slot = IntStream.range(0, n).map(adjacent::first).toArray();
    int[] stop = new int[n];
    Arrays.setAll(stop, site -> random.nextInt((adjacent.first(site + 1) - slot[site]) / 2));
    BitSet walked = new BitSet();
    IntArrayList tour = new IntArrayList(n);
    IntArrayList trail = IntArrayList.of(0);
    while (!trail.isEmpty()) {
      int site = trail.topInt();
      if (slot[site] == adjacent.first(site + 1)) {
        trail.popInt();
        if (stop[site]-- == 0) {
          tour.add(site);
        }
      } else if (!walked.get(adjacent.edge(slot[site]++))) {
        walked.set(adjacent.edge(slot[site] - 1));
        trail.push(adjacent.other(slot[site] - 1));
      }
    }
    return tour.toIntArray();
  }
}
