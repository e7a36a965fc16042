package patrol.geometry.testing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.ground.Ground;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;

/** Every kind of distance that the solver takes, as a generator of small sets. */
public enum Distances {
  EUCLIDEAN,
  /** Longitude and latitude, over a yard, a country or the globe. */
  GEOGRAPHIC,
  /** Within a metre of one place, but for a site at its antipode. */
  ANTIPODAL,
  MATRIX,
  TREE,
  /** A tree and a few more edges. */
  GRAPH,
  /** Among some blocks. */
  OBSTACLES,
  /** Plain points, some of them repeated, at which visits take unequal times or none. */
  DWELL,
  /** TSPLIB's, at a scale where rounding breaks the triangle inequality. */
  ROUNDED,
  /** A table taken as it is, with some pairs all but forbidden. */
  NOT_METRIC;

  public Sites generate(int n, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SmallSetFamily family = SmallSetFamily.values()[random.nextInt(SmallSetFamily.values().length)];
    return switch (this) {
      case EUCLIDEAN ->
          TestSites.scaled(family.generate(n, random.nextInt(1, 5), seed), random.nextInt(6));
      case GEOGRAPHIC ->
          onEarth(n, List.of(1e-4, 5.0, 170.0).get(random.nextInt(3)), false, random);
      case ANTIPODAL -> onEarth(n, 1e-5, true, random);
      case MATRIX -> graph(n, n * n, random);
      case TREE -> graph(n, 0, random);
      case GRAPH -> graph(n, 1 + n / 8, random);
      case OBSTACLES -> {
        GeometryFactory factory = new GeometryFactory();
        List<Geometry> blocks =
            Stream.generate(
                    () ->
                        factory
                            .createPoint(new Coordinate(random.nextDouble(), random.nextDouble()))
                            .buffer(0.15, 1))
                .limit(5)
                .toList();
        yield Ground.open()
            .withThreads(1)
            .withObstacles(factory.buildGeometry(blocks))
            .place(Sites.of(2, random.doubles(2L * n).toArray()));
      }
      case DWELL -> {
        Sites plain = family.generate(n, 2, seed);
        double most = (1 + plain.distance(0, n - 1)) / (random.nextBoolean() ? 1 : 30);
        yield plain.withDwell(
            random.doubles(n, -most / 2, most).map(each -> Math.max(0, each)).toArray());
      }
      case ROUNDED -> {
        double[] points = random.doubles(2L * n, 0, 1 + Math.sqrt(n)).toArray();
        yield Sites.of(2, points).measuredBy(Metric.ofPoints(2, points, Rule.TSPLIB_NEAREST));
      }
      case NOT_METRIC -> {
        Sites plain = family.generate(n, 2, seed);
        double[][] table = new double[n][n];
        for (int a = 0; a < n; a++) {
          for (int b = 0; b < a; b++) {
            table[a][b] = random.nextInt(6) == 0 ? 99.5 : plain.distance(a, b);
            table[b][a] = table[a][b];
          }
        }
        yield Sites.ofDistances(table).measuredBy(Metric.ofTable(table, false));
      }
    };
  }

  private static Sites onEarth(int n, double span, boolean antipode, SplittableRandom random) {
    double longitude = random.nextDouble(-180, 0);
    double latitude = random.nextDouble(-85, 85 - span + 1e-9);
    double[][] degrees = new double[n][];
    Arrays.setAll(
        degrees,
        site ->
            new double[] {
              longitude + 2 * span * random.nextDouble(), latitude + span * random.nextDouble()
            });
    if (antipode) {
      degrees[n - 1] = new double[] {longitude + 180, -latitude};
    }
    return Sites.of(degrees).asGeographic();
  }

  private static Sites graph(int n, int moreEdges, SplittableRandom random) {
    double[][] weights = new double[n][n];
    Arrays.stream(weights).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    boolean whole = random.nextBoolean();
    for (int edge = 1; edge < n + moreEdges; edge++) {
      int a = edge < n ? edge : random.nextInt(n);
      int b = random.nextInt(edge < n ? edge : n);
      weights[a][b] = whole ? random.nextInt(9) : random.nextDouble(1, 20);
      weights[b][a] = weights[a][b];
    }
    return Sites.ofDistances(weights);
  }
}
