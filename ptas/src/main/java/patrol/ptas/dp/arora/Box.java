package patrol.ptas.dp.arora;

import java.util.List;
import patrol.ptas.dp.portal.PortalGrid;
import patrol.ptas.dp.table.Cell;

/** A cell, and the portals round it in the order of its table. */
record Box(Cell cell, List<PortalGrid.Portal> portals) {
  boolean hasSites() {
    return cell.size() > 0;
  }

  Leaf asLeaf(PortalGrid grid) {
    return new Leaf(portals, hasSites() ? grid.site(cell) : null);
  }
}
