package patrol.ptas.dp.portal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import patrol.ptas.dp.table.Cell;

/**
 * A closed walk through sites and portals, as vertices with two half-edges each. Vertex v has the
 * half-edges 2v and 2v+1, and at a portal these lead to the low and the high side of its cut. Each
 * pass through a portal is a vertex of its own, and the sites of a leaf are one.
 */
public final class PortalTour {
  private static final int NONE = -1;

  private final List<double[]> points = new ArrayList<>();

  /** For each vertex, its leaf, or the cell on whose cut it lies. */
  private final List<Cell> cells = new ArrayList<>();

  private final IntArrayList linked = new IntArrayList();
  private final BitSet patched = new BitSet();
  private int start = NONE;

  /** Adds a vertex, and returns its first half-edge. */
  public int add(Cell cell, double[] point) {
    points.add(point);
    cells.add(cell);
    linked.add(NONE);
    linked.add(NONE);
    return 2 * points.size() - 2;
  }

  /** Makes an edge of two half-edges. */
  public void link(int first, int second) {
    linked.set(first, second);
    linked.set(second, first);
    start = start == NONE ? first : start;
  }

  public boolean isLinked(int halfEdge) {
    return linked(halfEdge) != NONE;
  }

  /** Notes, for a picture, that a patch has led a half-edge elsewhere. */
  public void markPatched(int halfEdge) {
    patched.set(halfEdge);
  }

  boolean isPatched(int halfEdge) {
    return patched.get(halfEdge);
  }

  /** Links two half-edges by way of a new vertex on a cell's cut. */
  public void linkThrough(int low, Cell cell, double[] portal, int high) {
    int vertex = add(cell, portal);
    link(low, vertex);
    link(twin(vertex), high);
    patched.set(vertex, vertex + 2, patched.get(low));
  }

  /** Returns the other half of an edge. */
  public int linked(int halfEdge) {
    return linked.getInt(halfEdge);
  }

  /** Returns the other half-edge of the same vertex. */
  public static int twin(int halfEdge) {
    return halfEdge ^ 1;
  }

  public double[] point(int halfEdge) {
    return points.get(halfEdge / 2);
  }

  public Cell cell(int halfEdge) {
    return cells.get(halfEdge / 2);
  }

  /**
   * Returns the half-edges by which the whole walk leaves each vertex, from the first that was
   * linked.
   */
  public int[] exits() {
    return exits(start);
  }

  /** Returns the half-edges by which a walk leaves each vertex, from a given one on. */
  public int[] exits(int first) {
    IntArrayList exits = new IntArrayList();
    int at = first;
    do {
      exits.add(at);
      at = twin(linked(at));
    } while (at != first);
    return exits.toIntArray();
  }

  public static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return Math.sqrt(sum);
  }
}
