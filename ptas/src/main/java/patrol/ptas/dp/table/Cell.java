package patrol.ptas.dp.table;

import java.util.List;

/**
 * A box of the dissection, with the points at positions {@code from} to {@code to} of its order.
 *
 * @param depth the number of halvings that made it; d of them are one level of the quadtree
 * @param cut where it is halved, on the axis {@code depth % d}
 * @param children the low and the high half, or none for a leaf
 */
public record Cell(int id, int from, int to, int depth, double cut, List<Cell> children) {
  public boolean isLeaf() {
    return children.isEmpty();
  }

  public int size() {
    return to - from;
  }

  /** Returns 0 if a cell inside this one is in its low half, and 1 if in its high half. */
  public int sideOf(Cell inner) {
    // Cells are numbered parents first and low halves before high ones.
    return inner.id >= children.get(1).id ? 1 : 0;
  }
}
