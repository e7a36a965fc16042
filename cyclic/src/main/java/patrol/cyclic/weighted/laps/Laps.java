package patrol.cyclic.weighted.laps;

import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * A walk as r laps that follow one course. With j robots, j prime to r, the laps pass any place in
 * turn, a <i>beat</i> of 1/j laps apart. So a site that may wait s beats is in every s-th pass. The
 * course is cut into <i>stages</i> at anchors, which every pass visits, and where all should be
 * level.
 *
 * <p>Each pass of a stage is a linked list from its anchor to a sentinel for the next one. Node
 * {@code site * r + pass} is a visit. Threads may work on different stages.
 */
final class Laps {

  final Metric metric;
  final double[] weights;
  final int passes;
  final int[] anchors;

  /** The stage of each site, and the passes that visit it as bits. Sentinels follow the sites. */
  final int[] stage;

  final int[] visits;

  final int[] next;
  final int[] previous;

  /** The length from each node to the next. */
  final double[] ahead;

  /** The site that each site or sentinel is at. */
  final int[] place;

  Laps(Metric metric, double[] weights, int passes, int[] anchors) {
    this.metric = metric;
    this.weights = weights;
    this.passes = passes;
    this.anchors = anchors;
    int all = metric.size() + anchors.length;
    stage = new int[all];
    visits = new int[all];
    next = new int[all * passes];
    previous = new int[next.length];
    ahead = new double[next.length];
    place = Indices.identity(all);
    for (int at = 0; at < anchors.length; at++) {
      place[end(at)] = anchors[(at + 1) % anchors.length];
    }
  }

  /** Returns the sentinel of a stage. */
  int end(int ofStage) {
    return metric.size() + ofStage;
  }

  int node(int site, int pass) {
    return site * passes + pass;
  }

  boolean has(int site, int pass) {
    return (visits[site] >> pass & 1) == 1;
  }

  boolean isAnchor(int site) {
    return anchors[stage[site]] == site;
  }

  /** Returns the passes of some evenly spread visits, the first of which is in a given pass. */
  int pattern(int count, int first) {
    int bits = 0;
    for (int visit = 0; visit < count; visit++) {
      bits |= 1 << (first + visit * passes / count) % passes;
    }
    return bits;
  }

  void link(int from, int to, int pass) {
    next[node(from, pass)] = to;
    previous[node(to, pass)] = from;
    ahead[node(from, pass)] = metric.distance(place[from], place[to]);
  }

  /** Returns the mean length of a lap. */
  double lap() {
    double sum = 0;
    for (int node = 0; node < metric.size() * passes; node++) {
      sum += (visits[node / passes] >> node % passes & 1) * ahead[node];
    }
    return sum / passes;
  }
}
