package patrol.cli.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.cli.store.Track;
import patrol.cli.write.Plan;
import patrol.cli.write.Polyline;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;

/** A plan in pixels, for the picture and the page. Arrays of pixels hold pairs of x and y. */
record Scene(
    Frame frame,
    List<Loop> loops,
    List<double[]> graticule,
    double distancePerPixel,
    double lineWidth,
    String note) {
  /** One cycle: its line with the distance to each point, its sites, and its robots' starts. */
  record Loop(double[] way, double[] along, double[] sites, double[] robots) {}

  static Scene of(Plan plan) {
    Projection projection = Projection.of(plan.file());
    Sites positions = projection.positions();
    List<Polyline> lines =
        plan.cycles().stream()
            .map(cycle -> Polyline.of(Track.of(plan.sites(), cycle.sites()), positions))
            .toList();
    Frame frame =
        new Frame(lines.stream().flatMap(line -> line.points().stream()).map(projection.flatten()));
    Function<Stream<double[]>, double[]> pixels =
        points -> frame.place(points.map(projection.flatten()).toList());
    List<Loop> loops = new ArrayList<>();
    for (Cycle cycle : plan.cycles()) {
      Polyline line = lines.get(loops.size());
      loops.add(
          new Loop(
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
        frame.unitsPerPixel() * projection.unit(),
        lineWidth(loops, positions.size()),
        projection.note());
  }

  /** Lines are a fraction of the typical edge, so that a dense tour does not become a blot. */
  private static double lineWidth(List<Loop> loops, int sites) {
    double[] edges =
        loops.stream()
            .map(Loop::sites)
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
        : Math.max(0.35, Math.min(1.6, 0.2 + edges[edges.length / 2] / 8));
  }
}
