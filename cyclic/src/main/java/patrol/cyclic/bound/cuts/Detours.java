package patrol.cyclic.bound.cuts;

import patrol.geometry.metric.Assumption;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/** Short tours of a set and one site outside it, from a tour of all the sites. Immutable. */
final class Detours {
  private final Metric metric;
  private final int[] tour;
  private final int[] position;

  Detours(Metric metric, int[] tour) {
    this.metric = metric;
    this.tour = tour;
    position = Indices.inverse(tour);
  }

  /**
   * Visits the set in the order of the tour, with the cheapest detour to a neighbour there. The
   * length is infinite without the triangle inequality, as no such tour could then be spliced into
   * another.
   */
  double length(int[] set) {
    if (!metric.meets(Assumption.TRIANGLE_INEQUALITY)) {
      return Double.POSITIVE_INFINITY;
    }
    int[] places = Indices.sorted(Indices.pick(position, set));
    double length = 0;
    double detour = Double.POSITIVE_INFINITY;
    for (int i = 0; i < places.length; i++) {
      int onward = places[(i + 1) % places.length];
      int from = tour[places[i]];
      int to = tour[onward];
      double direct = metric.distance(from, to);
      int after = tour[(places[i] + 1) % tour.length];
      length += direct;
      if (after != to) {
        int before = tour[(onward + tour.length - 1) % tour.length];
        detour = Math.min(detour, Math.min(via(from, after, to), via(from, before, to)) - direct);
      }
    }
    return length + detour;
  }

  private double via(int from, int site, int to) {
    return metric.distance(from, site) + metric.distance(site, to);
  }

  /**
   * Returns the candidate outside a set that makes the shortest tour with it, if it is put between
   * two of the set's sites in the order of the tour.
   */
  int cheapestOutside(int[] set, int[] candidates) {
    int[] row = Indices.pick(tour, Indices.sorted(Indices.pick(position, set)));
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int site : Indices.without(candidates, set)) {
      for (int i = 0; i < row.length; i++) {
        int next = row[(i + 1) % row.length];
        double detour = via(row[i], site, next) - metric.distance(row[i], next);
        if (detour < least) {
          least = detour;
          best = site;
        }
      }
    }
    return best;
  }
}
