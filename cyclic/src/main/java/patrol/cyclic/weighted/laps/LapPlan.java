package patrol.cyclic.weighted.laps;

import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * A walk of r laps that all follow one <i>base tour</i>, each with detours to its own share of the
 * lighter sites. With j robots, j coprime to r, the laps reach any place in turn, a <i>headway</i>
 * of 1/j of a lap apart. So a site that may wait s headways is in every s-th lap. The base tour is
 * cut into <i>segments</i> at anchors, which every lap visits, and all laps should take equally
 * long over a segment.
 *
 * <p>Each lap of a segment is a linked list from its anchor to a sentinel for the next one. Node
 * {@code site * r + lap} is a visit. Threads may work on different segments.
 */
final class LapPlan {

  final Metric metric;
  final double[] weights;
  final int laps;
  final int[] anchors;

  /** The segment of each site. Sentinels are numbered after the sites. */
  final int[] segment;

  /** For each site the laps that visit it, as bits. */
  final int[] visits;

  final int[] next;
  final int[] previous;

  /** The length from each node to the next. */
  final double[] ahead;

  /** The site that each site or sentinel is at. */
  final int[] place;

  LapPlan(Metric metric, double[] weights, int laps, int[] anchors) {
    this.metric = metric;
    this.weights = weights;
    this.laps = laps;
    this.anchors = anchors;
    int all = metric.size() + anchors.length;
    segment = new int[all];
    visits = new int[all];
    next = new int[all * laps];
    previous = new int[next.length];
    ahead = new double[next.length];
    place = Indices.identity(all);
    for (int at = 0; at < anchors.length; at++) {
      place[end(at)] = anchors[(at + 1) % anchors.length];
    }
  }

  /** Returns the sentinel of a segment. */
  int end(int ofSegment) {
    return metric.size() + ofSegment;
  }

  int node(int site, int lap) {
    return site * laps + lap;
  }

  boolean has(int site, int lap) {
    return (visits[site] >> lap & 1) == 1;
  }

  boolean isAnchor(int site) {
    return anchors[segment[site]] == site;
  }

  /** Returns the laps of some evenly spread visits, the first of which is in a given lap. */
  int pattern(int count, int first) {
    int bits = 0;
    for (int visit = 0; visit < count; visit++) {
      bits |= 1 << (first + visit * laps / count) % laps;
    }
    return bits;
  }

  void link(int from, int to, int lap) {
    next[node(from, lap)] = to;
    previous[node(to, lap)] = from;
    ahead[node(from, lap)] = metric.distance(place[from], place[to]);
  }

  /** Returns the mean length of a lap. */
  double lapLength() {
    double sum = 0;
    for (int node = 0; node < metric.size() * laps; node++) {
      sum += (visits[node / laps] >> node % laps & 1) * ahead[node];
    }
    return sum / laps;
  }
}
