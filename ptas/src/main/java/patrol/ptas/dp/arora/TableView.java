package patrol.ptas.dp.arora;

import java.util.Arrays;
import patrol.ptas.dp.arora.Multisets.Group;

/**
 * The states of a table that have so many ends on a first group of its portals, and so many on the
 * rest. For each pairing they are a matrix, with a column for each placement on the first group and
 * a row for each on the rest.
 *
 * <p>Each loop has a small method of its own, which the compiler takes early in a short run.
 */
final class TableView {
  private final double[] table;
  private final int start;
  private final int blockSize;
  private final int pairings;
  private final int columns;
  private final int[] rowStart;

  /** The rows of a {@code mirrored} view count their portals from the far end of the group. */
  TableView(StateSpace states, double[] table, Group first, Group rest, boolean mirrored) {
    this.table = table;
    int ends = first.ends() + rest.ends();
    start = states.block(first.portals() + rest.portals(), ends, 0);
    blockSize = states.placements().count(ends, first.portals() + rest.portals());
    pairings = states.pairings().count(ends);
    columns = states.placements().count(first.ends(), first.portals());
    rowStart = states.placements().rows(first, rest, mirrored);
  }

  int pairings() {
    return pairings;
  }

  int rows() {
    return rowStart.length;
  }

  int columns() {
    return columns;
  }

  /** Returns the index in the table at which a row begins. */
  int start(int pairing, int row) {
    return start + pairing * blockSize + rowStart[row];
  }

  double[][] copyOfRows(int pairing) {
    double[][] rows = new double[rowStart.length][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = Arrays.copyOfRange(table, start(pairing, row), start(pairing, row) + columns);
    }
    return rows;
  }

  /** Returns the least entry at one place in the matrices of some pairings. */
  double least(int[] some, int row, int column) {
    double least = table[start(some[0], row) + column];
    for (int i = 1; i < some.length; i++) {
      least = Math.min(least, table[start(some[i], row) + column]);
    }
    return least;
  }

  void setRow(int pairing, int row, double[] costs) {
    System.arraycopy(costs, 0, table, start(pairing, row), columns);
  }

  void setColumn(int pairing, int column, double[] costs, int from) {
    int first = start + pairing * blockSize + column;
    for (int row = 0; row < rowStart.length; row++) {
      table[first + rowStart[row]] = costs[from + row];
    }
  }

  void transposeInto(int pairing, TableView other, int otherPairing) {
    for (int row = 0; row < rowStart.length; row++) {
      other.setColumn(otherPairing, row, table, start(pairing, row));
    }
  }
}
