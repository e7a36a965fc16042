package patrol.ptas.dp.patching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.portal.PortalTour;
import patrol.ptas.dp.table.Cell;

/**
 * The edges of a tour that cross one cut in the plane, each with the portal through which it is
 * shortest, and the patches that make them fewer.
 *
 * <p>A patch takes three crossings that are neighbours along the cut. It joins two of their low
 * ends to each other, and two of their high ends, and crosses once between the ends that are left.
 * This is Arora's Patching Lemma with its detours shortcut. Some choice always leaves one tour: two
 * of any three crossings run the same way, and exchanging those is a 2-opt move.
 */
final class CutCrossings {
  /** An edge between two ends. The ends of all crossings are numbered together. */
  private final class Crossing {
    final int low;
    final int high;
    int portal;

    /** Where its straight line meets the cut, counted in portals. */
    final double place;

    /**
     * Its turn among the crossings along the tour, and whether the tour passes it from low to high.
     */
    int turn;

    boolean rises;

    Crossing(int low, int high) {
      this.low = low;
      this.high = high;
      double[] from = point(low);
      double[] to = point(high);
      double share = (cell.cut() - from[axis]) / (to[axis] - from[axis]);
      place = (from[1 - axis] + share * (to[1 - axis] - from[1 - axis]) - firstPortal) / spacing;
      // The length is convex along the cut, so the best portal is beside that place.
      int below = Math.max(0, Math.min(grid.perAxis() - 1, (int) Math.floor(place)));
      portal =
          below + 1 < grid.perAxis() && lengthBy(below + 1) < lengthBy(below) ? below + 1 : below;
    }

    double lengthBy(int index) {
      double[] at = new double[2];
      at[axis] = cell.cut();
      at[1 - axis] = firstPortal + index * spacing;
      return PortalTour.distance(point(low), at) + PortalTour.distance(at, point(high));
    }

    double length() {
      return lengthBy(portal);
    }
  }

  /**
   * A patch of the crossings from {@code first} on, which keeps the low end of one and the high end
   * of another, counted from there.
   */
  private record Patch(int first, int keptLow, int keptHigh, double cost) {}

  private final PortalTour tour;
  private final PortalGrid grid;
  private final Cell cell;
  private final int axis;
  private final double firstPortal;
  private final double spacing;

  /** The tour's half-edge at each end. */
  private final int[] halfEdge;

  /** For each end, the end that the tour reaches from it without crossing the cut. */
  private final int[] mate;

  private final Crossing[] crossingAt;

  /** The crossings in their order along the cut. */
  private final List<Crossing> crossings = new ArrayList<>();

  /** Takes the two half-edges of each crossing, all in the order of the tour. */
  CutCrossings(PortalTour tour, PortalGrid grid, Cell cell, int[] halfEdge) {
    this.tour = tour;
    this.grid = grid;
    this.cell = cell;
    this.halfEdge = halfEdge;
    axis = grid.axisOf(cell);
    firstPortal = grid.portal(cell, 0).at[1 - axis];
    spacing = grid.dissection().width(cell, 1 - axis) / grid.perAxis();
    mate = new int[halfEdge.length];
    crossingAt = new Crossing[halfEdge.length];
    for (int tail = 0; tail < halfEdge.length; tail += 2) {
      pair(tail + 1, (tail + 2) % halfEdge.length);
      int low = tail + grid.side(cell, point(tail));
      add(new Crossing(low, low ^ 1));
    }
    arrange();
  }

  private double[] point(int end) {
    return tour.point(halfEdge[end]);
  }

  private void pair(int first, int second) {
    mate[first] = second;
    mate[second] = first;
  }

  private void add(Crossing crossing) {
    crossings.add(crossing);
    crossingAt[crossing.low] = crossing;
    crossingAt[crossing.high] = crossing;
  }

  /** Sorts the crossings along the cut, and notes their order along the tour. */
  private void arrange() {
    crossings.sort(
        Comparator.<Crossing>comparingInt(each -> each.portal)
            .thenComparingDouble(each -> each.place));
    for (int turn = 0, end = crossings.isEmpty() ? 0 : crossings.get(0).low;
        turn < size();
        turn++) {
      Crossing crossing = crossingAt[end];
      crossing.turn = turn;
      crossing.rises = end == crossing.low;
      end = mate[crossing.rises ? crossing.high : crossing.low];
    }
  }

  int size() {
    return crossings.size();
  }

