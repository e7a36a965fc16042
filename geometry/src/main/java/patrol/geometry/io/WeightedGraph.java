package patrol.geometry.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.text.Numbers;
import patrol.geometry.text.Source;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Indices;

/**
 * Collects the edges of a file and checks them, so that an error can name a line and the vertices.
 */
final class WeightedGraph {
  private final Source source;
  private final List<String> labels;
  private final double[][] weights;
  private final int[] lines;
  private final DisjointSets parts;

  WeightedGraph(Source source, List<String> labels) {
    checkSize(source, 1, labels.size());
    this.source = source;
    this.labels = labels;
    weights = new double[labels.size()][labels.size()];
    for (int a = 0; a < weights.length; a++) {
      Arrays.fill(weights[a], Double.POSITIVE_INFINITY);
      weights[a][a] = 0;
    }
    lines = Indices.filled(labels.size(), 1);
    parts = new DisjointSets(labels.size());
  }

  static void checkSize(Source source, int line, int vertices) {
    if (vertices < 1 || vertices > Sites.MAX_TABLE_SITES) {
      throw source.error(
          line,
          vertices
              + " sites; a matrix or a graph may have 1 to "
              + Sites.MAX_TABLE_SITES
              + ", so give coordinates for more");
    }
  }

  static List<String> numbered(int count, int first) {
    return IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
  }

  /**
   * Records one direction of an edge. Of parallel edges the lightest counts, and an infinite one is
   * absent.
   */
  void add(int line, int from, int to, double weight) {
    if (weight < 0) {
      throw source.error(
          line, "the distance " + Numbers.shortest(weight) + " is negative; use 0 or more");
    }
    lines[from] = line;
    lines[to] = lines[to] == 1 ? line : lines[to];
    weights[from][to] = Math.min(weights[from][to], weight);
    if (Double.isFinite(weight)) {
      parts.union(from, to);
    }
  }

  /** Returns the symmetric table. An edge given in one direction holds in both. */
  private double[][] table() {
    for (int a = 0; a < weights.length; a++) {
      if (parts.find(a) != 0) {
        throw source.error(
            lines[a],
            "the graph is disconnected: no path leads from "
                + label(0)
                + " to "
                + label(a)
                + "; add an edge, or solve the parts apart");
      }
      for (int b = 0; b < a; b++) {
        double there = weights[a][b];
        double back = weights[b][a];
        if (Double.isFinite(there + back) && Math.abs(there - back) > 1e-12 * there) {
          throw source.error(
              lines[a],
              "the distances are asymmetric: "
                  + label(a)
                  + " to "
                  + label(b)
                  + " is "
                  + Numbers.shortest(there)
                  + " and back is "
                  + Numbers.shortest(back)
                  + "; make them equal");
        }
        weights[a][b] = Math.min(there, back);
        weights[b][a] = weights[a][b];
      }
    }
    return weights;
  }

  private String label(int vertex) {
    return Source.quote(labels.get(vertex));
  }

  /** Returns the sites under the file's own weights, even where a detour is shorter. */
  Sites sitesAsGiven() {
    Sites closed = sites();
    boolean shortest =
        IntStream.range(0, weights.length)
            .allMatch(
                a -> IntStream.range(0, a).allMatch(b -> weights[a][b] == closed.distance(a, b)));
    return closed.measuredBy(Metric.ofTable(weights, shortest));
  }

  Sites sites() {
    Sites sites = Sites.ofDistances(table());
    return labels.equals(numbered(labels.size(), 0)) ? sites : sites.withNames(labels);
  }
}
