package patrol.geometry.ground.plane;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import patrol.geometry.work.Seeds;

/** Geometry taken apart into points, lines and polygons, each as its arrays of coordinates. */
public record ShapeParts(
    List<Coordinate[]> points, List<Coordinate[]> lines, List<List<Coordinate[]>> polygons) {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  public static final ShapeParts NONE = new ShapeParts(List.of(), List.of(), List.of());

  public static ShapeParts of(Geometry geometry) {
    ShapeParts parts = new ShapeParts(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    parts.add(geometry);
    return parts;
  }

  private void add(Geometry geometry) {
    if (geometry instanceof GeometryCollection all) {
      IntStream.range(0, all.getNumGeometries()).forEach(at -> add(all.getGeometryN(at)));
    } else if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
      polygons.add(rings(polygon));
    } else if (!geometry.isEmpty()) {
      (geometry instanceof Point ? points : lines).add(geometry.getCoordinates());
    }
  }

  /** Returns the shell, and then the holes. */
  static List<Coordinate[]> rings(Polygon polygon) {
    return Stream.concat(
            Stream.of(polygon.getExteriorRing()),
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
        .filter(ring -> !ring.isEmpty())
        .map(LinearRing::getCoordinates)
        .toList();
  }

  public static Polygon polygon(List<Coordinate[]> rings) {
    return FACTORY.createPolygon(
        FACTORY.createLinearRing(rings.get(0)),
        rings.stream().skip(1).map(FACTORY::createLinearRing).toArray(LinearRing[]::new));
  }

  public Stream<Geometry> shapes() {
    return Stream.of(
            points.stream().<Geometry>map(point -> FACTORY.createPoint(point[0])),
            lines.stream().<Geometry>map(FACTORY::createLineString),
            polygons.stream().<Geometry>map(ShapeParts::polygon))
        .flatMap(each -> each);
  }

  public Stream<Coordinate[]> all() {
    return Stream.of(points.stream(), lines.stream(), polygons.stream().flatMap(List::stream))
        .flatMap(each -> each);
  }

  public Stream<Coordinate> vertices() {
    return all().flatMap(Arrays::stream);
  }

  public Envelope box() {
    Envelope box = new Envelope();
    vertices().forEach(box::expandToInclude);
    return box;
  }

  public ShapeParts map(UnaryOperator<Coordinate[]> change) {
    return new ShapeParts(
        points.stream().map(change).toList(),
        lines.stream().map(change).toList(),
        polygons.stream().map(rings -> rings.stream().map(change).toList()).toList());
  }

  public ShapeParts move(UnaryOperator<Coordinate> change) {
    return map(line -> Arrays.stream(line).map(change).toArray(Coordinate[]::new));
  }

  /** Returns a digest of the set of edges, which no order, direction or repetition changes. */
  public long digest() {
    return all()
        .flatMapToLong(
            line ->
                IntStream.range(0, Math.max(1, line.length - 1))
                    .mapToLong(
                        at -> hash(line[at]) + hash(line[Math.min(at + 1, line.length - 1)])))
        .distinct()
        .map(HashCommon::murmurHash3)
        .sum();
  }

  public static long hash(Coordinate point) {
    return Seeds.derive(
        Seeds.derive(1, Double.doubleToLongBits(point.x + 0.0)),
        Double.doubleToLongBits(point.y + 0.0));
  }
}
