package patrol.cyclic.plan;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * A closed walk, with robots evenly spaced in time along it. With j robots on a walk that takes W,
 * a site is visited at its times modulo W/j, and its wait is the widest gap between those visits.
 *
 * @param pauses the idle time at each stop, or none
 */
public record Walk(int[] stops, double[] pauses, int robots) {
  public Walk(int[] stops, int robots) {
    this(stops, new double[0], robots);
  }

  /** Returns the time that it takes, as a distance. */
  public double length(Metric metric) {
    return metric.length(stops) + Arrays.stream(pauses).sum();
  }

  public double pause(int at) {
    return pauses.length == 0 ? 0 : pauses[at];
  }

  /** Returns the wait of the site at each stop, in O(m log m) for m stops. */
  public double[] waits(Metric metric) {
    double period = length(metric) / robots;
    double[] phase = new double[stops.length];
    for (int at = 1; at < stops.length && period > 0; at++) {
      phase[at] =
          (phase[at - 1] + pause(at - 1) + metric.distance(stops[at - 1], stops[at])) % period;
    }
    // A robot that pauses is at all the sites of that place.
    double[] stay = Arrays.copyOf(pauses, stops.length);
    for (int at = pauses.length - 2; at >= 0; at--) {
      stay[at] += metric.distance(stops[at], stops[at + 1]) == 0 ? stay[at + 1] : 0;
    }
    int[] order = Indices.identity(stops.length);
    IntArrays.quickSort(
        order,
        (a, b) ->
            stops[a] != stops[b]
                ? Integer.compare(stops[a], stops[b])
                : Double.compare(phase[a], phase[b]));
    double[] waits = new double[stops.length];
    for (int first = 0, end = 0; first < order.length; first = end) {
      // When the last robot left in the period before, counted from the first arrival in this one.
      double left = -period;
      for (; end < order.length && stops[order[end]] == stops[order[first]]; end++) {
        left = Math.max(left, phase[order[end]] - phase[order[first]] + stay[order[end]] - period);
      }
      double widest = 0;
      for (int at = first; at < end; at++) {
        double arrival = phase[order[at]] - phase[order[first]];
        widest = Math.max(widest, arrival - left);
        left = Math.max(left, arrival + stay[order[at]]);
      }
      for (int at = first; at < end; at++) {
        waits[order[at]] = widest;
      }
    }
    return waits;
  }

  /** Returns each site's wait under walks that share no site. It is infinite for one in none. */
  public static double[] waits(List<Walk> walks, Metric metric) {
    double[] waits = new double[metric.size()];
    Arrays.fill(waits, Double.POSITIVE_INFINITY);
    for (Walk walk : walks) {
      double[] ofStops = walk.waits(metric);
      IntStream.range(0, ofStops.length).forEach(at -> waits[walk.stops[at]] = ofStops[at]);
    }
    return waits;
  }

  /** Returns the greatest weight times wait. */
  public double latency(Metric metric, double[] weights) {
    double[] waits = waits(metric);
    return IntStream.range(0, stops.length)
        .mapToDouble(at -> weights[stops[at]] * waits[at])
        .max()
        .orElseThrow();
  }

  /** Returns each of its sites once, in the order of their first stops. */
  public int[] sites() {
    return new IntLinkedOpenHashSet(stops).toIntArray();
  }

  /** Returns the same walk where site i has the number {@code numbers[i]}. */
  public Walk renumbered(int[] numbers) {
    return new Walk(Indices.pick(numbers, stops), pauses, robots);
  }
}
