package patrol.ptas.dp.arora;

import java.util.List;
import java.util.Optional;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.dp.portal.LightTour;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.portal.PortalTour;
import patrol.ptas.dp.portal.ShiftedSites;
import patrol.ptas.dp.table.Cell;
import patrol.ptas.dp.table.DpStatistics;

/**
 * Arora's dynamic program (1998), which finds the shortest (m, r)-light tour of one dissection. It
 * fills the tables from the leaves up, the two halves of a cell side by side, and then traces the
 * tour back down. No heuristic tour plays a part. It takes m^O(dr) time for each cell.
 */
public final class ExactDp {
  /** What stands for a table once the time has run out. */
  private static final double[] UNFINISHED = {};

  /** Below a cell with fewer sites times states, one thread does the work. It takes about 1 ms. */
  private static final double LEAST_SHARED_WORK = 50_000;

  private final PortalGrid grid;
  private final TableSize size;
  private final StateSpace states;
  private final Execution execution;
  private final DpStatistics statistics = new DpStatistics();
  private final TraceBack traceBack;

  /** The tables that the trace will need, by the ids of their cells. Leaves need none. */
  private final double[][] tables;

  ExactDp(PortalGrid grid, int crossings, Execution execution) {
    this.grid = grid;
    this.execution = execution;
    size = new TableSize(grid.perAxis(), crossings, grid.dissection().dimension());
    states = StateSpace.of((int) size.mostPortals(), crossings, grid.isPlanar());
    tables = new double[grid.dissection().cells()][];
    traceBack = new TraceBack(grid, states, tables);
  }

  /**
   * Returns the best light tour under the shift of a seed, or nothing if there is none or the time
   * ran out.
   */
  public static Optional<LightTour> find(
      Metric metric,
      int portals,
      int crossings,
      long seed,
      boolean draws,
      DpStatistics statistics,
      Execution execution) {
    ShiftedSites shifted = new ShiftedSites(metric, portals, seed);
    if (shifted.coincide()) {
      return Optional.of(shifted.withoutPortals());
    }
    ExactDp dp = new ExactDp(shifted.grid(), crossings, execution);
    int forgotten = dp.size.isAmpleFor(dp.tables.length / 2.0) ? 0 : (int) Math.sqrt(metric.size());
    return dp.solve(forgotten, statistics).map(tour -> shifted.measure(tour, draws));
  }

  /**
   * Returns that tour of the snapped sites.
   *
   * @param forgotten below cells of up to so many sites the tables are dropped, and filled again
   *     for the trace. That takes twice the time, and saves most of the memory.
   */
  Optional<PortalTour> solve(int forgotten, DpStatistics total) {
    Box root = new Box(grid.dissection().root(), List.of());
    double[] closed = fill(root, forgotten);
    boolean found =
        closed.length > 0 && closed[0] < Double.POSITIVE_INFINITY && trace(root, TraceBack.CLOSED);
    total.addRun(statistics);
    return found ? Optional.of(traceBack.tour()) : Optional.empty();
  }

  /** Returns a cell's table. */
  private double[] fill(Box box, int forgotten) {
    Cell cell = box.cell();
    if (execution.shouldStop()) {
      return UNFINISHED;
    }
    if (cell.isLeaf()) {
      return box.asLeaf(grid).table(states);
    }
    Halves halves = Halves.of(box, grid);
    double work = (double) cell.size() * states.size(halves.low().portals().size());
    List<double[]> filled =
        (work < LEAST_SHARED_WORK ? Execution.SERIAL : execution)
            .map(2, side -> fill(side == 0 ? halves.low() : halves.high(), forgotten));
    if (execution.shouldStop()) {
      return UNFINISHED;
    }
    for (int side = 0; side < 2; side++) {
      Cell half = cell.children().get(side);
      if (cell.size() > forgotten && !half.isLeaf()) {
        tables[half.id()] = filled.get(side);
      }
    }
    long began = System.nanoTime();
    MinPlusJoin join = new MinPlusJoin(states, halves, filled.get(0), filled.get(1), execution);
    double[] table = states.reordered(join.run(), halves.places());
    statistics.addJoin(
        cell.depth() / grid.dissection().dimension(),
        table.length,
        join.pairs(),
        System.nanoTime() - began);
    return table;
  }

  /** Adds the paths of a cell's state to the tour. Returns false if the time ran out. */
  private boolean trace(Box box, TraceBack.State state) {
    if (box.cell().isLeaf()) {
      traceBack.connect(box, state);
      return true;
    }
    Halves halves = Halves.of(box, grid);
    if (isForgotten(halves.low().cell()) || isForgotten(halves.high().cell())) {
      fill(box, 0);
    }
    if (execution.shouldStop()) {
      return false;
    }
    List<TraceBack.State> parts = traceBack.split(halves, state);
    tables[halves.low().cell().id()] = null;
    tables[halves.high().cell().id()] = null;
    return trace(halves.low(), parts.get(0)) && trace(halves.high(), parts.get(1));
  }

  private boolean isForgotten(Cell cell) {
    return !cell.isLeaf() && tables[cell.id()] == null;
  }
}
