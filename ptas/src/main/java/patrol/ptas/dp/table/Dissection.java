package patrol.ptas.dp.table;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import patrol.geometry.work.Indices;

/**
 * Halves the unit cube one axis at a time, so that a cell has two children in any dimension. After
 * Arora (1998), in O(n) for each level.
 */
public final class Dissection {
  /** Below this many levels, doubles no longer tell points apart. */
  private static final int MOST_LEVELS = 52;

  private final double[] points;
  private final int dimension;
  private final int leafSize;
  private final int levels;
  private final boolean keepsEmptyCells;
  private final int[] order;
  private final Cell root;
  private int cells;

  private Dissection(
      double[] points, int dimension, int leafSize, int levels, boolean keepsEmptyCells) {
    this.points = points;
    this.dimension = dimension;
    this.leafSize = leafSize;
    this.levels = levels;
    this.keepsEmptyCells = keepsEmptyCells;
    order = Indices.identity(points.length / dimension);
    root = divide(0, order.length, 0);
  }

  /** Leaves out the cuts that separate nothing, and splits coincident points by their order. */
  public static Dissection compressed(double[] points, int dimension, int leafSize) {
    return new Dissection(points, dimension, leafSize, MOST_LEVELS, false);
  }

  /** Keeps every cut, until a cell has at most one point of the grid of 2^levels a side. */
  public static Dissection complete(double[] points, int dimension, int levels) {
    return new Dissection(points, dimension, 1, levels, true);
  }

  private Cell divide(int from, int to, int firstDepth) {
    int id = cells++;
    if (to - from <= leafSize || (keepsEmptyCells && coincide(from, to))) {
      return new Cell(id, from, to, firstDepth, 0, List.of());
    }
    for (int depth = firstDepth; ; depth++) {
      int axis = depth % dimension;
      double cut =
          lowEdge(order[from], axis, depth / dimension) + Math.scalb(0.5, -(depth / dimension));
      int middle = depth >= levels * dimension ? (from + to) / 2 : partition(from, to, axis, cut);
      if (keepsEmptyCells || (middle > from && middle < to)) {
        return new Cell(
            id,
            from,
            to,
            depth,
            cut,
            List.of(divide(from, middle, depth + 1), divide(middle, to, depth + 1)));
      }
    }
  }

  private boolean coincide(int from, int to) {
    int first = order[from] * dimension;
    return IntStream.range(from, to)
        .allMatch(
            i ->
                Arrays.equals(
                    points,
                    first,
                    first + dimension,
                    points,
                    order[i] * dimension,
                    (order[i] + 1) * dimension));
  }

  private int partition(int from, int to, int axis, double cut) {
    int middle = from;
    for (int i = from; i < to; i++) {
      if (coordinate(order[i], axis) < cut) {
        IntArrays.swap(order, i, middle++);
      }
    }
    return middle;
  }

  /** Returns the low edge of the interval that holds a point after some halvings of an axis. */
  private double lowEdge(int point, int axis, int halvings) {
    return Math.scalb(Math.floor(Math.scalb(coordinate(point, axis), halvings)), -halvings);
  }

  /** Returns where a cell that holds a point begins on an axis. */
  public double lowEdge(Cell cell, int axis) {
    return lowEdge(order[cell.from()], axis, halvings(cell, axis));
  }

  public double width(Cell cell, int axis) {
    return Math.scalb(1.0, -halvings(cell, axis));
  }

  private int halvings(Cell cell, int axis) {
    return (cell.depth() + dimension - 1 - axis) / dimension;
  }

  public Cell root() {
    return root;
  }

  public int cells() {
    return cells;
  }

  public int dimension() {
    return dimension;
  }

  /** Returns the point at a position of the order, in which each cell's points are consecutive. */
  public int pointAt(int position) {
    return order[position];
  }

  public double coordinate(int point, int axis) {
    return points[point * dimension + axis];
  }

  /** Returns each point's position in that order. */
  public int[] positions() {
    return Indices.inverse(order);
  }

  /** Returns the cell whose cut separates the points at two positions. */
  public Cell separating(int first, int second) {
    Cell cell = root;
    while (true) {
      int middle = cell.children().get(0).to();
      if (first < middle != second < middle) {
        return cell;
      }
      cell = cell.children().get(first < middle ? 0 : 1);
    }
  }

  /** Visits every cell, parents first. */
  public void visit(Consumer<Cell> visitor) {
    visit(root, visitor);
  }

  private static void visit(Cell cell, Consumer<Cell> visitor) {
    visitor.accept(cell);
    cell.children().forEach(child -> visit(child, visitor));
  }

  /** Returns for each point the id of its leaf. */
  public int[] leafLabels() {
    int[] label = new int[order.length];
    visit(
        cell -> {
          for (int i = cell.from(); cell.isLeaf() && i < cell.to(); i++) {
            label[order[i]] = cell.id();
          }
        });
    return label;
  }
}
