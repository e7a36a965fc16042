package patrol.cli.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import patrol.geometry.Sites;

/**
 * The way round a cycle, with the vertices that shortest paths pass, back to its first site.
 *
 * @param along the distance to each site of the way
 */
public record Track(int[] sites, double[] along) {
  public static Track of(Sites all, int[] tour) {
    IntArrayList way = IntArrayList.of(tour[0]);
    for (int i = 0; i < tour.length; i++) {
      int[] route = all.route(tour[i], tour[(i + 1) % tour.length]);
      way.addElements(way.size(), route, 1, route.length - 1);
    }
    return along(all, way.toIntArray());
  }

  /** Returns the track through the sites of a tour alone. */
  public static Track direct(Sites all, int[] tour) {
    return along(all, IntStream.concat(Arrays.stream(tour), IntStream.of(tour[0])).toArray());
  }

  /** Returns the track from each of some sites straight to the next, which need not be closed. */
  public static Track along(Sites all, int[] way) {
    double[] along = new double[way.length];
    for (int i = 1; i < way.length; i++) {
      along[i] = along[i - 1] + all.distance(way[i - 1], way[i]);
    }
    return new Track(way, along);
  }
}
