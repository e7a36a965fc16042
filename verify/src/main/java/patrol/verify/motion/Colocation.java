package patrol.verify.motion;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;

/**
 * Finds the sites that are at the same place, so that a robot at one is at all. A site with a dwell
 * takes a visit of its own.
 */
public final class Colocation {
  private Colocation() {}

  /** Returns for each site the first one at its place. */
  public static int[] firstAtPlace(Sites sites) {
    Metric metric = sites.metric();
    Map<DoubleArrayList, Integer> seen = new HashMap<>();
    int[] first = new int[sites.size()];
    for (int site = 0; site < first.length; site++) {
      int own = site;
      first[site] =
          metric.dwell(site) > 0
              ? site
              : !metric.hasTable()
                  ? seen.computeIfAbsent(
                      DoubleArrayList.toList(
                          IntStream.range(0, metric.dimension())
                              .mapToDouble(axis -> metric.coordinate(own, axis) + 0.0)),
                      key -> own)
                  : IntStream.rangeClosed(0, site)
                      .filter(other -> metric.areAtOnePlace(own, other))
                      .findFirst()
                      .orElse(site);
    }
    return first;
  }
}
