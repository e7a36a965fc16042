package patrol.geometry.ground.plane;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.metric.Sphere;

/**
 * The plane in which ground is worked on. For sites on the globe it is the gnomonic projection
 * about their middle, in metres, where great circles are straight. So what can be seen from where
 * is exact, and lengths are still taken on the sphere. One thread at a time may draw on it.
 */
public final class LocalPlane {
  /** The cosine of the widest angle from the middle, which is about 8,000 km. */
  private static final double HORIZON = 0.3;

  /** Products of coordinates must stay finite. */
  private static final double LARGEST = 1e100;

  private final boolean globe;
  private final double meridian;
  private final double[] up;
  private final double[] east;
  private final double[] north;

  /** Keeps the digits of a given point, which the projection and its inverse would round. */
  private final Map<Coordinate, Coordinate> given = new HashMap<>();

  public LocalPlane(Sites sites) {
    globe = sites.isGeographic();
    double[] middle =
        globe
            ? Sphere.middle(
                sites.size(),
                site -> new double[] {sites.coordinate(site, 0), sites.coordinate(site, 1)})
            : new double[2];
    up = Sphere.vector(middle);
    meridian = Sphere.degrees(up)[0];
    east = Sphere.vector(new double[] {middle[0] + 90, 0});
    north = Sphere.vector(new double[] {middle[0], middle[1] + 90});
  }

  /** Returns the longitude of the same meridian that is nearest to the middle. */
  public double unwrapped(double longitude) {
    return globe ? longitude - 360 * Math.rint((longitude - meridian) / 360) : longitude;
  }

  /** Brings a point from the sites' coordinates into the plane. The name serves an error. */
  public Coordinate flatten(double x, double y, String name) {
    if (!globe) {
      if (!(Math.abs(x) + Math.abs(y) <= LARGEST)) {
        throw new InputException(name + ": on real ground, use finite coordinates up to 1e100");
      }
      return new Coordinate(x + 0.0, y + 0.0);
    }
    double longitude = x >= 180 ? x - 360 : x < -180 ? x + 360 : x;
    double[] vector = Sphere.vector(new double[] {longitude, y});
    double height = Sphere.dot(vector, up);
    if (height < HORIZON) {
      throw new InputException(
          "%s: the point %s, %s is over 8,000 km from the middle of the sites; check that longitudes come first, or clip the ground to one region"
              .formatted(name, Numbers.shortest(longitude), Numbers.shortest(y)));
    }
    Coordinate flat =
        new Coordinate(
            Rule.EARTH_METRES * Sphere.dot(vector, east) / height + 0.0,
            Rule.EARTH_METRES * Sphere.dot(vector, north) / height + 0.0);
    given.putIfAbsent(flat, new Coordinate(longitude, y));
    return flat;
  }

  /** Returns a point of the plane in the sites' coordinates. */
  public double[] restore(Coordinate flat) {
    Coordinate known = globe ? given.get(flat) : flat;
    if (known != null) {
      return new double[] {known.x, known.y};
    }
    double[] vector = new double[3];
    Arrays.setAll(
        vector, axis -> Rule.EARTH_METRES * up[axis] + flat.x * east[axis] + flat.y * north[axis]);
    return Sphere.degrees(vector);
  }

  public List<double[]> restore(Coordinate[] line) {
    return Arrays.stream(line).map(this::restore).toList();
  }

  /** Returns the true straight distances between points of the plane. */
  public Metric measure(List<Coordinate> points) {
    double[] all = points.stream().map(this::restore).flatMapToDouble(Arrays::stream).toArray();
    return globe
        ? Metric.onSphere(all, Rule.EARTH_METRES, Rule.EARTH)
        : Metric.ofPoints(2, all, Rule.STRAIGHT);
  }

  /** Returns a length that is nothing on a map of a box, and well above its rounding errors. */
  public static double tolerance(Envelope box) {
    double largest =
        Math.max(Math.max(-box.getMinX(), box.getMaxX()), Math.max(-box.getMinY(), box.getMaxY()));
    return 1e-11 * box.getDiameter() + 16 * Math.ulp(largest);
  }

  /** Returns the most by which the plane stretches a length within a box. It shrinks none. */
  public double stretch(Envelope box) {
    double x = Math.max(-box.getMinX(), box.getMaxX()) / Rule.EARTH_METRES;
    double y = Math.max(-box.getMinY(), box.getMaxY()) / Rule.EARTH_METRES;
    return globe ? 1 + x * x + y * y : 1;
  }
}
