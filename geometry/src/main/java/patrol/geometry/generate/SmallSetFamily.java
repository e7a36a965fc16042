package patrol.geometry.generate;

import java.util.Arrays;
import java.util.SplittableRandom;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.work.Seeds;

/**
 * The generator behind the test kit's {@code SiteFamily}, which describes each. It is here so that
 * every module's tests can use it.
 */
public enum SmallSetFamily {
  UNIFORM,
  CLUSTERED,
  COLLINEAR,
  GRID,
  REPEATED,
  TOWNS,
  ROADS,
  SPURS,
  STRIP;

  /** Generates a set. */
  public Sites generate(int count, int dimension, long seed) {
    return switch (this) {
      case TOWNS, ROADS, SPURS, STRIP ->
          RandomSites.valueOf(name()).generate(count, dimension, seed);
      default -> siteBySite(count, dimension, seed);
    };
  }

  private Sites siteBySite(int count, int dimension, long seed) {
    SplittableRandom random = Seeds.random(seed, name().hashCode());
    double[][] points = new double[count][];
    double[][] anchors = new double[4][];
    Arrays.setAll(anchors, i -> random.doubles(dimension).toArray());
    int clusters = random.nextInt(2, 5);
    int side = 2 + (int) Math.pow(count, 1.0 / dimension);
    for (int site = 0; site < count; site++) {
      int cluster = random.nextInt(clusters);
      double along = random.nextDouble();
      points[site] =
          switch (this) {
            case CLUSTERED ->
                Arrays.stream(anchors[cluster])
                    .map(x -> x + random.nextDouble() * 0.3 / Math.pow(4, cluster))
                    .toArray();
            case COLLINEAR -> Arrays.stream(anchors[0]).map(x -> x * along).toArray();
            case GRID -> random.ints(dimension, 0, side).asDoubleStream().toArray();
            case REPEATED ->
                site > 0 && along < 0.5
                    ? points[random.nextInt(site)]
                    : random.doubles(dimension).toArray();
            default -> random.doubles(dimension).toArray();
          };
    }
    return Sites.of(points);
  }
}
