package patrol.geometry.io.parsed;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Point;

/**
 * The geometry of a file of roads or obstacles. Its SRID is the EPSG code, or 0.
 *
 * @param planar whether the user has said that coordinates are not degrees
 * @param credit what a map of it must say, or an empty string
 */
public record Shapes(
    String name,
    Geometry geometry,
    String description,
    List<String> warnings,
    boolean planar,
    String credit) {
  public static Shapes of(Geometry geometry, String name) {
    return new Shapes(name, geometry.copy(), "geometry", List.of(), false, "");
  }

  /** Returns the lines and polygons of a file whose points are sites. */
  public Shapes withoutPoints() {
    return with(parts().stream().filter(part -> !(part instanceof Point)).toList());
  }

  /** Returns the points, lines and polygons, with their {@link Tags}. */
  public List<Geometry> parts() {
    List<Geometry> parts = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            part -> {
              if (!(part instanceof GeometryCollection) && !part.isEmpty()) {
                parts.add(part);
              }
            });
    return parts;
  }

  /** Returns the same file with other shapes. */
  public Shapes with(List<Geometry> others) {
    Geometry all = geometry.getFactory().createGeometryCollection(others.toArray(Geometry[]::new));
    all.setSRID(geometry.getSRID());
    return new Shapes(name, all, description, warnings, planar, credit);
  }
}
