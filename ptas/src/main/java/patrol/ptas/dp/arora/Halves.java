package patrol.ptas.dp.arora;

import java.util.List;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.table.Cell;

/**
 * A cell cut in two. Each half lists its outer portals and then those of the cut. The <i>joined
 * order</i> of the cell's own portals has the low half's outer ones and then the high half's.
 *
 * @param places for each portal in the joined order, where the cell's own table has it
 */
record Halves(Box low, Box high, int cutPortals, int[] places, boolean holdEverySite) {
  static Halves of(Box box, PortalGrid grid) {
    Cell cell = box.cell();
    List<PortalGrid.Portal> cut = grid.on(cell);
    List<PortalGrid.Portal> low = grid.around(cell, 0, box.portals(), cut);
    List<PortalGrid.Portal> high = grid.around(cell, 1, box.portals(), cut);
    int lowOuter = low.size() - cut.size();
    int[] places = new int[box.portals().size()];
    for (int at = 0; at < places.length; at++) {
      places[at] = box.portals().indexOf(at < lowOuter ? low.get(at) : high.get(at - lowOuter));
    }
    return new Halves(
        new Box(cell.children().get(0), low),
        new Box(cell.children().get(1), high),
        cut.size(),
        places,
        cell.size() == grid.dissection().root().size());
  }

  int lowPortals() {
    return low.portals().size() - cutPortals;
  }

  int highPortals() {
    return high.portals().size() - cutPortals;
  }

  /**
   * Tells whether the halves may have so many ends outside the cut and on it. A half with sites and
   * no ends holds a finished tour, to which nothing may be added, and a loop may close only round
   * all the sites.
   */
  boolean allow(int lowOuter, int onCut, int highOuter) {
    if (lowOuter + highOuter == 0) {
      return onCut == 0 || (holdEverySite && onCut <= 2 * cutPortals);
    }
    boolean finished = (low.hasSites() && lowOuter == 0) || (high.hasSites() && highOuter == 0);
    return onCut == 0 ? !finished : onCut <= 2 * cutPortals;
  }
}