  /**
   * Makes the cheapest patch if there are more than so many crossings. Otherwise it makes one only
   * if that saves more in detours than it adds, or if three crossings share a portal, where it
   * costs nothing. Returns whether it made one.
   */
  boolean patchTowards(int most) {
    Patch best = null;
    for (int first = 0; first + 3 <= size(); first++) {
      Patch patch = cheapestPatch(first);
      boolean wanted =
          size() > most
              || patch.cost < 0
              || crossings.get(first).portal == crossings.get(first + 2).portal;
      best = wanted && (best == null || patch.cost < best.cost) ? patch : best;
    }
    if (best != null) {
      make(best);
    }
    return best != null;
  }

  private Patch cheapestPatch(int first) {
    List<Crossing> three = crossings.subList(first, first + 3);
    double before = three.get(0).length() + three.get(1).length() + three.get(2).length();
    Patch best = new Patch(first, 0, 0, Double.POSITIVE_INFINITY);
    for (int low = 0; low < 3; low++) {
      for (int high = 0; high < 3; high++) {
        if (leavesOneTour(three, low, high)) {
          double cost =
              PortalTour.distance(
                      point(three.get((low + 1) % 3).low), point(three.get((low + 2) % 3).low))
                  + PortalTour.distance(
                      point(three.get((high + 1) % 3).high), point(three.get((high + 2) % 3).high))
                  + new Crossing(three.get(low).low, three.get(high).high).length()
                  - before;
          best = cost < best.cost ? new Patch(first, low, high, cost) : best;
        }
      }
    }
    return best;
  }

  /** Follows the new edges, and the three pieces into which the crossings cut the tour. */
  private boolean leavesOneTour(List<Crossing> three, int keptLow, int keptHigh) {
    int at = 0;
    boolean onLow = true;
    int pieces = 0;
    do {
      int kept = onLow ? keptLow : keptHigh;
      onLow ^= at == kept;
      at = at == kept ? keptLow + keptHigh - kept : 3 - kept - at;
      // A piece leads from where the tour enters a crossing back to where it left the one before.
      boolean backwards = onLow == three.get(at).rises;
      int turn = three.get(at).turn;
      boolean nextComesFirst =
          Math.floorMod(three.get((at + 1) % 3).turn - turn, size())
              < Math.floorMod(three.get((at + 2) % 3).turn - turn, size());
      at = (at + (nextComesFirst == backwards ? 2 : 1)) % 3;
      onLow = three.get(at).rises != backwards;
      pieces++;
    } while (at != 0 || !onLow);
    return pieces == 3;
  }

  private void make(Patch patch) {
    List<Crossing> three = crossings.subList(patch.first, patch.first + 3);
    join(three.get((patch.keptLow + 1) % 3).low, three.get((patch.keptLow + 2) % 3).low);
    join(three.get((patch.keptHigh + 1) % 3).high, three.get((patch.keptHigh + 2) % 3).high);
    Crossing left = new Crossing(three.get(patch.keptLow).low, three.get(patch.keptHigh).high);
    if (patch.keptLow != patch.keptHigh) {
      tour.markPatched(halfEdge[left.low]);
      tour.markPatched(halfEdge[left.high]);
    }
    three.clear();
    add(left);
    arrange();
  }

  private void join(int first, int second) {
    tour.link(halfEdge[first], halfEdge[second]);
    tour.markPatched(halfEdge[first]);
    tour.markPatched(halfEdge[second]);
    pair(mate[first], mate[second]);
  }

  /** Returns the portal of each crossing. */
  List<double[]> portals() {
    return crossings.stream().map(each -> grid.portal(cell, each.portal).at).toList();
  }

  /**
   * Moves one crossing to another portal with room, at the least cost that makes a test pass.
   * Returns whether there is such a move.
   */
  boolean moveOneUntil(BooleanSupplier test) {
    Crossing moved = null;
    int target = 0;
    double least = Double.POSITIVE_INFINITY;
    for (Crossing crossing : crossings) {
      int own = crossing.portal;
      for (int step = -1; step <= 1; step += 2) {
        for (int portal = own + step; portal >= 0 && portal < grid.perAxis(); portal += step) {
          double cost = crossing.lengthBy(portal) - crossing.lengthBy(own);
          if (cost >= least) {
            break;
          }
          crossing.portal = portal;
          if (usesOf(portal) <= 2 && test.getAsBoolean()) {
            moved = crossing;
            target = portal;
            least = cost;
          }
        }
      }
      crossing.portal = own;
    }
    if (moved != null) {
      moved.portal = target;
    }
    return moved != null;
  }

  private long usesOf(int portal) {
    return crossings.stream().filter(each -> each.portal == portal).count();
  }

  /** Bends each crossing through its portal. */
  void bend() {
    for (Crossing crossing : crossings) {
      tour.linkThrough(
          halfEdge[crossing.low],
          cell,
          grid.portal(cell, crossing.portal).at,
          halfEdge[crossing.high]);
    }
  }
}
