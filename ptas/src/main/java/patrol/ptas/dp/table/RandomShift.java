package patrol.ptas.dp.table;

import java.util.Arrays;
import java.util.SplittableRandom;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * Sites in the unit cube that the dissection halves: rotated if wanted, scaled to half its side,
 * and shifted at random.
 */
public final class RandomShift {
  private final int dimension;
  private final double[] points;
  private final double[] origin;
  private final double[] low;
  private final double[] shift;
  private final double[] angle;
  private final double scale;

  public RandomShift(Metric metric, boolean rotate, SplittableRandom random) {
    dimension = metric.dimension();
    points = metric.points();
    origin = Arrays.copyOf(points, dimension);
    shift = random.doubles(dimension, 0, 0.5).toArray();
    angle = rotate ? random.doubles(dimension - 1L, 0, 2 * Math.PI).toArray() : new double[0];
    for (int i = 0; i < points.length; i++) {
      points[i] -= origin[i % dimension];
    }
    for (int axis = 0; axis < angle.length; axis++) {
      turn(points, axis, angle[axis]);
    }
    low = new double[dimension];
    double extent = Double.MIN_NORMAL;
    for (int i = 0; i < points.length; i++) {
      low[i % dimension] = Math.min(low[i % dimension], points[i]);
    }
    for (int i = 0; i < points.length; i++) {
      extent = Math.max(extent, points[i] - low[i % dimension]);
    }
    scale = 2 * extent;
    for (int i = 0; i < points.length; i++) {
      points[i] = (points[i] - low[i % dimension]) / scale + shift[i % dimension];
    }
  }

  private void turn(double[] all, int axis, double by) {
    double cosine = StrictMath.cos(by);
    double sine = StrictMath.sin(by);
    for (int at = axis; at < all.length; at += dimension) {
      double x = all[at];
      double y = all[at + 1];
      all[at] = cosine * x - sine * y;
      all[at + 1] = sine * x + cosine * y;
    }
  }

  public int dimension() {
    return dimension;
  }

  /** Returns the placed points of some sites, one after another. */
  public double[] points(int[] sites) {
    return Indices.pick(points, dimension, sites);
  }

  /** Returns the point of the input's space that a point of the cube stands for. */
  public double[] restore(double... placed) {
    double[] point = new double[dimension];
    Arrays.setAll(point, axis -> (placed[axis] - shift[axis]) * scale + low[axis]);
    for (int axis = angle.length - 1; axis >= 0; axis--) {
      turn(point, axis, -angle[axis]);
    }
    Arrays.setAll(point, axis -> point[axis] + origin[axis]);
    return point;
  }
}
