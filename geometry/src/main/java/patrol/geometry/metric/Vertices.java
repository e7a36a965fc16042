package patrol.geometry.metric;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The vertices of JTS geometry as rows of coordinates. */
public final class Vertices {
  /** The SRID of longitude and latitude. */
  public static final int WGS84 = 4326;

  private Vertices() {}

  /**
   * Lists x, y and any z. A measure is not a coordinate, and a closed line's last vertex is left
   * out.
   */
  public static List<double[]> of(Geometry geometry) {
    List<double[]> rows = new ArrayList<>();
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof Point point) {
                add(point.getCoordinateSequence(), 0, rows);
              } else if (part instanceof LineString line) {
                add(
                    line.getCoordinateSequence(),
                    line.isClosed()
                            && line.getCoordinateN(0)
                                .equals3D(line.getCoordinateN(line.getNumPoints() - 1))
                        ? 1
                        : 0,
                    rows);
              }
            });
    return rows;
  }

  private static void add(CoordinateSequence points, int dropped, List<double[]> rows) {
    for (int i = 0; i < points.size() - dropped; i++) {
      double z = points.getZ(i);
      rows.add(
          Double.isNaN(z)
              ? new double[] {points.getX(i), points.getY(i)}
              : new double[] {points.getX(i), points.getY(i), z});
    }
  }

  /** Accepts longitudes in both conventions, from -180 and from 0. */
  public static boolean isOnEarth(double longitude, double latitude) {
    return longitude >= -180 && longitude <= 360 && Math.abs(latitude) <= 90;
  }
}
