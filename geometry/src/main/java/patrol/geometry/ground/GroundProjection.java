package patrol.geometry.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;
import patrol.geometry.crs.ReferenceSystem;
import patrol.geometry.ground.obstacles.VertexSnapping;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.plane.PlacementNotes;
import patrol.geometry.ground.plane.ShapeParts;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.metric.Vertices;

/**
 * Brings ground from its own reference system to the sites' plane, and checks that it belongs
 * there.
 */
final class GroundProjection {
  /** Ground is nowhere near if the gap is so many times its own extent, and that of the sites. */
  private static final double FAR = 5;

  private final ParsedFile file;
  private final LocalPlane plane;
  private final PlacementNotes remarks;

  /** The sites in the plane. */
  final List<Coordinate> sites;

  GroundProjection(ParsedFile file, LocalPlane plane, PlacementNotes remarks) {
    this.file = file;
    this.plane = plane;
    this.remarks = remarks;
    Sites given = file.sites();
    sites =
        IntStream.range(0, given.size())
            .mapToObj(
                site ->
                    plane.flatten(
                        given.coordinate(site, 0), given.coordinate(site, 1), "site " + site))
            .toList();
  }

  Envelope sitesBox() {
    Envelope box = new Envelope();
    sites.forEach(box::expandToInclude);
    return box;
  }

  /** Returns the system that some shapes are in, unless they are plain numbers like the sites. */
  private Optional<ReferenceSystem> systemOf(Shapes shapes) {
    int code = shapes.geometry().getSRID();
    Envelope box = shapes.geometry().getEnvelopeInternal();
    boolean degrees =
        Vertices.isOnEarth(box.getMinX(), box.getMinY())
            && Vertices.isOnEarth(box.getMaxX(), box.getMaxY());
    // GeoJSON is WGS 84 unless it says otherwise, and many programs do not say.
    boolean unstated =
        code == 0 || (code == Vertices.WGS84 && !degrees && !file.sites().isGeographic());
    if (unstated || file.reference().isPresent()) {
      return unstated
          ? file.reference().map(Georeference::system)
          : Optional.of(ReferenceSystem.of(code));
    }
    ReferenceSystem own = ReferenceSystem.of(code);
    if (own.isGeographic() && !shapes.planar()) {
      throw new InputException(
          shapes.name()
              + ": this is in longitude and latitude, and the sites have no reference system; use ReadOptions.withGeographic(true) if they are degrees too, give them a system, or use ReadOptions.withGeographic(false) if all are plain numbers");
    }
    if (!shapes.planar()) {
      remarks.warnings.add(
          "the sites have no reference system, and are taken for plain coordinates of %s, which %s is in"
              .formatted(own.label(), shapes.name()));
    }
    return Optional.empty();
  }

  private UnaryOperator<double[]> conversion(Shapes shapes, Optional<ReferenceSystem> own) {
    if (own.isEmpty()) {
      return point -> point;
    }
    ReferenceSystem system = own.get();
    Georeference target = file.reference().orElseThrow();
    boolean same = system.code() == target.system().code();
    boolean asItIs = same && !target.unprojected();
    for (ReferenceSystem each :
        asItIs ? List.<ReferenceSystem>of() : List.of(system, target.system())) {
      if (!each.isConvertible()) {
        throw new InputException(
            shapes.name()
                + ": "
                + each.label()
                + " cannot be converted; give the ground and the sites in one system");
      }
      each.doubt(0).filter(doubt -> !same).ifPresent(remarks.warnings::add);
    }
    return point -> {
      double[] degrees = asItIs ? point : system.toWgs84(point);
      double[] placed =
          asItIs || target.unprojected() || target.system().code() == Vertices.WGS84
              ? degrees
              : target.system().fromWgs84(degrees);
      if ((!asItIs || file.sites().isGeographic())
          && !(Math.abs(degrees[0]) <= 540
              && Math.abs(degrees[1]) <= 90
              && Double.isFinite(placed[0] + placed[1]))) {
        throw new InputException(
            shapes.name()
                + ": the point "
                + Numbers.shortest(point[0])
                + ", "
                + Numbers.shortest(point[1])
                + " has no place in "
                + (Math.abs(degrees[1]) <= 90 ? target.system() : system).label()
                + "; state the ground's own system by an SRID or a crs");
      }
      return placed;
    };
  }

  /**
   * Returns some files' shapes in the plane. With {@code snaps}, those of one system are snapped.
   */
  List<ShapeParts> flatten(List<Shapes> files, boolean snaps) {
    List<Optional<ReferenceSystem>> systems = files.stream().map(this::systemOf).toList();
    List<ShapeParts> given = new ArrayList<>();
    for (Shapes shapes : files) {
      ShapeParts parts = ShapeParts.of(shapes.geometry());
      if (!parts.vertices().allMatch(Coordinate::isValid)) {
        throw new InputException(shapes.name() + ": a coordinate is not finite; correct it");
      }
      boolean wraps =
          snaps
              && systems
                  .get(given.size())
                  .filter(system -> system.isGeographic() && !system.isInGrads())
                  .isPresent();
      given.add(
          parts.move(
              point ->
                  new Coordinate(
                      (wraps && Math.abs(point.x) <= 360 ? plane.unwrapped(point.x) : point.x)
                          + 0.0,
                      point.y + 0.0)));
    }
    List<ShapeParts> flat = new ArrayList<>();
    Map<List<Integer>, VertexSnapping> snappings = new HashMap<>();
    for (Shapes shapes : files) {
      Optional<ReferenceSystem> own = systems.get(flat.size());
      UnaryOperator<double[]> convert = conversion(shapes, own);
      ShapeParts parts = given.get(flat.size());
      if (snaps) {
        Optional<Integer> code = own.map(ReferenceSystem::code);
        List<Integer> alike =
            IntStream.range(0, files.size())
                .filter(at -> systems.get(at).map(ReferenceSystem::code).equals(code))
                .boxed()
                .toList();
        VertexSnapping snapping =
            snappings.computeIfAbsent(
                alike, key -> new VertexSnapping(key.stream().map(given::get).toList()));
        parts = parts.map(snapping::apply);
      }
      parts =
          parts.move(
              point -> {
                double[] placed = convert.apply(new double[] {point.x, point.y});
                return plane.flatten(placed[0], placed[1], shapes.name());
              });
      checkNear(shapes.name(), parts.box());
      flat.add(parts);
    }
    return flat;
  }

  private void checkNear(String name, Envelope box) {
    Envelope around = sitesBox();
    double extent = Math.max(box.getDiameter(), around.getDiameter());
    if (extent > 0 && box.distance(around) > FAR * extent) {
      throw new InputException(
          "%s: this lies nowhere near the sites. It is around %s and they are around %s; check the file, its reference system and the order of the coordinates"
              .formatted(name, remarks.place(box.centre()), remarks.place(around.centre())));
    }
  }
}
