package patrol.cyclic.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;

/**
 * A schedule as linked cycles with a fixed number of robots each, from which sites can be taken and
 * put back.
 */
final class Cycles {
  static final int OUT = -1;
  final int[] next;
  final int[] previous;
  final int[] cycleOf;
  final int[] size;
  final int[] robots;
  final double[] length;
  private final Metric metric;

  Cycles(Metric metric, List<int[]> tours, int[] robots) {
    this.metric = metric;
    this.robots = robots;
    next = new int[metric.size()];
    previous = new int[metric.size()];
    cycleOf = new int[metric.size()];
    size = new int[robots.length];
    length = new double[robots.length];
    for (int cycle = 0; cycle < tours.size(); cycle++) {
      int[] tour = tours.get(cycle);
      for (int i = 0; i < tour.length; i++) {
        if (i == 0) {
          open(tour[0], cycle);
        } else {
          insert(tour[i], tour[i - 1]);
        }
      }
    }
  }

  /** Returns how much longer a cycle gets with a site after another. */
  double detour(int site, int after) {
    return metric.distance(after, site)
        + metric.distance(site, next[after])
        - metric.distance(after, next[after]);
  }

  void open(int site, int emptyCycle) {
    next[site] = site;
    previous[site] = site;
    cycleOf[site] = emptyCycle;
    size[emptyCycle] = 1;
    length[emptyCycle] = 0;
  }

  void insert(int site, int after) {
    int cycle = cycleOf[after];
    length[cycle] += detour(site, after);
    size[cycle]++;
    cycleOf[site] = cycle;
    next[site] = next[after];
    previous[site] = after;
    previous[next[after]] = site;
    next[after] = site;
  }

  void remove(int site) {
    int cycle = cycleOf[site];
    next[previous[site]] = next[site];
    previous[next[site]] = previous[site];
    cycleOf[site] = OUT;
    length[cycle] =
        --size[cycle] <= 1 ? 0 : Math.max(0, length[cycle] - detour(site, previous[site]));
  }

  double latency() {
    double latency = 0;
    for (int cycle = 0; cycle < robots.length; cycle++) {
      latency = Math.max(latency, length[cycle] / robots[cycle]);
    }
    return latency;
  }

  void copyFrom(Cycles other) {
    System.arraycopy(other.next, 0, next, 0, next.length);
    System.arraycopy(other.previous, 0, previous, 0, next.length);
    System.arraycopy(other.cycleOf, 0, cycleOf, 0, next.length);
    System.arraycopy(other.size, 0, size, 0, size.length);
    System.arraycopy(other.length, 0, length, 0, size.length);
  }

  List<int[]> tours() {
    int[][] tours = new int[size.length][];
    for (int site = 0; site < next.length; site++) {
      if (tours[cycleOf[site]] == null) {
        tours[cycleOf[site]] =
            IntStream.iterate(site, at -> next[at]).limit(size[cycleOf[site]]).toArray();
      }
    }
    return Arrays.stream(tours).filter(Objects::nonNull).toList();
  }
}
