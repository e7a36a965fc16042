package patrol.cli.write;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patrol.cli.store.Track;
import patrol.geometry.Sites;

/**
 * A track as a line through space, with extra points on long great-circle arcs.
 *
 * @param along the distance round the cycle to each point
 */
public record Polyline(List<double[]> points, double[] along) {
  private static final double LONGEST_ARC = Math.toRadians(1);

  public static Polyline of(Track track, Sites positions) {
    List<double[]> points = new ArrayList<>();
    DoubleArrayList along = new DoubleArrayList();
    for (int i = 0; i < track.sites().length; i++) {
      double[] point = point(positions, track.sites()[i]);
      if (i > 0 && positions.isGeographic()) {
        double[] from = points.get(points.size() - 1);
        int steps = (int) Math.ceil(Sphere.angle(from, point) / LONGEST_ARC);
        for (int step = 1; step < steps; step++) {
          points.add(Sphere.between(from, point, (double) step / steps));
          along.add(
              track.along()[i - 1] + (track.along()[i] - track.along()[i - 1]) * step / steps);
        }
      }
      points.add(point);
      along.add(track.along()[i]);
    }
    return new Polyline(points, along.toDoubleArray());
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
        : IntStream.range(0, from.length)
            .mapToDouble(axis -> from[axis] + share * (to[axis] - from[axis]))
            .toArray();
  }

  /** Returns the same closed line, begun at a distance round it. */
  Polyline from(double distance, boolean geographic) {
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
    for (double[] point : points) {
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
