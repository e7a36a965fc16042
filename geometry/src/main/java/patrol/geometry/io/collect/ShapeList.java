package patrol.geometry.io.collect;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LinearRing;
import patrol.geometry.io.parsed.Tags;

/**
 * Collects lines and polygons from their vertices, as they come: a ring need not be closed or
 * valid.
 */
public final class ShapeList {
  /** What some vertices are. A hole belongs to the last shell. */
  public enum Outline {
    POINTS,
    LINE,
    SHELL,
    HOLE
  }

  /** JTS takes no ring of fewer points. */
  private static final int LEAST_RING = 4;

  private final GeometryFactory factory = new GeometryFactory();
  private final List<Geometry> shapes = new ArrayList<>();
  private final List<LinearRing> rings = new ArrayList<>();
  private int tagged;

  public void add(Geometry shape) {
    shapes.add(shape);
  }

  public void add(Outline outline, List<double[]> vertices) {
    CoordinateList points = new CoordinateList();
    vertices.forEach(
        vertex -> points.add(new Coordinate(vertex[0], vertex.length > 1 ? vertex[1] : 0), true));
    if (outline == Outline.POINTS || points.size() < 2) {
      points.forEach(point -> add(factory.createPoint(point)));
    } else if (outline == Outline.LINE) {
      add(factory.createLineString(points.toCoordinateArray()));
    } else {
      if (outline == Outline.SHELL) {
        endPolygon();
      }
      points.closeRing();
      while (points.size() < LEAST_RING) {
        points.add(points.get(0), true);
      }
      rings.add(factory.createLinearRing(points.toCoordinateArray()));
    }
  }

  /** Gives tags to the shapes since the last that got any. */
  public void tag(Tags tags) {
    endPolygon();
    for (; tagged < shapes.size(); tagged++) {
      shapes.get(tagged).apply((GeometryFilter) part -> part.setUserData(tags));
    }
  }

  private void endPolygon() {
    if (!rings.isEmpty()) {
      add(factory.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)));
      rings.clear();
    }
  }

  boolean isEmpty() {
    return shapes.isEmpty() && rings.isEmpty();
  }

  public Geometry finish(int srid) {
    endPolygon();
    Geometry all = factory.createGeometryCollection(shapes.toArray(Geometry[]::new));
    all.setSRID(srid);
    return all;
  }
}
