package patrol.geometry.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.work.Execution;

/** The pruned searches against a scan of all pairs, under moats of either sign. */
class ReducedDistancesProperties {
  private static final int SITES = 70;

  /** Dimension 0 is a table. */
  @Property(tries = 60, seed = "51")
  void theSearchesMissNoPair(@ForAll long seed, @ForAll @IntRange(max = 3) int dimension) {
    Random random = new Random(seed);
    Metric metric = metric(dimension, random);
    double[] own = random.doubles(SITES, -0.05, 0.1).toArray();
    int[] part =
        IntStream.range(0, SITES).map(site -> (int) (4 * metric.distance(0, site))).toArray();
    List<ReducedDistances.Moat> moats = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      int centre = random.nextInt(SITES);
      double radius = random.nextDouble(0.7);
      moats.add(
          new ReducedDistances.Moat(
              IntStream.range(0, SITES)
                  .filter(site -> metric.distance(centre, site) < radius)
                  .toArray(),
              random.nextDouble(-0.1, 0.2)));
    }
    ReducedDistances reduced =
        new ReducedDistances(new Proximity(metric, Execution.SERIAL), own, moats, part);
    CheapestPartners cheapest = new CheapestPartners(1);
    for (int site = 0; site < SITES; site++) {
      Map<Integer, Double> found = new HashMap<>();
      reduced.searchBelow(site, 0.1, found::put);
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < SITES; other++) {
        double value = metric.distance(site, other) - own[site] - own[other];
        for (ReducedDistances.Moat moat : moats) {
          value -= holds(moat, site) == holds(moat, other) ? 0 : moat.width();
        }
        boolean apart = part[site] != part[other];
        least = apart ? Math.min(least, value) : least;
        if (apart && other > site && value < 0.1) {
          assertThat(found.remove(other)).isCloseTo(value, within(1e-12));
        }
      }
      assertThat(found).isEmpty();
      cheapest.find(reduced, site);
      assertThat(cheapest.value(0)).isCloseTo(least, within(1e-12));
    }
  }

  private static boolean holds(ReducedDistances.Moat moat, int site) {
    return Arrays.binarySearch(moat.sites(), site) >= 0;
  }

  private static Metric metric(int dimension, Random random) {
    int axes = Math.max(1, dimension);
    Metric points = Metric.ofPoints(axes, random.doubles(axes * SITES).toArray(), Rule.STRAIGHT);
    double[][] table = new double[SITES][SITES];
    for (int site = 0; site < SITES; site++) {
      for (int other = 0; other < SITES; other++) {
        table[site][other] = points.distance(site, other);
      }
    }
    return dimension == 0 ? Metric.ofTable(table, true) : points;
  }
}
