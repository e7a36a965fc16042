package patrol.cli.write;

import java.util.stream.IntStream;

/** Great circles between points given as degrees of longitude and latitude. */
public final class Sphere {
  private Sphere() {}

  public static double[] vector(double[] degrees) {
    double longitude = Math.toRadians(degrees[0]);
    double latitude = Math.toRadians(degrees[1]);
    return new double[] {
      Math.cos(latitude) * Math.cos(longitude),
      Math.cos(latitude) * Math.sin(longitude),
      Math.sin(latitude)
    };
  }

  public static double[] degrees(double[] vector) {
    return new double[] {
      Math.toDegrees(Math.atan2(vector[1], vector[0])),
      Math.toDegrees(Math.atan2(vector[2], Math.hypot(vector[0], vector[1])))
    };
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  public static double angle(double[] from, double[] to) {
    return Math.acos(Math.max(-1, Math.min(1, dot(vector(from), vector(to)))));
  }

  static double[] between(double[] from, double[] to, double share) {
    double angle = Math.max(1e-6, angle(from, to));
    // Every meridian joins two opposite points, so take the one through the north.
    double[] a = vector(from);
    double[] b =
        angle > Math.PI - 1e-6 ? vector(new double[] {from[0], from[1] + 179.9999}) : vector(to);
    return degrees(
        IntStream.range(0, 3)
            .mapToDouble(
                axis -> Math.sin((1 - share) * angle) * a[axis] + Math.sin(share * angle) * b[axis])
            .toArray());
  }
}
