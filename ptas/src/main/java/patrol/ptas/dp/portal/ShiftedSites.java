package patrol.ptas.dp.portal;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.work.Indices;
import patrol.ptas.dp.table.Cell;
import patrol.ptas.dp.table.Dissection;
import patrol.ptas.dp.table.Drawing;
import patrol.ptas.dp.table.RandomShift;

/** Sites under one random shift, snapped to the centres of a grid and dissected. */
public final class ShiftedSites {
  /** Snapping to this many grid points a side for each site moves a tour by under one percent. */
  private static final int GRID_PER_SITE = 256;

  /** More portals would hide the tour, so a picture then has only those in use. */
  private static final int MOST_PORTALS_DRAWN = 8000;

  private final Metric metric;
  private final RandomShift randomShift;
  private final PortalGrid grid;

  public ShiftedSites(Metric metric, int portals, long seed) {
    this.metric = metric;
    randomShift = new RandomShift(metric, false, new SplittableRandom(seed));
    // The grid bounds the depth.
    int levels = 64 - Long.numberOfLeadingZeros((long) GRID_PER_SITE * metric.size());
    double[] points = randomShift.points(Indices.identity(metric.size()));
    Arrays.setAll(
        points, i -> Math.scalb(Math.floor(Math.scalb(points[i], levels)) + 0.5, -levels));
    grid = new PortalGrid(Dissection.complete(points, metric.dimension(), levels), portals);
  }

  public PortalGrid grid() {
    return grid;
  }

  /** Tells whether all the sites are at one place, where there is nothing to cut. */
  public boolean coincide() {
    return grid.dissection().root().isLeaf();
  }

  /** Returns the tour of sites that {@linkplain #coincide coincide}. */
  public LightTour withoutPortals() {
    int[] order = Indices.identity(metric.size());
    return new LightTour(order, metric.length(order), metric.length(order), null);
  }

  /** Brings a tour back to the true sites, and measures it and its shortcut. */
  public LightTour measure(PortalTour tour, boolean draws) {
    IntArrayList order = new IntArrayList(metric.size());
    List<double[]> way = new ArrayList<>();
    int[] exits = tour.exits();
    for (int exit : exits) {
      Cell cell = tour.cell(exit);
      if (!cell.isLeaf()) {
        way.add(randomShift.restore(tour.point(exit)));
      }
      for (int at = cell.from(); cell.isLeaf() && at < cell.to(); at++) {
        int site = grid.dissection().pointAt(at);
        order.add(site);
        way.add(Indices.tabulate(metric.dimension(), axis -> metric.coordinate(site, axis)));
      }
    }
    int[] shortcut = order.toIntArray();
    double length = metric.length(shortcut);
    double travel = metric.withoutDwell().length(shortcut);
    // The detours are measured in the embedding space, then brought to the metric's own unit.
    double detours =
        straightLength(way.stream().flatMapToDouble(Arrays::stream).toArray())
            / straightLength(metric.subset(shortcut).points());
    return new LightTour(
        shortcut, length, travel * detours + (length - travel), draws ? draw(tour, way) : null);
  }

  private double straightLength(double[] points) {
    return Metric.ofPoints(metric.dimension(), points, Rule.STRAIGHT)
        .length(Indices.identity(points.length / metric.dimension()));
  }

  private Drawing draw(PortalTour tour, List<double[]> way) {
    Drawing drawing = new Drawing(randomShift);
    drawing.addCuts(grid.dissection());
    drawing.setPortalTour(way);

    Set<DoubleList> used = new HashSet<>();
    for (int exit : tour.exits()) {
      if (tour.isPatched(exit)) {
        drawing.addPatch(tour.point(exit), tour.point(tour.linked(exit)));
      }
      if (!tour.cell(exit).isLeaf() && used.add(DoubleList.of(tour.point(exit)))) {
        drawing.addPortal(tour.point(exit), true);
      }
    }
    if (grid.dissection().cells() / 2.0 * grid.perCut() <= MOST_PORTALS_DRAWN) {
      grid.dissection()
          .visit(
              cell ->
                  grid.on(cell).stream()
                      .filter(portal -> !used.contains(DoubleList.of(portal.at)))
                      .forEach(portal -> drawing.addPortal(portal.at, false)));
    }
    return drawing;
  }
}
