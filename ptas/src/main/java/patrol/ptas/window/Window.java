package patrol.ptas.window;

import java.util.Arrays;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * Some of the sites of a tour as a small instance of their own. Each stretch of the tour outside is
 * contracted to a forced edge, so any tour of the window that keeps those is a tour of all the
 * sites.
 */
public final class Window {
  private final int[] sites;
  private final int[] start;
  private final int[] forced;
  private final Metric metric;
  private final Candidates candidates;
  private final double spacing;

  /**
   * Cuts out a window.
   *
   * @param stretch its sites in the order of the tour, each beside at least one other of them
   * @param local a table for the sites' numbers in their windows, which windows may share
   */
  Window(Metric whole, Candidates all, Links tour, int[] stretch, int[] label, int[] local) {
    int size = stretch.length;
    sites = Indices.sorted(stretch);
    for (int i = 0; i < size; i++) {
      local[sites[i]] = i;
    }
    start = Indices.pick(local, stretch);
    metric = whole.subset(sites);
    forced = Indices.filled(size, Links.NONE);
    for (int i = 0; i < size; i++) {
      int next = (i + 1) % size;
      if (tour.get(stretch[i], 1) != stretch[next]) {
        forced[start[i]] = start[next];
        forced[start[next]] = start[i];
      }
    }
    candidates = all.within(sites, label, local, forced);
    double length = length(start);
    double travel = metric.hasDwell() ? length(start, metric.withoutDwell()) : length;
    spacing = Math.max(travel, SiteAnalysis.LEAST_TRAVEL * length) / size;
  }

  public int size() {
    return sites.length;
  }

  public Metric metric() {
    return metric;
  }

  public Candidates candidates() {
    return candidates;
  }

  /** Returns the number that a site of the window has in the whole instance. */
  public int site(int local) {
    return sites[local];
  }

  /** Returns the tour that the window was cut from. The array must not be written. */
  public int[] start() {
    return start;
  }

  /** Returns the mean travel along an edge of that tour. */
  public double spacing() {
    return spacing;
  }

  public boolean isForced(int a, int b) {
    return forced[a] == b;
  }

  /** Returns the penalised cost of an edge. */
  public double cost(int a, int b) {
    return metric.distance(a, b) + (candidates.penalty[a] + candidates.penalty[b]);
  }

  /** Returns the length of a tour without its forced edges. */
  public double length(int[] order) {
    return length(order, metric);
  }

  private double length(int[] order, Metric by) {
    double sum = 0;
    for (int i = 0, before = order[order.length - 1]; i < order.length; before = order[i++]) {
      sum += isForced(before, order[i]) ? 0 : by.distance(before, order[i]);
    }
    return sum;
  }

  /** Returns a tour of this window with its length, and no gain of the DP. */
  public CreditedTour measure(int[] order) {
    return new CreditedTour(order, length(order), 0);
  }

  /** Returns for each end of a forced edge the end that the tour leads to inside the window. */
  int[] pairing(int[] order) {
    int[] ends = Arrays.stream(order).filter(site -> forced[site] != Links.NONE).toArray();
    int[] mate = new int[size()];
    for (int i = 0; i < ends.length; i++) {
      int next = ends[(i + 1) % ends.length];
      if (!isForced(ends[i], next)) {
        mate[ends[i]] = next;
        mate[next] = ends[i];
      }
    }
    return mate;
  }

  /** Tells whether the window has all the sites, and so no forced edge. */
  public boolean isWhole() {
    return Arrays.stream(forced).allMatch(other -> other == Links.NONE);
  }
}
