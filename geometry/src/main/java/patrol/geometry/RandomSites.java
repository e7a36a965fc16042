package patrol.geometry;

import java.util.Arrays;
import java.util.Random;
import patrol.geometry.work.Seeds;

/**
 * Families of generated sites, all but the strip in and around the unit cube. One seed gives one
 * set.
 */
public enum RandomSites {
  /** Independent and uniform. */
  UNIFORM,
  /**
   * Normally distributed around uniform centres, about a hundred sites to each and three centres at
   * least.
   */
  CLUSTERED,
  /** The first points of the smallest cubic lattice that has enough. The seed plays no part. */
  GRID,
  /** In √n normal clusters of uneven size and spread. */
  TOWNS,
  /** Along six random segments, with a little noise. */
  ROADS,
  /** Along a ring road of length 1 and its six dead ends of 1/6 each, with very little noise. */
  SPURS,
  /** Uniform in a box that is 100 long and 1 wide. */
  STRIP;

  /** Generates the sites. */
  public Sites generate(int count, int dimension, long seed) {
    Sites.checkSize(count, dimension);
    Random random = new Random(Seeds.derive(seed, 0));
    double[] points = new double[count * dimension];
    switch (this) {
      case UNIFORM -> Arrays.setAll(points, i -> random.nextDouble());
      case CLUSTERED -> cluster(points, dimension, Math.max(3, count / 100), random);
      case GRID -> lattice(points, dimension, count);
      case TOWNS -> PatrolFamilies.towns(points, dimension, random);
      case ROADS -> PatrolFamilies.roads(points, dimension, random);
      case SPURS -> PatrolFamilies.spurs(points, dimension, random);
      case STRIP -> PatrolFamilies.strip(points, dimension, random);
    }
    return Sites.of(dimension, points);
  }

  private static void cluster(double[] points, int dimension, int clusters, Random random) {
    double[] centres = random.doubles((long) clusters * dimension).toArray();
    double spread = 0.1 * Math.pow(clusters, -1.0 / dimension);
    for (int at = 0; at < points.length; at += dimension) {
      int centre = random.nextInt(clusters) * dimension;
      for (int axis = 0; axis < dimension; axis++) {
        points[at + axis] = centres[centre + axis] + spread * random.nextGaussian();
      }
    }
  }

  private static void lattice(double[] points, int dimension, int count) {
    int side = Math.max(2, (int) Math.pow(count, 1.0 / dimension));
    while (Math.pow(side, dimension) < count) {
      side++;
    }
    for (int site = 0; site < count; site++) {
      int rest = site;
      for (int axis = 0; axis < dimension; axis++, rest /= side) {
        points[site * dimension + axis] = (rest % side) / (side - 1.0);
      }
    }
  }
}
