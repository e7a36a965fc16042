package patrol.cyclic.weighted.laps;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.geometry.work.MinHeap;

/**
 * Makes the first {@link Laps} of some sites from their course, a tour of the heavier ones. The
 * others join it where they are nearest, and are dealt to the passes in turn.
 */
final class FirstDeal {
  /**
   * A site is in every s-th pass even if it may wait this much less, as visits are never quite
   * even.
   */
  private static final double LENIENCE = 1.02;

  private FirstDeal() {}

  /** Returns in how many of the passes a site must be, given its share of the greatest weight. */
  static int visits(double weight, int passes) {
    return (int) Math.ceil(passes / Math.min(passes, Math.floor(LENIENCE / weight)));
  }

  /** {@code span} is the least number of sites in a stage. */
  static Laps of(Weights weights, int[] course, int[][] neighbours, int passes, int span) {
    int[] order = along(weights.metric(), course, neighbours);
    int n = order.length;
    int[] count =
        Arrays.stream(weights.values()).mapToInt(weight -> visits(weight, passes)).toArray();
    int[] members = new int[passes + 1];
    IntArrayList cuts = new IntArrayList();
    for (int at = 0; at < n; at++) {
      members[count[order[at]]]++;
      if (count[order[at]] == passes
          && (cuts.isEmpty()
              || (at >= cuts.topInt() + span && 2 * (n + cuts.getInt(0) - at) > span))) {
        cuts.add(at);
      }
    }
    Laps laps =
        new Laps(
            weights.metric(), weights.values(), passes, Indices.pick(order, cuts.toIntArray()));
    cuts.add(n + cuts.getInt(0));
    long[] dealt = new long[passes + 1];
    for (int stage = 0; stage + 1 < cuts.size(); stage++) {
      int[] last = Indices.filled(passes, laps.anchors[stage]);
      for (int at = cuts.getInt(stage); at < cuts.getInt(stage + 1); at++) {
        int site = order[at % n];
        int visits = count[site];
        // Where the heaviest sites are few, each pass takes a whole block of those between them.
        long block =
            Math.max(1, Math.round((double) members[visits] * visits / members[passes] / passes));
        laps.stage[site] = stage;
        laps.visits[site] = laps.pattern(visits, (int) (dealt[visits]++ / block % passes));
        for (int pass = 0; pass < passes; pass++) {
          if (laps.has(site, pass) && site != last[pass]) {
            laps.link(last[pass], site, pass);
            last[pass] = site;
          }
        }
      }
      for (int pass = 0; pass < passes; pass++) {
        laps.link(last[pass], laps.end(stage), pass);
      }
    }
    return laps;
  }

  /** Returns all sites, in the order of their places along the course. */
  private static int[] along(Metric metric, int[] course, int[][] neighbours) {
    int n = metric.size();
    int[] home = Indices.filled(n, -1);
    MinHeap heap = new MinHeap();
    for (int at = 0; at < course.length; at++) {
      heap.push(-1, (long) course[at] * n + at);
    }
    while (!heap.isEmpty()) {
      long entry = heap.pop();
      int site = (int) (entry / n);
      if (home[site] < 0) {
        home[site] = (int) (entry % n);
        for (int other : neighbours[site]) {
          heap.push(metric.travel(other, course[home[site]]), (long) other * n + home[site]);
        }
      }
    }
    return Indices.ascending(
        Indices.tabulate(
            n,
            site -> {
              // No site counts an outlier among its neighbours.
              int at =
                  home[site] >= 0
                      ? home[site]
                      : Math.max(
                          0,
                          Arrays.stream(neighbours[site])
                              .map(other -> home[other])
                              .filter(place -> place >= 0)
                              .findFirst()
                              .orElse(0));
              int before = course[(at + course.length - 1) % course.length];
              int after = course[(at + 1) % course.length];
              double own = metric.travel(site, course[at]);
              double back = metric.travel(site, before);
              double on = metric.travel(site, after);
              boolean isEarlier =
                  back - metric.travel(before, course[at]) < on - metric.travel(after, course[at]);
              return own == 0 ? at : isEarlier ? at - own / (own + back) : at + own / (own + on);
            }));
  }
}
