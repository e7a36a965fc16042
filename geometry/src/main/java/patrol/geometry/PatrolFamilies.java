package patrol.geometry;

import java.util.Arrays;
import java.util.Random;

/** The families of {@link RandomSites} on which one tour is seldom the best schedule. */
final class PatrolFamilies {

  /**
   * The roads, or the dead ends, of a set. These constants define the families, so a change makes
   * other sets.
   */
  private static final int ROADS = 6;

  /** The standard deviation of a site from its road. */
  private static final double ROAD_NOISE = 1e-3;

  /** The standard deviation of a site from the ring road or its dead end. */
  private static final double SPUR_NOISE = 1e-4;

  /** The length of the strip, whose width is 1. */
  private static final double STRIP_LENGTH = 100;

  /** The least standard deviation of a town. Spreads are even on a logarithmic scale. */
  private static final double LEAST_SPREAD = 0.003;

  /** The greatest standard deviation of a town. */
  private static final double MOST_SPREAD = 0.05;

  private PatrolFamilies() {}

  /** Sizes follow Zipf's law, as those of real towns do. */
  static void towns(double[] points, int dimension, Random random) {
    int towns = (int) Math.sqrt((double) points.length / dimension);
    double[] centres = random.doubles((long) towns * dimension).toArray();
    double[] spread =
        random
            .doubles(towns)
            .map(u -> LEAST_SPREAD * Math.pow(MOST_SPREAD / LEAST_SPREAD, u))
            .toArray();
    for (int at = 0; at < points.length; at += dimension) {
      int town = Math.min(towns, (int) Math.pow(towns + 1.0, random.nextDouble())) - 1;
      for (int axis = 0; axis < dimension; axis++) {
        points[at + axis] = centres[town * dimension + axis] + spread[town] * random.nextGaussian();
      }
    }
  }

  static void roads(double[] points, int dimension, Random random) {
    double[] ends = random.doubles(2L * ROADS * dimension).toArray();
    for (int at = 0; at < points.length; at += dimension) {
      int from = 2 * random.nextInt(ROADS) * dimension;
      double along = random.nextDouble();
      for (int axis = 0; axis < dimension; axis++) {
        points[at + axis] =
            (1 - along) * ends[from + axis]
                + along * ends[from + dimension + axis]
                + ROAD_NOISE * random.nextGaussian();
      }
    }
  }

  /** The roads lie in the first two axes. */
  static void spurs(double[] points, int dimension, Random random) {
    for (int at = 0; at < points.length; at += dimension) {
      boolean onRing = random.nextBoolean();
      double angle =
          2 * Math.PI * (onRing ? random.nextDouble() : (double) random.nextInt(ROADS) / ROADS);
      double radius = 1 / (2 * Math.PI) + (onRing ? 0 : random.nextDouble() / ROADS);
      for (int axis = 0; axis < dimension; axis++) {
        double part = axis == 0 ? StrictMath.cos(angle) : axis == 1 ? StrictMath.sin(angle) : 0;
        points[at + axis] = radius * part + SPUR_NOISE * random.nextGaussian();
      }
    }
  }

  static void strip(double[] points, int dimension, Random random) {
    Arrays.setAll(points, i -> (i % dimension == 0 ? STRIP_LENGTH : 1) * random.nextDouble());
  }
}
