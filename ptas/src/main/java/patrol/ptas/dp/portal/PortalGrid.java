package patrol.ptas.dp.portal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import patrol.ptas.dp.table.Cell;
import patrol.ptas.dp.table.Dissection;

/**
 * The portals of a complete dissection: m^(d-1) at the centres of a grid on each cut. Cells inherit
 * those on their boundary, and one that lies on a later cut goes to the high side.
 *
 * @param perAxis m
 */
public record PortalGrid(Dissection dissection, int perAxis) {
  /** A point on a cell's cut. It equals only itself. */
  public static final class Portal {
    public final Cell cell;
    public final double[] at;

    private Portal(Cell cell, double[] at) {
      this.cell = cell;
      this.at = at;
    }
  }

  public int perCut() {
    return (int) Math.pow(perAxis, dissection.dimension() - 1.0);
  }

  public int axisOf(Cell cell) {
    return cell.depth() % dissection.dimension();
  }

  /** Returns 0 for a point of a cell's low half, and 1 for one of its high half. */
  public int side(Cell cell, double[] point) {
    return point[axisOf(cell)] >= cell.cut() ? 1 : 0;
  }

  /** Returns the centre of the grid's square that holds the sites of a leaf. */
  public double[] site(Cell leaf) {
    double[] site = new double[dissection.dimension()];
    for (int axis = 0; axis < site.length; axis++) {
      site[axis] = dissection.coordinate(dissection.pointAt(leaf.from()), axis);
    }
    return site;
  }

  /** Returns one of the portals on a cell's own cut. */
  public Portal portal(Cell cell, int index) {
    double[] point = new double[dissection.dimension()];
    for (int axis = 0, rest = index; axis < point.length; axis++) {
      if (axis == axisOf(cell)) {
        point[axis] = cell.cut();
      } else {
        point[axis] =
            dissection.lowEdge(cell, axis)
                + dissection.width(cell, axis) * (rest % perAxis + 0.5) / perAxis;
        rest /= perAxis;
      }
    }
    return new Portal(cell, point);
  }

  /** Returns the portals on a cell's own cut, in the order in which its low half lists them. */
  public List<Portal> on(Cell cell) {
    List<Portal> cut = new ArrayList<>();
    int count = cell.isLeaf() ? 0 : perCut();
    for (int i = 0; i < count; i++) {
      cut.add(portal(cell, isPlanar() && axisOf(cell) == 1 ? count - 1 - i : i));
    }
    return cut;
  }

  public boolean isPlanar() {
    return dissection.dimension() == 2;
  }

  /**
   * Returns the portals round one half of a cell, with those of the cut last. In the plane they are
   * in counterclockwise order. The high half passes the cut in the other direction.
   */
  public List<Portal> around(Cell cell, int side, List<Portal> boundary, List<Portal> cut) {
    List<Portal> own = new ArrayList<>();
    for (Portal portal : boundary) {
      if (side(cell, portal.at) == side) {
        own.add(portal);
      }
    }
    if (isPlanar()) {
      Cell half = cell.children().get(side);
      double start = perimeter(cut.get(0), half);
      int before = 0;
      for (int i = 1; i < own.size(); i++) {
        before = turn(start, own.get(i), half) < turn(start, own.get(before), half) ? i : before;
      }
      Collections.rotate(own, -before);
    }
    for (int i = 0; i < cut.size(); i++) {
      own.add(cut.get(side == 0 ? i : cut.size() - 1 - i));
    }
    return own;
  }

  private static double turn(double start, Portal portal, Cell cell) {
    double place = perimeter(portal, cell);
    return place < start ? place + 8 : place;
  }

  /** Grows from 0 to under 8 along the bottom, the right, the top and the left of a plane cell. */
  public static double perimeter(Portal portal, Cell cell) {
    boolean beyondCut = portal.cell.sideOf(cell) == 1;
    if (portal.cell.depth() % 2 == 1) {
      return beyondCut ? portal.at[0] : 5 - portal.at[0];
    }
    return beyondCut ? 7 - portal.at[1] : 2 + portal.at[1];
  }
}
