package patrol.ptas.window;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.Bottlenecks;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.SparseGraph;
import patrol.ptas.bound.heldkarp.SubgradientAscent;

/**
 * For each site the few edges that are likeliest to be in a good tour, by α-nearness (Helsgaun,
 * 2000), cheapest first. They take O(log n) for each edge ranked.
 */
public final class Candidates {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** Fills the end of a short list. Its cost is infinite. */
  public static final int NONE = -1;

  /** The slots that each list has for neighbours in the directions that near sites miss. */
  private static final int FAR_SLOTS = 4;

  /**
   * The ascent's graph is wide enough to choose this many from. For more, more neighbours are
   * found.
   */
  private static final int MOST_FROM_ANALYSIS = 8;

  /** The lists one after another, for hot loops to read. They must not be written. */
  public final int width;

  public final int[] target;
  public final double[] cost;
  public final double[] penalty;

  Candidates(int width, double[] penalty) {
    this.width = width;
    this.penalty = penalty;
    target = Indices.filled(width * penalty.length, NONE);
    cost = new double[target.length];
    Arrays.fill(cost, Double.POSITIVE_INFINITY);
  }

  /**
   * Chooses among the ascent's edges or, if more are wanted than those offer, among more
   * neighbours.
   */
  public static Candidates of(SiteAnalysis analysis, int wanted, Execution execution) {
    SubgradientAscent ascent = analysis.ascent();
    int n = analysis.metric().size();
    double[] penalty = ascent.penalty();
    Candidates all = new Candidates(Math.min(wanted, n - 1), penalty);
    Candidates wider = new Candidates(Math.min(wanted + FAR_SLOTS, n - 1), penalty);
    SparseGraph graph =
        all.width > MOST_FROM_ANALYSIS
            ? analysis.graphOfNearest(2 * all.width, execution)
            : ascent.graph();
    Bottlenecks bottlenecks = new Bottlenecks(ascent.tree());
    double[] alpha = new double[graph.size()];
    // Edges of the tree all have α = 0, and a trace of the cost settles those ties.
    execution.forRanges(
        graph.size(),
        (from, to) -> {
          for (int e = from; e < to; e++) {
            alpha[e] =
                graph.cost(e, penalty) * (1 + 1e-6)
                    - bottlenecks.between(graph.from(e), graph.to(e));
          }
        });
    for (int e = 0; e < graph.size(); e++) {
      all.insert(graph.from(e), graph.to(e), alpha[e]);
      all.insert(graph.to(e), graph.from(e), alpha[e]);
    }
    execution.forRanges(
        n,
        (from, to) -> {
          for (int site = from; site < to; site++) {
            wider.fill(site, all, analysis);
          }
        });
    return wider;
  }

  /** Puts an edge in its place by cost, pushing out the dearest. */
  void insert(int site, int other, double value) {
    int first = site * width;
    int at = first + width - 1;
    if (value >= cost[at]) {
      return;
    }
    for (; at > first && cost[at - 1] > value; at--) {
      cost[at] = cost[at - 1];
      target[at] = target[at - 1];
    }
    cost[at] = value;
    target[at] = other;
  }

  /**
   * Adds neighbours in the directions that near sites miss. The search reaches them only while it
   * holds a long edge's gain.
   */
  private void fill(int site, Candidates best, SiteAnalysis analysis) {
    IntArrayList others = new IntArrayList(best.target, site * best.width, best.width);
    for (int far : analysis.farNeighbours(site)) {
      if (others.size() < width && !others.contains(far)) {
        others.add(far);
      }
    }
    others.forEach(
        (int other) -> {
          if (other != NONE) {
            insert(
                site,
                other,
                analysis.metric().distance(site, other) + (penalty[site] + penalty[other]));
          }
        });
  }

  /** Returns a site's candidate of the given rank, or {@link #NONE}. */
  public int get(int site, int rank) {
    return target[site * width + rank];
  }

  public boolean has(int site, int other) {
    for (int rank = 0; rank < width; rank++) {
      if (get(site, rank) == other) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the lists of the sites with one label, renumbered, without a barred partner for each.
   * Fills in their numbers.
   */
  public Candidates within(int[] sites, int[] label, int[] local, int[] barred) {
    for (int i = 0; i < sites.length; i++) {
      local[sites[i]] = i;
    }
    Candidates own = new Candidates(width, Indices.pick(penalty, 1, sites));
    for (int i = 0; i < sites.length; i++) {
      for (int at = sites[i] * width; at < (sites[i] + 1) * width; at++) {
        if (target[at] != NONE
            && label[target[at]] == label[sites[i]]
            && local[target[at]] != barred[i]) {
          own.insert(i, local[target[at]], cost[at]);
        }
      }
    }
    return own;
  }
}
