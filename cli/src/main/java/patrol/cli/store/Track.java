package patrol.cli.store;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import patrol.geometry.Sites;

/**
 * The way round a cycle, with the vertices that shortest paths pass, back to its first site. Time
 * is counted as the distance that a robot would travel in it.
 *
 * @param along when a robot arrives at each site of the way
 * @param stays how long it stays there
 */
public record Track(int[] sites, double[] along, double[] stays) {
  public static Track of(Sites all, int[] tour) {
    IntArrayList way = IntArrayList.of(tour[0]);
    DoubleArrayList stays = new DoubleArrayList();
    for (int i = 0; i < tour.length; i++) {
      int[] route = all.route(tour[i], tour[(i + 1) % tour.length]);
      stays.add(stay(all, tour, i));
      way.addElements(way.size(), route, 1, route.length - 1);
      stays.size(way.size() - 1);
    }
    stays.add(0);
    return timed(all, way.toIntArray(), stays.toDoubleArray());
  }

  /** Returns the track through the sites of a tour alone. */
  public static Track direct(Sites all, int[] tour) {
    int[] way = IntStream.concat(Arrays.stream(tour), IntStream.of(tour[0])).toArray();
    return timed(
        all,
        way,
        IntStream.range(0, way.length)
            .mapToDouble(i -> i == tour.length ? 0 : stay(all, tour, i))
            .toArray());
  }

  /**
   * Returns the track from each of some sites to the next without a stop. It need not be closed.
   */
  public static Track along(Sites all, int[] way) {
    return timed(all, way, new double[way.length]);
  }

  /** A robot that does not move on spends no dwell. */
  private static double stay(Sites all, int[] tour, int at) {
    return tour[at] == tour[(at + 1) % tour.length] ? 0 : all.dwell(tour[at]);
  }

  private static Track timed(Sites all, int[] way, double[] stays) {
    double[] along = new double[way.length];
    for (int i = 1; i < way.length; i++) {
      along[i] = along[i - 1] + stays[i - 1] + all.metric().travel(way[i - 1], way[i]);
    }
    return new Track(way, along, stays);
  }
}
