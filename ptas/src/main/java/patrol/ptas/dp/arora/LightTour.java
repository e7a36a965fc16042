package patrol.ptas.dp.arora;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.dp.table.Dissection;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.Drawing;
import patrol.ptas.dp.table.PortalDp;
import patrol.ptas.dp.table.Pruning;
import patrol.ptas.dp.table.RandomShift;

/**
 * The best (m,r)-light tour under one random shift (Arora, 1998), and its shortcut. No heuristic
 * tour plays a part. It takes m^O(dr) time for each cell of the dissection.
 *
 * @param portalLength the length before shortcutting, by way of the portals and the true sites
 * @param drawing the run, if it was asked for
 */
public record LightTour(
    int[] order, double length, double portalLength, @Nullable Drawing drawing) {
  /** Snapping to this many grid points a side for each site moves a tour by under one percent. */
  private static final int GRID_PER_SITE = 256;

  /** Returns nothing if no light tour exists under this shift, or the time ran out. */
  public static Optional<LightTour> find(
      Metric metric,
      int portals,
      int crossings,
      long seed,
      boolean draws,
      DpStatistics statistics,
      Execution execution) {
    int n = metric.size();
    RandomShift randomShift = new RandomShift(metric, false, new SplittableRandom(seed));
    Dissection dissection = dissect(randomShift, n);
    if (dissection.root().isLeaf()) {
      return Optional.of(new LightTour(Indices.identity(n), 0, 0, null));
    }
    PortalGrid grid = new PortalGrid(dissection, portals);
    PortalLayout layout = new PortalLayout(dissection, grid, crossings);
    if (PortalDp.solve(dissection, layout, Pruning.light(crossings), statistics, execution)
        .isEmpty()) {
      return Optional.empty();
    }
    IntArrayList order = new IntArrayList(n);
    List<double[]> way = new ArrayList<>();
    BitSet used = new BitSet();
    for (PortalLayout.Piece piece : inSequence(layout.pieces(), 2 * grid.size())) {
      used.set(piece.from() / 2);
      way.add(randomShift.restore(grid.point(piece.from() / 2)));
      for (int at = piece.leaf().from(); piece.visits() && at < piece.leaf().to(); at++) {
        int site = dissection.pointAt(at);
        order.add(site);
        way.add(Indices.tabulate(metric.dimension(), axis -> metric.coordinate(site, axis)));
      }
    }
    Drawing drawing = draws ? new Drawing(randomShift) : null;
    if (drawing != null) {
      drawing.addCuts(dissection);
      drawing.setPortalTour(way);
      dissection.visit(
          cell ->
              grid.on(cell)
                  .forEach(portal -> drawing.addPortal(grid.point(portal), used.get(portal))));
    }
    int[] tour = order.toIntArray();
    double length = metric.length(tour);
    double travel = metric.withoutDwell().length(tour);
    // The detours are measured in the embedding space, then brought to the metric's own unit.
    double detours =
        straightLength(metric.dimension(), way.stream().flatMapToDouble(Arrays::stream).toArray())
            / straightLength(metric.dimension(), metric.subset(tour).points());
    return Optional.of(new LightTour(tour, length, travel * detours + (length - travel), drawing));
  }

  /** Snaps the sites to the centres of a grid, which bounds the depth, and dissects them. */
  static Dissection dissect(RandomShift randomShift, int sites) {
    int levels = 64 - Long.numberOfLeadingZeros((long) GRID_PER_SITE * sites);
    double[] points = randomShift.points(Indices.identity(sites));
    Arrays.setAll(
        points, i -> Math.scalb(Math.floor(Math.scalb(points[i], levels)) + 0.5, -levels));
    return Dissection.complete(points, randomShift.dimension(), levels);
  }

  private static double straightLength(int dimension, double[] points) {
    return Metric.ofPoints(dimension, points, Rule.STRAIGHT)
        .length(Indices.identity(points.length / dimension));
  }

  /**
   * Chains the pieces, each turned to start where the one before ends. Every lane in use has
   * exactly two.
   */
  private static List<PortalLayout.Piece> inSequence(List<PortalLayout.Piece> pieces, int lanes) {
    int[] both = new int[lanes];
    for (int i = 0; i < pieces.size(); i++) {
      both[pieces.get(i).from()] ^= i;
      both[pieces.get(i).to()] ^= i;
    }
    List<PortalLayout.Piece> sequence = new ArrayList<>();
    for (int at = 0, lane = pieces.get(0).from();
        sequence.size() < pieces.size();
        at ^= both[lane]) {
      PortalLayout.Piece piece = pieces.get(at);
      int exit = piece.from() ^ piece.to() ^ lane;
      sequence.add(new PortalLayout.Piece(lane, exit, piece.leaf(), piece.visits()));
      lane = exit;
    }
    return sequence;
  }
}
