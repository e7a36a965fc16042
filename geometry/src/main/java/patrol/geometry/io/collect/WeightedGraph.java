package patrol.geometry.io.collect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;
import patrol.geometry.io.Symmetry;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Network;
import patrol.geometry.work.DisjointSets;

/**
 * Collects the edges of a file and checks them, so that an error can name a line and the vertices.
 */
public final class WeightedGraph {

  /** Two directions within this share of each other are equal but for floating point. */
  private static final double NOISE = 1e-6;

  /**
   * Two directions within this share may be equal but for the digits printed, and get only a
   * warning.
   */
  private static final double ROUNDING = 1e-3;

  /** Past so many, an error cites the line on which a vertex first appears. */
  private static final int MOST_LINES = 2_000_000;

  /** Stands for a direction that the file does not mention. */
  private static final double UNSTATED = Double.NaN;

  private final Source source;
  private final List<String> labels;
  private final double[][] weights;

  /** The line of each direction, where it is not the first of its vertex. */
  private final Long2IntOpenHashMap lineOfEdge = new Long2IntOpenHashMap();

  private final int[] lineOfVertex;
  private final List<String> warnings = new ArrayList<>();

  public WeightedGraph(Source source, List<String> labels) {
    checkSize(source, 1, labels.size());
    this.source = source;
    this.labels = labels;
    weights = new double[labels.size()][labels.size()];
    for (int a = 0; a < weights.length; a++) {
      Arrays.fill(weights[a], UNSTATED);
      weights[a][a] = 0;
    }
    lineOfVertex = new int[labels.size()];
  }

  public static void checkSize(Source source, int line, int vertices) {
    if (vertices < 1 || vertices > Sites.MAX_TABLE_SITES) {
      throw source.error(
          line,
          vertices
              + " sites; a matrix or a graph may have 1 to "
              + Sites.MAX_TABLE_SITES
              + ", so give coordinates for more");
    }
  }

  public static List<String> numbered(int count, int first) {
    return IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
  }

  public int size() {
    return weights.length;
  }

  /** Records the line on which a vertex is first named. */
  public void mention(int line, int vertex) {
    lineOfVertex[vertex] = lineOfVertex[vertex] == 0 ? line : lineOfVertex[vertex];
  }

  /**
   * Records one direction of an edge. Of parallel edges the lightest counts, and an infinite one is
   * barred.
   */
  public void add(int line, int from, int to, double weight) {
    if (weight < 0) {
      throw source.error(
          line, "the distance " + Numbers.shortest(weight) + " is negative; use 0 or more");
    }
    mention(line, from);
    if (!(weights[from][to] <= weight)) {
      weights[from][to] = weight;
      if (line != lineOfVertex[from] && lineOfEdge.size() < MOST_LINES) {
        lineOfEdge.put((long) from * size() + to, line);
      }
    }
  }

  private int line(int from, int to) {
    return lineOfEdge.getOrDefault((long) from * size() + to, Math.max(1, lineOfVertex[from]));
  }

  /** Returns a direction's weight, which is NaN if it was not stated. */
  public double weight(int from, int to) {
    return weights[from][to];
  }

