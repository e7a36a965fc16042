package patrol.ptas.dp.table;

import java.util.ArrayList;
import java.util.List;

/**
 * One run of the DP in the plane, in the input's coordinates. Windows may add to it from several
 * threads.
 */
public final class Drawing {
  /** A cut from one point to another, on a level of the quadtree. */
  public record CutLine(double[] from, double[] to, int level) {}

  /** A portal, and whether the tour passes it. */
  public record Portal(double[] at, boolean used) {}

  private final RandomShift randomShift;
  private final List<CutLine> cuts = new ArrayList<>();
  private final List<Portal> portals = new ArrayList<>();
  private final List<double[]> portalTour = new ArrayList<>();
  private final List<List<double[]>> patches = new ArrayList<>();

  public Drawing(RandomShift randomShift) {
    this.randomShift = randomShift;
  }

  public synchronized void addCuts(Dissection dissection) {
    dissection.visit(
        cell -> {
          if (cell.isLeaf()) {
            return;
          }
          int axis = cell.depth() % 2;
          double low = dissection.lowEdge(cell, 1 - axis);
          double high = low + dissection.width(cell, 1 - axis);
          cuts.add(
              new CutLine(
                  axis == 0
                      ? randomShift.restore(cell.cut(), low)
                      : randomShift.restore(low, cell.cut()),
                  axis == 0
                      ? randomShift.restore(cell.cut(), high)
                      : randomShift.restore(high, cell.cut()),
                  cell.depth() / 2));
        });
  }

  public synchronized void addPortal(double[] placed, boolean used) {
    portals.add(new Portal(randomShift.restore(placed), used));
  }

  public synchronized void setPortalTour(List<double[]> points) {
    portalTour.addAll(points);
  }

  public synchronized void addPatch(double[] from, double[] to) {
    patches.add(List.of(randomShift.restore(from), randomShift.restore(to)));
  }

  /** Returns the pieces of the portal tour that come from patches. */
  public synchronized List<List<double[]>> patches() {
    return List.copyOf(patches);
  }

  public synchronized List<CutLine> cuts() {
    return List.copyOf(cuts);
  }

  public synchronized List<Portal> portals() {
    return List.copyOf(portals);
  }

  /**
   * Returns the tour before shortcutting, which is empty where portals lie on the edges and cost no
   * detour.
   */
  public synchronized List<double[]> portalTour() {
    return List.copyOf(portalTour);
  }
}
