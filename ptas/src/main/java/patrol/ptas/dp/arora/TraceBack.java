package patrol.ptas.dp.arora;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patrol.geometry.work.Indices;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.portal.PortalTour;

/**
 * Builds the best tour from the tables. No table records where its minima came from, so the one
 * entry that is needed of each join is worked out again.
 */
final class TraceBack {
  /** A state of a cell, with the tour's half-edge at each of its ends. */
  record State(int[] placement, int pairing, int[] halfEdges) {}

  /** The state without ends, which at the root is the whole tour. */
  static final State CLOSED = new State(new int[0], 0, new int[0]);

  private final PortalGrid grid;
  private final StateSpace states;
  private final double[][] tables;
  private final PortalTour tour = new PortalTour();

  TraceBack(PortalGrid grid, StateSpace states, double[][] tables) {
    this.grid = grid;
    this.states = states;
    this.tables = tables;
  }

  PortalTour tour() {
    return tour;
  }

  /**
   * Returns the cheapest states of two halves that join to their parent's, and adds the crossings
   * of the cut to the tour.
   */
  List<State> split(Halves halves, State state) {
    int[] joined = Indices.pick(Indices.inverse(halves.places()), state.placement);
    int[] order = Indices.identity(joined.length);
    IntArrays.mergeSort(order, (a, b) -> joined[a] - joined[b]);
    int[] outer = Indices.pick(joined, order);
    int lowOuter = 0;
    for (int end = 0; end < outer.length; end++) {
      lowOuter += outer[end] < halves.lowPortals() ? 1 : 0;
      outer[end] -= outer[end] < halves.lowPortals() ? 0 : halves.lowPortals();
    }
    List<State> best =
        cheapest(
            halves,
            Arrays.copyOf(outer, lowOuter),
            Arrays.copyOfRange(outer, lowOuter, outer.length),
            states.pairings().moved(state.pairing, Indices.inverse(order)));
    int[] low = best.get(0).halfEdges;
    int[] high = best.get(1).halfEdges;
    int[] halfEdges = Indices.pick(state.halfEdges, order);
    System.arraycopy(halfEdges, 0, low, 0, lowOuter);
    System.arraycopy(halfEdges, lowOuter, high, 0, outer.length - lowOuter);
    for (int end = lowOuter; end < low.length; end++) {
      PortalGrid.Portal portal = halves.low().portals().get(best.get(0).placement[end]);
      low[end] = tour.add(portal.cell, portal.at);
      high[high.length - 1 - (end - lowOuter)] = PortalTour.twin(low[end]);
    }
    return best;
  }

  /** Tries every placement on the cut, and every two pairings that splice to the wanted one. */
  private List<State> cheapest(Halves halves, int[] lowOuter, int[] highOuter, int pairing) {
    Costs lowCosts = costs(halves.low());
    Costs highCosts = costs(halves.high());
    double least = Double.POSITIVE_INFINITY;
    List<State> best = List.of();
    int most = states.mostEnds() - Math.max(lowOuter.length, highOuter.length);
    for (int onCut = lowOuter.length % 2; onCut <= most; onCut += 2) {
      if (!halves.allow(lowOuter.length, onCut, highOuter.length)) {
        continue;
      }
      List<Pairings.Splice> splices =
          new ArrayList<>(
              states.pairings().splices(lowOuter.length, onCut, highOuter.length, true));
      splices.removeIf(splice -> splice.result() != pairing);
      int[] low = Arrays.copyOf(lowOuter, lowOuter.length + onCut);
      int[] high = Arrays.copyOf(highOuter, highOuter.length + onCut);
      for (int rank = 0; rank < states.placements().count(onCut, halves.cutPortals()); rank++) {
        for (int end = 0; end < onCut; end++) {
          int portal = states.placements().portalOf(onCut, end)[rank];
          low[lowOuter.length + end] = halves.lowPortals() + portal;
          high[high.length - 1 - end] = halves.high().portals().size() - 1 - portal;
        }
        for (Pairings.Splice splice : splices) {
          double lowCost = lowCosts.of(low, splice.own());
          for (int other : splice.others()) {
            double cost = lowCost + highCosts.of(high, other);
            if (cost < least) {
              least = cost;
              best =
                  List.of(
                      new State(low.clone(), splice.own(), new int[low.length]),
                      new State(high.clone(), other, new int[high.length]));
            }
          }
        }
      }
    }
    return best;
  }

  /** Looks up single states of a cell. */
  private interface Costs {
    double of(int[] placement, int pairing);
  }

  private Costs costs(Box box) {
    if (box.cell().isLeaf()) {
      Leaf leaf = box.asLeaf(grid);
      return (placement, pairing) ->
          leaf.cost(placement, states.pairings().mates(placement.length, pairing));
    }
    double[] table = tables[box.cell().id()];
    return (placement, pairing) ->
        table[
            states.block(box.portals().size(), placement.length, pairing)
                + states.placements().rank(placement)];
  }

  /**
   * Links the ends of a leaf. Of two paths that suit its site alike, the first from its lower left
   * corner visits it.
   */
  void connect(Box box, State state) {
    int[] portal = state.placement;
    int[] mate = states.pairings().mates(portal.length, state.pairing);
    int[] ends = Indices.identity(portal.length);
    if (grid.isPlanar()) {
      IntArrays.mergeSort(
          ends,
          (a, b) ->
              Double.compare(
                  PortalGrid.perimeter(box.portals().get(portal[a]), box.cell()),
                  PortalGrid.perimeter(box.portals().get(portal[b]), box.cell())));
    }
    if (box.hasSites()) {
      Leaf leaf = box.asLeaf(grid);
      int visiting = ends[0];
      for (int end : ends) {
        if (leaf.detour(portal[end], portal[mate[end]])
            < leaf.detour(portal[visiting], portal[mate[visiting]])) {
          visiting = end;
        }
      }
      int site = tour.add(box.cell(), grid.site(box.cell()));
      tour.link(state.halfEdges[visiting], site);
      tour.link(PortalTour.twin(site), state.halfEdges[mate[visiting]]);
    }
    for (int end : ends) {
      if (!tour.isLinked(state.halfEdges[end])) {
        tour.link(state.halfEdges[end], state.halfEdges[mate[end]]);
      }
    }
  }
}
