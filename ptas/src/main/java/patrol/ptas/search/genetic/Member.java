package patrol.ptas.search.genetic;

import patrol.geometry.work.Indices;
import patrol.ptas.window.CreditedTour;

/** One tour of a population, as links and as an array. */
final class Member {
  /** The two neighbours of site s are at 2s and 2s+1, in either order. */
  final int[] links;

  final int[] order;
  final int[] position;
  double length;

  Member(CreditedTour tour) {
    order = tour.order().clone();
    position = Indices.inverse(order);
    length = tour.length();
    links = new int[2 * order.length];
    for (int i = 0, before = order[order.length - 1]; i < order.length; before = order[i++]) {
      links[2 * order[i]] = before;
      links[2 * before + 1] = order[i];
    }
  }

  boolean has(int a, int b) {
    return links[2 * a] == b || links[2 * a + 1] == b;
  }

  /** Takes rows of a site and its two new neighbours. */
  void relink(int[] rows, double gain) {
    for (int at = 0; at < rows.length; at += 3) {
      links[2 * rows[at]] = rows[at + 1];
      links[2 * rows[at] + 1] = rows[at + 2];
    }
    length -= gain;
    for (int i = 0, site = 0, before = links[0]; i < order.length; i++) {
      order[i] = site;
      position[site] = i;
      int next = links[2 * site] ^ links[2 * site + 1] ^ before;
      before = site;
      site = next;
    }
  }
}
