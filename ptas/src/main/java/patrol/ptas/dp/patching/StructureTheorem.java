package patrol.ptas.dp.patching;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.portal.PortalTour;
import patrol.ptas.dp.table.Cell;
import patrol.ptas.dp.table.Dissection;

/**
 * Runs the proof of Arora's Structure Theorem (1998) in the plane: makes a given tour (m, r)-light.
 * From the root down, it patches the tour at each cut until no portal is used more than twice and
 * neither half is crossed more than r times, and bends the crossings that are left through their
 * portals. The result is among the tours that the exact DP chooses from, so its length bounds the
 * DP's from above. A cell with s vertices and c crossings takes O(s + c²).
 *
 * <p>Patches leave a cut one or two crossings. So a cell with at most r ends can be cut, unless it
 * has exactly r, all in one half, and the other half has sites. Such a cell is <i>stuck</i>. With m
 * ≥ 2 its parent's cut has a portal in each of its halves, and with r ≥ 4 moving a crossing or a
 * further patch there always frees it.
 */
public final class StructureTheorem {
  private final PortalGrid grid;
  private final int crossings;
  private final Execution execution;
  private final PortalTour tour = new PortalTour();
  private int mostCrossings;

  public StructureTheorem(PortalGrid grid, int crossings, Execution execution) {
    this.grid = grid;
    this.crossings = crossings - crossings % 2;
    this.execution = execution;
  }

  /** Returns the light tour, or nothing if a cell is stuck or the time ran out. */
  public Optional<PortalTour> lighten(int[] order) {
    Dissection dissection = grid.dissection();
    Cell[] cells = new Cell[dissection.cells()];
    dissection.visit(cell -> cells[cell.id()] = cell);
    int[] leaves = Arrays.stream(Indices.pick(dissection.leafLabels(), order)).distinct().toArray();
    for (int leaf : leaves) {
      tour.add(cells[leaf], grid.site(cells[leaf]));
    }
    for (int site = 0; site < leaves.length; site++) {
      tour.link(2 * site + 1, 2 * ((site + 1) % leaves.length));
    }
    return descend(dissection.root(), 1) ? Optional.of(tour) : Optional.empty();
  }

  /** Returns the most crossings of a cell's boundary in the light tour. */
  public int mostCrossings() {
    return mostCrossings;
  }

  /**
   * Works on a cell, given a half-edge of the tour in which the parts outside it are contracted.
   */
  private boolean descend(Cell cell, int start) {
    IntArrayList crossing = new IntArrayList();
    List<List<double[]>> ends = List.of(new ArrayList<>(), new ArrayList<>());
    for (int exit : tour.exits(start)) {
      int side = grid.side(cell, tour.point(exit));
      if (!tour.cell(exit).isLeaf()) {
        ends.get(side).add(tour.point(exit));
      }
      if (faces(exit, cell) && grid.side(cell, tour.point(tour.linked(exit))) != side) {
        crossing.add(exit);
        crossing.add(tour.linked(exit));
      }
    }
    CutCrossings cut = new CutCrossings(tour, grid, cell, crossing.toIntArray());
    int inherited = Math.max(ends.get(0).size(), ends.get(1).size());
    // A cut that took all the room of its halves would leave none for theirs. In trials, half was
    // best.
    if (!patch(cell, cut, ends, Math.min(crossings - inherited, Math.max(3, crossings / 2)))) {
      return false;
    }
    mostCrossings = Math.max(mostCrossings, inherited + cut.size());
    cut.bend();
    return descendInto(cell, 0, start) && descendInto(cell, 1, start);
  }

  /** Patches a cut until it has at most so many crossings, and neither half is stuck. */
  private boolean patch(Cell cell, CutCrossings cut, List<List<double[]>> ends, int room) {
    BooleanSupplier free = () -> !isStuck(cell, 0, ends, cut) && !isStuck(cell, 1, ends, cut);
    while (!execution.shouldStop()) {
      if (!cut.patchTowards(room)) {
        if (cut.size() <= room && (free.getAsBoolean() || cut.moveOneUntil(free))) {
          return true;
        }
        if (!cut.patchTowards(0)) {
          return false;
        }
      }
    }
    return false;
  }

  private boolean isStuck(Cell cell, int side, List<List<double[]>> ends, CutCrossings cut) {
    return ends.get(side).size() + cut.size() == crossings
        && isStuck(
            cell.children().get(side),
            Stream.concat(ends.get(side).stream(), cut.portals().stream()).toList());
  }

  private boolean isStuck(Cell cell, List<double[]> ends) {
    if (cell.isLeaf()) {
      return false;
    }
    int side = grid.side(cell, ends.get(0));
    return ends.stream().allMatch(end -> grid.side(cell, end) == side)
        && (cell.children().get(1 - side).size() > 0 || isStuck(cell.children().get(side), ends));
  }

  /**
   * Contracts each part of the tour outside a half to one edge, works on the half, and puts them
   * back.
   */
  private boolean descendInto(Cell cell, int side, int start) {
    Cell half = cell.children().get(side);
    if (half.isLeaf()) {
      return true;
    }
    IntArrayList own = new IntArrayList();
    for (int exit : tour.exits(start)) {
      if (tour.cell(exit).id() == cell.id() || grid.side(cell, tour.point(exit)) == side) {
        own.add(exit);
      }
    }
    IntArrayList outside = new IntArrayList();
    for (int i = 0; i < own.size(); i++) {
      int exit = own.getInt(i);
      int entry = PortalTour.twin(own.getInt((i + 1) % own.size()));
      if (!faces(exit, half)) {
        outside.addAll(IntList.of(exit, tour.linked(exit), entry, tour.linked(entry)));
        tour.link(exit, entry);
      }
    }
    boolean done = descend(half, own.getInt(0));
    for (int i = 0; i < outside.size(); i += 2) {
      tour.link(outside.getInt(i), outside.getInt(i + 1));
    }
    return done;
  }

  /** Tells whether a half-edge at a vertex of a cell leads into the cell. */
  private boolean faces(int halfEdge, Cell cell) {
    Cell owner = tour.cell(halfEdge);
    return owner.isLeaf() || owner.sideOf(cell) == halfEdge % 2;
  }
}
