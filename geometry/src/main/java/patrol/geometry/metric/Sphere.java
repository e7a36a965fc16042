package patrol.geometry.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import patrol.geometry.work.Indices;

/** Great circles between points given as degrees of longitude and latitude. */
public final class Sphere {

  /** An arc of a degree looks straight on any map, so only longer ones get extra points. */
  private static final double LONGEST_ARC = Math.toRadians(1);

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

  /** Returns the direction of the mean of some points. */
  public static double[] middle(int count, IntFunction<double[]> points) {
    double[] sum = new double[3];
    for (int at = 0; at < count; at++) {
      double[] vector = vector(points.apply(at));
      Arrays.setAll(sum, axis -> sum[axis] + vector[axis]);
    }
    return degrees(sum);
  }

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  public static double angle(double[] from, double[] to) {
    double[] a = vector(from);
    double[] b = vector(to);
    // The arc cosine would lose the short ones.
    double[] chord = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    return 2 * Math.asin(Math.min(1, Math.sqrt(dot(chord, chord)) / 2));
  }

  /** Returns a line with extra points on its long arcs, so that a map may join them straight. */
  public static List<double[]> densified(List<double[]> line) {
    List<double[]> points = new ArrayList<>(line.subList(0, 1));
    for (int at = 1; at < line.size(); at++) {
      int steps = (int) Math.ceil(angle(line.get(at - 1), line.get(at)) / LONGEST_ARC);
      for (int step = 1; step < steps; step++) {
        points.add(between(line.get(at - 1), line.get(at), (double) step / steps));
      }
      points.add(line.get(at));
    }
    return points;
  }

  public static double[] between(double[] from, double[] to, double share) {
    double angle = Math.max(1e-6, angle(from, to));
    // Every meridian joins two opposite points, so take the one through the north.
    double[] a = vector(from);
    double[] b =
        angle > Math.PI - 1e-6 ? vector(new double[] {from[0], from[1] + 179.9999}) : vector(to);
    return degrees(
        Indices.tabulate(
            3,
            axis -> Math.sin((1 - share) * angle) * a[axis] + Math.sin(share * angle) * b[axis]));
  }

  /** Returns evenly spaced points at an angle from a centre, all as longitude and latitude. */
  public static List<double[]> circle(double[] centre, double angle, int count) {
    double[] up = vector(centre);
    double[] east = vector(new double[] {centre[0] + 90, 0});
    double[] north = vector(new double[] {centre[0], centre[1] + 90});
    return IntStream.range(0, count)
        .mapToDouble(corner -> 2 * Math.PI * corner / count)
        .mapToObj(
            turn ->
                degrees(
                    Indices.tabulate(
                        3,
                        axis ->
                            Math.cos(angle) * up[axis]
                                + Math.sin(angle)
                                    * (Math.cos(turn) * east[axis]
                                        + Math.sin(turn) * north[axis]))))
        .toList();
  }
}