  /** Replaces the weight of every direction between two vertices. NaN takes it back. */
  public void replaceAll(DoubleUnaryOperator change) {
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < size(); b++) {
        weights[a][b] = a == b ? 0 : change.applyAsDouble(weights[a][b]);
      }
    }
  }

  /** Counts the pairs whose weights, from the lower vertex and back, pass a test. */
  public long pairs(BiPredicate<Double, Double> test) {
    return IntStream.range(0, size())
        .mapToLong(
            a ->
                IntStream.range(a + 1, size())
                    .filter(b -> test.test(weights[a][b], weights[b][a]))
                    .count())
        .sum();
  }

  /** Gives each pair the lesser of its two weights, as if they were parallel edges. */
  public void takeLighter() {
    symmetrise((down, up) -> Double.isNaN(down) || up < down ? up : down);
  }

  /** Gives each pair its weight from the higher vertex, or else that from the lower. */
  public void mirror(boolean fromHigher) {
    symmetrise((down, up) -> fromHigher ? down : up);
  }

  private void symmetrise(DoubleBinaryOperator choice) {
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < a; b++) {
        weights[a][b] = choice.applyAsDouble(weights[a][b], weights[b][a]);
        weights[b][a] = weights[a][b];
      }
    }
  }

  /** Tells whether the stated directions alone lead from every vertex to every other. */
  public boolean isStronglyConnected() {
    return firstUnreached(true) == size() && firstUnreached(false) == size();
  }

  /** Searches from the first vertex, along the edges or against them. */
  private int firstUnreached(boolean forwards) {
    IntArrayList reached = IntArrayList.of(0);
    BitSet seen = BitSet.valueOf(new long[] {1});
    for (int at = 0; at < reached.size(); at++) {
      int a = reached.getInt(at);
      for (int b = seen.nextClearBit(0); b < size(); b = seen.nextClearBit(b + 1)) {
        if (Double.isFinite(forwards ? weights[a][b] : weights[b][a])) {
          seen.set(b);
          reached.add(b);
        }
      }
    }
    return seen.nextClearBit(0);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return warnings;
  }

  public static boolean differ(double there, double back) {
    return Math.abs(there - back) > ROUNDING * Math.min(there, back);
  }

  /** Lets a direction that is not stated follow the other, and refuses a graph in pieces. */
  private void complete() {
    DisjointSets parts = new DisjointSets(size());
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < size(); b++) {
        if (Double.isNaN(weights[a][b])) {
          weights[a][b] = Double.isNaN(weights[b][a]) ? Double.POSITIVE_INFINITY : weights[b][a];
        }
        if (Double.isFinite(weights[a][b])) {
          parts.union(a, b);
        }
      }
    }
    for (int a = 0; a < size(); a++) {
      if (parts.find(a) != 0) {
        throw source.error(
            line(a, a),
            "the graph is disconnected: no path leads from %s to %s; add an edge, or solve the parts apart"
                .formatted(label(0), label(a)));
      }
    }
  }

  /**
   * Tells whether some pair's two directions differ by more than rounding, and warns if by less.
   */
  private boolean isDirected() {
    if (pairs(WeightedGraph::differ) > 0) {
      return true;
    }
    if (pairs((there, back) -> Math.abs(there - back) > NOISE * back) > 0) {
      warn(
          "the two directions differ by up to 0.1%, and the shorter is taken; ReadOptions.withSymmetry chooses otherwise");
    }
    return false;
  }

  private String label(int vertex) {
    return Source.quote(labels.get(vertex));
  }

  /**
   * Where stated directions differ, one that is left out is barred, if the graph can do without.
   */
  public boolean barsWhatIsLeftOut() {
    return pairs((there, back) -> Double.isFinite(there + back) && differ(there, back)) > 0
        && isStronglyConnected();
  }

  /** Returns the sites, between which robots take shortest paths. */
  public Sites sites(@Nullable Symmetry symmetry) {
    if (symmetry == null && barsWhatIsLeftOut()) {
      replaceAll(each -> Double.isNaN(each) ? Double.POSITIVE_INFINITY : each);
    }
    complete();
    Sites sites;
    if (symmetry == null && isDirected()) {
      requireWaysBack();
      warn(
          "the distances differ by direction, and are solved as they are; to make them equal, use ReadOptions.withSymmetry(MAX, MEAN or MIN)");
      sites = Sites.ofDirectedDistances(weights);
    } else if (symmetry == null
        || symmetry == Symmetry.MIN
        || pairs((there, back) -> !there.equals(back)) == 0) {
      takeLighter();
      sites = Sites.ofDistances(weights);
    } else {
      requireWaysBack();
      sites =
          Sites.ofMetric(
              Network.bothWays(new Network(weights).distances(), symmetry == Symmetry.MAX));
    }
    return labels.equals(numbered(size(), 0)) ? sites : sites.withNames(labels);
  }

  private void requireWaysBack() {
    for (boolean forwards : new boolean[] {true, false}) {
      int lost = firstUnreached(forwards);
      if (lost < size()) {
        throw source.error(
            line(lost, lost),
            "no path leads from %s to %s along the one-way edges; add one, or use ReadOptions.withSymmetry(MIN)"
                .formatted(label(forwards ? 0 : lost), label(forwards ? lost : 0)));
      }
    }
  }

  /** Says how the sites' distances fall short of the stated ones, if they do, with some advice. */
  public Optional<String> shortcuts(Sites sites, String advice) {
    long count = 0;
    double most = 0;
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < (sites.isDirected() ? size() : a); b++) {
        double stated = sites.isDirected() ? weights[a][b] : Math.min(weights[a][b], weights[b][a]);
        if (Double.isFinite(stated) && sites.distance(a, b) < stated * (1 - NOISE)) {
          count++;
          most = Math.max(most, 1 - sites.distance(a, b) / stated);
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "shortest paths lowered %,d of the table's distances, by up to %.3g%%%s",
                count,
                100 * most,
                advice));
  }

  /** Returns the sites under the file's own weights, even where a detour is shorter. */
  public Sites sitesAsGiven(@Nullable Symmetry symmetry) {
    Sites closed = sites(symmetry);
    if (symmetry != null) {
      return closed;
    }
    boolean shortest =
        IntStream.range(0, size())
            .allMatch(
                a ->
                    IntStream.range(0, size())
                        .allMatch(b -> weights[a][b] == closed.distance(a, b)));
    return closed.measuredBy(Metric.ofTable(weights, shortest));
  }

  /** Returns words for a description, such as "shortest paths". */
  public static String paths(Sites sites, @Nullable Symmetry symmetry) {
    return (sites.isDirected() ? "directed " : "")
        + "shortest paths"
        + (symmetry == null
            ? ""
            : ", " + symmetry.name().toLowerCase(Locale.ROOT) + " of the two directions");
  }
}
