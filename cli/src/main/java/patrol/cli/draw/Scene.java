package patrol.cli.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.cli.store.Polyline;
import patrol.cli.store.Track;
import patrol.cli.write.Plan;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;

/** A plan in pixels, for the picture and the page. Arrays of pixels hold pairs of x and y. */
record Scene(
    Frame frame,
    List<DrawnCycle> loops,
    List<double[]> graticule,
    Backdrop backdrop,
    double distancePerPixel,
    double lineWidth,
    String note) {
  /** One cycle: its line with the distance to each point, its sites, and its robots' starts. */
  record DrawnCycle(
      Colouring.Pen pen, double[] way, double[] along, double[] sites, double[] robots) {}

  /** Fewer sites can be told apart without a closer view. */
  private static final int LEAST_FOR_DETAIL = 500;

  /** A closer view is drawn only if it magnifies this much. */
  private static final double LEAST_MAGNIFICATION = 2;

  static Scene of(Plan plan) {
    return of(plan, Projection.of(plan.file()), Frame::new);
  }

  /**
   * Returns a closer view, if a few outlying sites leave most of the others in a small part of this
   * one.
   */
  Optional<Scene> detail(Plan plan) {
    if (plan.sites().size() < LEAST_FOR_DETAIL) {
      return Optional.empty();
    }
    Projection projection = Projection.of(plan.file());
    List<double[]> sites =
        IntStream.range(0, plan.sites().size())
            .mapToObj(
                site -> projection.flatten().apply(Polyline.point(projection.positions(), site)))
            .toList();
    double[][] corners = new double[2][2];
    for (int axis = 0; axis < 2; axis++) {
      int along = axis;
      double[] sorted = sites.stream().mapToDouble(point -> point[along]).sorted().toArray();
      double low = sorted[sorted.length / 8];
      double high = sorted[sorted.length - sorted.length / 8];
      corners[0][axis] = low - (high - low) / 2;
      corners[1][axis] = high + (high - low) / 2;
    }
    Frame close = new Frame(Arrays.stream(corners));
    return close.unitsPerPixel() > 0
            && LEAST_MAGNIFICATION * close.unitsPerPixel() < frame.unitsPerPixel()
        ? Optional.of(of(plan, projection, points -> close))
        : Optional.empty();
  }

  private static Scene of(
      Plan plan, Projection projection, Function<Stream<double[]>, Frame> framing) {
    Sites positions = projection.positions();
    List<Colouring.Pen> pens = Colouring.pens(plan, positions);
    boolean embedded = plan.file().positions().isEmpty();
    List<Polyline> lines =
        plan.cycles().stream()
            .map(
                cycle ->
                    embedded
                        ? Polyline.of(Track.of(plan.sites(), cycle), positions)
                        : plan.line(cycle))
            .toList();
    Frame frame =
        framing.apply(
            Stream.concat(
                    lines.stream().flatMap(line -> line.points().stream()),
                    IntStream.range(0, positions.size())
                        .mapToObj(site -> Polyline.point(positions, site)))
                .map(projection.flatten()));
    Function<Stream<double[]>, double[]> pixels =
        points -> frame.place(points.map(projection.flatten()).toList());
    List<DrawnCycle> loops = new ArrayList<>();
    for (Cycle cycle : plan.cycles()) {
      Polyline line = lines.get(loops.size());
      loops.add(
          new DrawnCycle(
              pens.get(loops.size()),
              pixels.apply(line.points().stream()),
              line.along(),
              pixels.apply(
                  Arrays.stream(cycle.sites()).mapToObj(site -> Polyline.point(positions, site))),
              pixels.apply(
                  Arrays.stream(cycle.offsets())
                      .mapToObj(offset -> line.at(offset, positions.isGeographic())))));
    }
    return new Scene(
        frame,
        loops,
        projection.graticule().stream().map(frame::place).toList(),
        plan.sites().dimension() > 0
            ? Backdrop.of(plan.sites(), projection.flatten(), frame)
            : Backdrop.ofUnusedEdges(
                plan,
                edge ->
                    pixels.apply(
                        Arrays.stream(edge).mapToObj(site -> Polyline.point(positions, site)))),
        frame.unitsPerPixel() * projection.unit(),
        lineWidth(loops, positions.size()),
        projection.note());
  }

  /** Returns about how far apart the robots on a cycle are, in pixels. */
  double robotSpacing() {
    double length = 0;
    for (DrawnCycle loop : loops) {
      for (int i = 2; i < loop.way().length; i += 2) {
        length +=
            Math.hypot(loop.way()[i] - loop.way()[i - 2], loop.way()[i + 1] - loop.way()[i - 1]);
      }
    }
    // Robots that stand still are as far apart as their sites, and cover no line.
    return length == 0 ? Frame.WIDTH / Math.sqrt(fleet()) : length / fleet();
  }

  int fleet() {
    return loops.stream().mapToInt(loop -> loop.robots().length / 2).sum();
  }

  /** Lines are a fraction of the typical edge, so that a dense tour does not become a blot. */
  private static double lineWidth(List<DrawnCycle> loops, int sites) {
    double[] edges =
        loops.stream()
            .map(DrawnCycle::sites)
            .flatMapToDouble(
                xy ->
                    IntStream.range(1, xy.length / 2)
                        .mapToDouble(
                            i ->
                                Math.hypot(
                                    xy[2 * i] - xy[2 * i - 2], xy[2 * i + 1] - xy[2 * i - 1])))
            .sorted()
            .toArray();
    return sites < 300 || edges.length == 0
        ? 1.6
        : Math.max(sites < 10_000 ? 0.6 : 0.35, Math.min(1.6, 0.2 + edges[edges.length / 2] / 8));
  }
}
