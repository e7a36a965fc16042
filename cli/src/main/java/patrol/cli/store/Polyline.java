package patrol.cli.store;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patrol.geometry.Sites;
import patrol.geometry.metric.Sphere;
import patrol.geometry.work.Indices;

/**
 * A track as a line through space, with extra points on long great-circle arcs. A point at which a
 * robot stays is there twice.
 *
 * @param along the distance round the cycle to each point
 */
public record Polyline(List<double[]> points, double[] along) {

  public static Polyline of(Track track, Sites positions) {
    List<double[]> points = new ArrayList<>();
    DoubleArrayList along = new DoubleArrayList();
    for (int i = 1; i < track.sites().length; i++) {
      List<double[]> leg = leg(positions, track.sites()[i - 1], track.sites()[i]);
      if (i == 1) {
        points.add(leg.get(0));
        along.add(0);
      }
      double start = track.along()[i - 1] + track.stays()[i - 1];
      if (track.stays()[i - 1] > 0) {
        points.add(leg.get(0));
        along.add(start);
      }
      double[] lengths = lengths(leg, positions.isGeographic());
      double pace =
          (track.along()[i] - start) / Math.max(Double.MIN_NORMAL, lengths[leg.size() - 1]);
      for (int at = 1; at < leg.size(); at++) {
        points.add(leg.get(at));
        along.add(
            at + 1 == leg.size()
                ? track.along()[i]
                : Math.min(track.along()[i], start + pace * lengths[at]));
      }
    }
    return new Polyline(points, along.toDoubleArray());
  }

  /** Returns the points from one site to another. */
  private static List<double[]> leg(Sites positions, int from, int to) {
    List<double[]> corners =
        positions.metric().terrain().isPresent()
            ? positions.path(from, to)
            : List.of(point(positions, from), point(positions, to));
    return positions.isGeographic() ? Sphere.densified(corners) : corners;
  }

  /** Returns how far along a leg each point is, in any unit. */
  private static double[] lengths(List<double[]> leg, boolean geographic) {
    double[] lengths = new double[leg.size()];
    for (int at = 1; at < lengths.length && lengths.length > 2; at++) {
      double[] a = leg.get(at - 1);
      double[] b = leg.get(at);
      lengths[at] =
          lengths[at - 1]
              + (geographic ? Sphere.angle(a, b) : Math.hypot(a[0] - b[0], a[1] - b[1]));
    }
    return lengths;
  }

  /** Returns the points without the repeats at which a robot stays, and at least two. */
  public List<double[]> corners() {
    List<double[]> corners =
        IntStream.range(0, points.size())
            .filter(at -> at == 0 || !Arrays.equals(points.get(at - 1), points.get(at)))
            .mapToObj(points::get)
            .toList();
    return corners.size() > 1 ? corners : List.of(points.get(0), points.get(0));
  }

  /** Returns a site's first two or three coordinates. On a line, y is 0. */
  public static double[] point(Sites positions, int site) {
    double[] point = new double[positions.dimension() > 2 ? 3 : 2];
    for (int axis = 0; axis < Math.min(point.length, positions.dimension()); axis++) {
      point[axis] = positions.coordinate(site, axis);
    }
    if (positions.isGeographic() && point[0] > 180) {
      point[0] -= 360;
    }
    return point;
  }

  /** Returns the point of real ground from which a site is served, if that is not its own place. */
  public static Optional<double[]> servedAt(Sites sites, int site) {
    return sites
        .metric()
        .terrain()
        .map(any -> sites.path(site, site).get(0))
        .filter(
            served -> {
              double[] own = point(sites, site);
              return (served[0] - own[0]) % (sites.isGeographic() ? 360 : Double.POSITIVE_INFINITY)
                      != 0
                  || served[1] != own[1];
            });
  }

  /**
   * Returns the one of the {@link #corners} at which a robot is after some distance round the
   * cycle, given that it is at a site.
   */
  public double[] cornerAt(double distance) {
    int found = Arrays.binarySearch(along, distance);
    int at = Math.min(along.length - 1, found >= 0 ? found : -found - 1);
    while (at > 0 && Arrays.equals(points.get(at - 1), points.get(at))) {
      at--;
    }
    return points.get(at);
  }

  /** Returns the point at a distance round the cycle. */
  public double[] at(double distance, boolean geographic) {
    int found = Arrays.binarySearch(along, distance);
    if (found >= 0 || -found - 1 == along.length) {
      return points.get(found >= 0 ? found : along.length - 1);
    }
    int next = -found - 1;
    double share = (distance - along[next - 1]) / (along[next] - along[next - 1]);
    double[] from = points.get(next - 1);
    double[] to = points.get(next);
    return geographic
        ? Sphere.between(from, to, share)
        : Indices.tabulate(from.length, axis -> from[axis] + share * (to[axis] - from[axis]));
  }

  /** Returns the same closed line, begun at a distance round it. */
  public Polyline from(double distance, boolean geographic) {
    double length = along[along.length - 1];
    List<double[]> turned = new ArrayList<>(List.of(at(distance, geographic)));
    DoubleArrayList turnedAlong = DoubleArrayList.of(0);
    for (int lap = 0; lap < 2; lap++) {
      for (int i = 0; i + 1 < along.length; i++) {
        double ahead = along[i] + lap * length - distance;
        if (ahead > 0 && ahead < length) {
          turned.add(points.get(i));
          turnedAlong.add(ahead);
        }
      }
    }
    turned.add(turned.get(0));
    turnedAlong.add(length);
    return new Polyline(turned, turnedAlong.toDoubleArray());
  }

  /**
   * Returns the line in pieces that do not cross the antimeridian, as a GIS expects. A piece that
   * stays at one place on the map is no valid line, and is left out, so there may be none.
   */
  public List<List<double[]>> pieces(boolean geographic) {
    List<List<double[]>> pieces = new ArrayList<>();
    List<double[]> piece = new ArrayList<>();
    for (double[] point : corners()) {
      double[] last = piece.isEmpty() ? point : piece.get(piece.size() - 1);
      if (geographic && Math.abs(point[0] - last[0]) > 180) {
        double edge = Math.copySign(180, last[0]);
        double span = point[0] + 2 * edge - last[0];
        double latitude =
            last[1] + (span == 0 ? 0 : (point[1] - last[1]) * (edge - last[0]) / span);
        piece.add(new double[] {edge, latitude});
        pieces.add(piece);
        piece = new ArrayList<>();
        piece.add(new double[] {-edge, latitude});
      }
      piece.add(point);
    }
    pieces.add(piece);
    pieces.removeIf(
        part ->
            part.stream()
                .allMatch(point -> point[0] == part.get(0)[0] && point[1] == part.get(0)[1]));
    return pieces;
  }
}
