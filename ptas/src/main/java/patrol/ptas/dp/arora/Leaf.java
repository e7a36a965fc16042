package patrol.ptas.dp.arora;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.portal.PortalTour;

/**
 * The states of a cell with at most one site. Its paths are straight, and one of them bends to
 * visit the site. A path that returns through its own portal is of use only if it is that one.
 */
final class Leaf {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final int portals;

  /** The cost of having no paths. */
  private final double idle;

  /** The length of a path between two portals, at {@code first * portals + second}. */
  private final double[] straight;

  /** The distance from each portal to the site, or infinity without one. */
  private final double[] toSite;

  /** Takes the leaf's portals, and its site or null. */
  Leaf(List<PortalGrid.Portal> boundary, double @Nullable [] site) {
    portals = boundary.size();
    idle = site == null ? 0 : NEVER;
    straight = new double[portals * portals];
    toSite = new double[portals];
    for (int a = 0; a < portals; a++) {
      double[] at = boundary.get(a).at;
      toSite[a] = site == null ? NEVER : PortalTour.distance(at, site);
      straight[a * portals + a] = NEVER;
      for (int b = 0; b < a; b++) {
        straight[b * portals + a] = PortalTour.distance(at, boundary.get(b).at);
      }
    }
  }

  double[] table(StateSpace states) {
    double[] table = new double[states.size(portals)];
    Arrays.fill(table, idle);
    Multisets placements = states.placements();
    for (int ends = 2; ends <= Math.min(states.mostEnds(), 2 * portals); ends += 2) {
      double[] plain = new double[placements.count(ends, portals)];
      for (int pairing = 0; pairing < states.pairings().count(ends); pairing++) {
        int block = states.block(portals, ends, pairing);
        int[] mate = states.pairings().mates(ends, pairing);
        Arrays.fill(plain, 0);
        for (int end = 0; end < ends; end++) {
          if (end < mate[end]) {
            addPath(
                table,
                block,
                plain,
                placements.portalOf(ends, end),
                placements.portalOf(ends, mate[end]));
          }
        }
      }
    }
    return table;
  }

  /**
   * Adds one path to every state of a block. Either it visits the site, or an earlier one did.
   *
   * @param plain the length of each state's paths so far, if none of them visits the site
   */
  private void addPath(double[] table, int block, double[] plain, int[] from, int[] to) {
    for (int rank = 0; rank < plain.length; rank++) {
      double length = straight[from[rank] * portals + to[rank]];
      table[block + rank] =
          Math.min(
              table[block + rank] + length, plain[rank] + toSite[from[rank]] + toSite[to[rank]]);
      plain[rank] += length;
    }
  }

  /** Returns one entry of the table. */
  double cost(int[] placement, int[] mate) {
    double cost = idle;
    double plain = 0;
    for (int end = 0; end < mate.length; end++) {
      if (end < mate[end]) {
        double length = straight[placement[end] * portals + placement[mate[end]]];
        cost =
            Math.min(cost + length, plain + toSite[placement[end]] + toSite[placement[mate[end]]]);
        plain += length;
      }
    }
    return cost;
  }

  /** Returns what a path between two portals gains in length if it visits the site. */
  double detour(int first, int second) {
    return toSite[first]
        + toSite[second]
        - straight[Math.min(first, second) * portals + Math.max(first, second)];
  }
}
