package patrol.ptas.dp.arora;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patrol.geometry.work.Execution;
import patrol.ptas.dp.arora.Multisets.Group;

/**
 * Joins the tables of a cell's two halves. Fix how many ends each half has on the cut and outside
 * it, and how it pairs them. That settles the parent's pairing, and what is left is a min-plus
 * product of matrices: C[a, b] = min over c of A[a, c] + B[c, b], where a and b range over the
 * placements of the halves' outer ends, and c over those on the cut. The inner loop runs over b and
 * is fastest on long rows, so B is the half that has more placements.
 *
 * <p>The result has the parent's portals in the {@linkplain Halves joined order}, which makes C a
 * {@link TableView} of it.
 */
final class MinPlusJoin {
  /** Products are shared among the threads in tasks of about so many pairs, or a millisecond. */
  private static final long PAIRS_PER_TASK = 1 << 22;

  private final StateSpace states;
  private final Halves halves;
  private final double[] lowTable;
  private final double[] highTable;
  private final Execution execution;
  private final double[] parent;
  private long pairs;

  /** One product. Pairings of A that give the same result share it, by their least entries. */
  private record Product(int pairingOfC, TableView a, int[] pairingsOfA, double[][] b) {
    /** Lowers the row of C for one placement outside the cut, which is a column of A's view. */
    void lower(double[] rowOfC, int column) {
      for (int onCut = 0; onCut < b.length; onCut++) {
        double cost = a.least(pairingsOfA, onCut, column);
        if (cost < Double.POSITIVE_INFINITY) {
          relax(rowOfC, cost, b[onCut]);
        }
      }
    }
  }

  MinPlusJoin(
      StateSpace states,
      Halves halves,
      double[] lowTable,
      double[] highTable,
      Execution execution) {
    this.states = states;
    this.halves = halves;
    this.lowTable = lowTable;
    this.highTable = highTable;
    this.execution = execution;
    parent = new double[states.size(halves.places().length)];
  }

  /** The compiler turns this into vector instructions only if both arrays have the same index. */
  private static void relax(double[] c, double a, double[] b) {
    for (int j = 0; j < c.length; j++) {
      c[j] = Math.min(c[j], a + b[j]);
    }
  }

  /** Returns the pairs of states in the products of {@link #run}. */
  long pairs() {
    return pairs;
  }

  /** Returns the parent's table, which is unfinished if the time has run out. */
  double[] run() {
    for (int ends = 0; ends <= states.mostEnds(); ends += 2) {
      int most = Math.min(ends, 2 * halves.lowPortals());
      for (int inLow = Math.max(0, ends - 2 * halves.highPortals()); inLow <= most; inLow++) {
        fill(new Group(halves.lowPortals(), inLow), new Group(halves.highPortals(), ends - inLow));
      }
    }
    return parent;
  }

  /** Fills the parent's states that have so many ends in each half. */
  private void fill(Group low, Group high) {
    TableView c = new TableView(states, parent, low, high, false);
    boolean lowIsB = c.columns() >= c.rows();
    List<Product> products = products(low, high, lowIsB);
    long work = 0;
    for (Product product : products) {
      work += (long) product.b.length * c.rows() * c.columns();
    }
    pairs += work;
    int rows = Math.min(c.rows(), c.columns());
    int tasks = (int) Math.min(rows, 1 + work / PAIRS_PER_TASK);
    execution.forEach(
        tasks,
        task -> {
          if (tasks == 1 || !execution.shouldStop()) {
            fillRows(c, products, lowIsB, task * rows / tasks, (task + 1) * rows / tasks);
          }
        });
  }

  private List<Product> products(Group low, Group high, boolean lowIsB) {
    List<Product> products = new ArrayList<>();
    int most = states.mostEnds() - Math.max(low.ends(), high.ends());
    for (int onCut = low.ends() % 2; onCut <= most; onCut += 2) {
      if (halves.allow(low.ends(), onCut, high.ends())) {
        Group cut = new Group(halves.cutPortals(), onCut);
        TableView lowView = new TableView(states, lowTable, low, cut, false);
        TableView highView = new TableView(states, highTable, high, cut, true);
        List<Pairings.Splice> splices =
            states.pairings().splices(low.ends(), onCut, high.ends(), lowIsB);
        double[][] b = {};
        for (int i = 0; i < splices.size(); i++) {
          Pairings.Splice splice = splices.get(i);
          if (i == 0 || splice.own() != splices.get(i - 1).own()) {
            b = (lowIsB ? lowView : highView).copyOfRows(splice.own());
          }
          products.add(
              new Product(splice.result(), lowIsB ? highView : lowView, splice.others(), b));
        }
      }
    }
    return products;
  }

  private static void fillRows(
      TableView c, List<Product> products, boolean lowIsB, int from, int to) {
    double[][] costs = new double[c.pairings()][lowIsB ? c.columns() : c.rows()];
    for (int row = from; row < to; row++) {
      for (double[] ofPairing : costs) {
        Arrays.fill(ofPairing, Double.POSITIVE_INFINITY);
      }
      for (int i = 0; i < products.size(); i++) {
        products.get(i).lower(costs[products.get(i).pairingOfC], row);
      }
      for (int pairing = 0; pairing < costs.length; pairing++) {
        if (lowIsB) {
          c.setRow(pairing, row, costs[pairing]);
        } else {
          c.setColumn(pairing, row, costs[pairing], 0);
        }
      }
    }
  }
}
