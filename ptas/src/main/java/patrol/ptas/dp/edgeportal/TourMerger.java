package patrol.ptas.dp.edgeportal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import patrol.geometry.index.Edges;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;

/**
 * The DP on the union of two tours, with the paths they share forced and contracted (after Cook and
 * Seymour, 2003). It takes O(n) and a capped DP on the sites at which they differ.
 */
public final class TourMerger {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /**
   * Each place where the tours differ is shrunk by this factor, so that few cuts run through it.
   */
  private static final double SHRINK = 1e-4;

  private final Window window;
  private final BeamSettings beam;
  private final DpStatistics statistics;

  public TourMerger(Window window, int cap, DpStatistics statistics) {
    this.window = window;
    this.statistics = statistics;
    beam = BeamSettings.merging(cap);
  }

  /** Returns a tour no longer than either. */
  public CreditedTour merge(
      CreditedTour first, CreditedTour second, SplittableRandom random, Execution execution) {
    CreditedTour guide = first.length() <= second.length() ? first : second;
    Links own = Links.of(guide.order());
    Links other = Links.of((first.length() <= second.length() ? second : first).order());
    IntArrayList differing = new IntArrayList();
    int[] vertexOf = new int[window.size()];
    for (int site : guide.order()) {
      if (!other.has(site, own.get(site, 0)) || !other.has(site, own.get(site, 1))) {
        vertexOf[site] = differing.size();
        differing.add(site);
      }
    }
    if (differing.isEmpty()) {
      return guide;
    }
    int[] sites = differing.toIntArray();
    Edges edges = new Edges();
    List<EdgeLayout.Role> roles = new ArrayList<>();
    for (int vertex = 0; vertex < sites.length; vertex++) {
      int next = (vertex + 1) % sites.length;
      boolean shared = other.has(sites[vertex], own.get(sites[vertex], 1));
      edges.add(vertex, next, shared ? 0 : window.cost(sites[vertex], sites[next]));
      roles.add(shared ? EdgeLayout.Role.FORCED : EdgeLayout.Role.GUIDE);
    }
    for (int a : sites) {
      for (int slot = 0; slot < 2; slot++) {
        int b = other.get(a, slot);
        if (a < b && !own.has(a, b)) {
          edges.add(vertexOf[a], vertexOf[b], window.cost(a, b));
          roles.add(EdgeLayout.Role.OTHER);
        }
      }
    }
    int[] order =
        new EdgeLayout(
                edges, roles, place(sites, edges, roles, random), window.metric().dimension())
            .improve(guide.order(), sites, beam, window.spacing(), statistics, execution);
    double length = window.length(order);
    return length <= guide.length()
        ? new CreditedTour(order, length, guide.length() - length)
        : guide;
  }

  private double[] place(
      int[] sites, Edges edges, List<EdgeLayout.Role> roles, SplittableRandom random) {
    DisjointSets places = new DisjointSets(sites.length);
    for (int e = 0; e < edges.size(); e++) {
      if (roles.get(e) != EdgeLayout.Role.FORCED) {
        places.union(edges.from(e), edges.to(e));
      }
    }
    int dimension = window.metric().dimension();
    double[] points =
        new RandomShift(window.metric().subset(sites), true, random)
            .points(Indices.identity(sites.length));
    for (int i = 0; i < points.length; i++) {
      double anchor = points[places.find(i / dimension) * dimension + i % dimension];
      points[i] = anchor + SHRINK * (points[i] - anchor);
    }
    return points;
  }
}
