package patrol.cli.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PointExtracter;
import patrol.cli.store.Polyline;
import patrol.cli.store.Track;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.metric.Sphere;
import patrol.geometry.metric.Terrain;

/**
 * Checks the line that a saved cycle is said to travel on real ground. It is true if it is the
 * shortest path that the ground gives. As shortest paths may tie, any other line is true too if it
 * passes the stops in order, is as long, and keeps to the roads or off the obstacles. All points
 * are in the file's own coordinates.
 */
final class PathCheck {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final ParsedFile file;
  private final Terrain terrain;
  private final LineString own;

  /** Points that are no farther apart than this count as one. */
  private final double tolerance;

  private PathCheck(ParsedFile file, Terrain terrain, int[] stops) {
    this.file = file;
    this.terrain = terrain;
    own = inFile(Polyline.of(Track.along(file.sites(), stops), file.sites()).corners());
    Coordinate start = own.getCoordinateN(0);
    tolerance =
        ResultCheck.TOLERANCE * own.getEnvelopeInternal().getDiameter()
            + 1e-12 * Math.hypot(start.x, start.y);
  }

  /** Says what is wrong with a path, if anything. The last of the stops is the first again. */
  static Optional<String> fault(ParsedFile file, int[] stops, List<double[]> path) {
    Optional<Terrain> terrain = file.sites().metric().terrain();
    if (terrain.isEmpty()) {
      return Optional.of("is on no ground, as no roads or obstacles are given");
    }
    return path.size() < 2 || stops.length < 2
        ? Optional.of("is not a line through its sites")
        : new PathCheck(file, terrain.get(), stops).fault(stops, line(path.stream()));
  }

  private Optional<String> fault(int[] stops, LineString path) {
    if (path.equalsExact(own, tolerance)) {
      return Optional.empty();
    }
    if (!passes(path.getCoordinates(), stops)) {
      return Optional.of("does not pass its sites in their order");
    }
    if (!ResultCheck.isClose(length(path), length(own))) {
      return Optional.of("is not as long as the shortest path through its sites");
    }
    Geometry elsewhere = path.difference(own.buffer(tolerance));
    if (!terrain.roads().isEmpty()) {
      return elsewhere.difference(near(terrain.roads(), path).buffer(tolerance)).isEmpty()
          ? Optional.empty()
          : Optional.of("leaves the roads");
    }
    return isBlocked(elsewhere) ? Optional.of("runs into an obstacle") : Optional.empty();
  }

  private boolean passes(Coordinate[] path, int[] stops) {
    Coordinate[] wanted =
        inFile(Arrays.stream(stops).mapToObj(site -> file.sites().path(site, site).get(0)).toList())
            .getCoordinates();
    int reached = 0;
    for (Coordinate point : path) {
      while (reached < wanted.length && point.distance(wanted[reached]) <= tolerance) {
        reached++;
      }
    }
    return reached == wanted.length && path[0].distance(wanted[0]) <= tolerance;
  }

  private double length(LineString line) {
    if (!file.sites().isGeographic()) {
      return line.getLength();
    }
    List<double[]> points =
        Arrays.stream(line.getCoordinates()).map(at -> new double[] {at.x, at.y}).toList();
    return IntStream.range(1, points.size())
        .mapToDouble(at -> Sphere.angle(points.get(at - 1), points.get(at)))
        .sum();
  }

  /** A line may touch an obstacle, run along a fence and turn at its corners. */
  private boolean isBlocked(Geometry lines) {
    for (List<List<double[]>> rings : terrain.blocks()) {
      LinearRing[] all =
          rings.stream()
              .map(ring -> SHAPES.createLinearRing(inFile(ring).getCoordinates()))
              .toArray(LinearRing[]::new);
      Polygon block = SHAPES.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
      if (block.getEnvelopeInternal().intersects(lines.getEnvelopeInternal())
          && block.buffer(-tolerance).intersects(lines)) {
        return true;
      }
    }
    Geometry fences = near(terrain.fences(), lines);
    Geometry corners = SHAPES.createMultiPointFromCoords(fences.getCoordinates()).buffer(tolerance);
    return !PointExtracter.getPoints(lines.intersection(fences.difference(corners))).isEmpty();
  }

  /** Returns those of some lines of the ground whose boxes meet that of a shape. */
  private Geometry near(List<List<double[]>> lines, Geometry shape) {
    Envelope box = shape.getEnvelopeInternal();
    box.expandBy(tolerance);
    return SHAPES.createMultiLineString(
        lines.stream()
            .map(this::inFile)
            .filter(line -> box.intersects(line.getEnvelopeInternal()))
            .toArray(LineString[]::new));
  }

  private LineString inFile(List<double[]> points) {
    return line(points.stream().map(file::inFile));
  }

  private static LineString line(Stream<double[]> points) {
    return SHAPES.createLineString(
        points.map(point -> new Coordinate(point[0], point[1])).toArray(Coordinate[]::new));
  }
}
