package patrol.ptas.dp.arora;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import patrol.ptas.dp.table.Cell;

/**
 * A closed walk through sites and portals, as vertices with two half-edges each. Vertex v has the
 * half-edges 2v and 2v+1, and at a portal these lead to the low and the high side of its cut. Each
 * pass through a portal is a vertex of its own, and the sites of a leaf are one.
 */
final class PortalTour {
  private static final int NONE = -1;

  private final List<double[]> points = new ArrayList<>();

  /** For each vertex, its leaf, or the cell on whose cut it lies. */
  private final List<Cell> cells = new ArrayList<>();

  private final IntArrayList linked = new IntArrayList();
  private int start = NONE;

  /** Adds a vertex, and returns its first half-edge. */
  int add(Cell cell, double[] point) {
    points.add(point);
    cells.add(cell);
    linked.add(NONE);
    linked.add(NONE);
    return 2 * points.size() - 2;
  }

  /** Makes an edge of two half-edges. */
  void link(int first, int second) {
    linked.set(first, second);
    linked.set(second, first);
    start = start == NONE ? first : start;
  }

  boolean isLinked(int halfEdge) {
    return linked(halfEdge) != NONE;
  }

  /** Returns the other half of an edge. */
  int linked(int halfEdge) {
    return linked.getInt(halfEdge);
  }

  /** Returns the other half-edge of the same vertex. */
  static int twin(int halfEdge) {
    return halfEdge ^ 1;
  }

  double[] point(int halfEdge) {
    return points.get(halfEdge / 2);
  }

  Cell cell(int halfEdge) {
    return cells.get(halfEdge / 2);
  }

  /**
   * Returns the half-edges by which the whole walk leaves each vertex, from the first that was
   * linked.
   */
  int[] exits() {
    return exits(start);
  }

  /** Returns the half-edges by which a walk leaves each vertex, from a given one on. */
  int[] exits(int first) {
    IntArrayList exits = new IntArrayList();
    int at = first;
    do {
      exits.add(at);
      at = twin(linked(at));
    } while (at != first);
    return exits.toIntArray();
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return Math.sqrt(sum);
  }
}
