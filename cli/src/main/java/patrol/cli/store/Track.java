package patrol.cli.store;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;

/**
 * The way round a cycle, with the vertices that shortest paths pass, back to its first site. Time
 * is counted as the distance that a robot would travel in it.
 *
 * @param along when a robot arrives at each site of the way
 * @param stays how long it stays there
 */
public record Track(int[] sites, double[] along, double[] stays) {
  public static Track of(Sites all, Cycle cycle) {
    int[] tour = cycle.sites();
    double[] atStops = stays(all, cycle);
    IntArrayList way = IntArrayList.of(tour[0]);
    DoubleArrayList stays = new DoubleArrayList();
    for (int i = 0; i < tour.length; i++) {
      int next = tour[(i + 1) % tour.length];
      int[] route = all.route(tour[i], next);
      stays.add(atStops[i]);
      way.addElements(way.size(), route, 1, route.length - 1);
      stays.size(way.size() - 1);
    }
    stays.add(0);
    return timed(all, way.toIntArray(), stays.toDoubleArray());
  }

  /** Returns the track through the sites of a tour alone. */
  public static Track direct(Sites all, Cycle cycle) {
    int[] tour = cycle.sites();
    return timed(
        all,
        IntStream.concat(Arrays.stream(tour), IntStream.of(tour[0])).toArray(),
        stays(all, cycle));
  }

  /** Returns the pause and the dwell at each stop, and 0 for the return. */
  private static double[] stays(Sites all, Cycle cycle) {
    int[] tour = cycle.sites();
    double[] stays = Arrays.copyOf(cycle.pauses(), tour.length + 1);
    for (int i = 0; i < tour.length; i++) {
      stays[i] += tour[i] == tour[(i + 1) % tour.length] ? 0 : all.dwell(tour[i]);
    }
    return stays;
  }

  /**
   * Returns the track from each of some sites to the next without a stop. It need not be closed.
   */
  public static Track along(Sites all, int[] way) {
    return timed(all, way, new double[way.length]);
  }

  private static Track timed(Sites all, int[] way, double[] stays) {
    double[] along = new double[way.length];
    for (int i = 1; i < way.length; i++) {
      along[i] = along[i - 1] + stays[i - 1] + all.metric().travel(way[i - 1], way[i]);
    }
    return new Track(way, along, stays);
  }
}
