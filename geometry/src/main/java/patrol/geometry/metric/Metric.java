package patrol.geometry.metric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.work.Indices;

/**
 * Distances between sites 0..n-1: a {@link Rule} applied to points, or a table, which on real
 * ground has points too. They are symmetric, unless the table {@linkplain #isDirected is directed}.
 * A site may add half its dwell to each distance from it, so that a cycle's length counts every
 * visit. Immutable. Distances keep full precision at any scale, even where their squares would
 * overflow or vanish, and on a sphere near the antipode.
 */
public final class Metric {

  /** A sum of squares below this may have underflowed, and is computed again with scaling. */
  private static final double SMALL_SQUARE = 1e-280;

  /** A sum of squares above this may have overflowed, and is computed again with scaling. */
  private static final double LARGE_SQUARE = 1e280;

  private static final double[] NONE = new double[0];
  private static final Lookup NO_TABLE = new Lookup(new double[0][], false, true, false, null);

  /**
   * A table, whether it is whole, holds shortest paths and is directed, and the ground that it
   * measures.
   */
  private record Lookup(
      double[][] table,
      boolean whole,
      boolean shortest,
      boolean directed,
      @Nullable Terrain terrain) {}

  private final int size;
  private final int dimension;
  private final double[] points;
  private final Rule rule;
  private final Lookup lookup;
  private final double[][] table;

  /** Each site's row of the table. */
  private final int[] rows;

  /** Half of each site's dwell, or none. */
  private final double[] halves;

  /** Whether the distances are the rule's and no more, which hot loops ask first. */
  private final boolean plain;

  /** On a sphere, the square of the chord past which it says too little about the arc. */
  private final double farSide;

  private Metric(
      int dimension, double[] points, Rule rule, Lookup lookup, int[] rows, double[] halves) {
    this.size = dimension == 0 ? rows.length : points.length / dimension;
    this.dimension = dimension;
    this.points = points;
    this.rule = rule;
    this.lookup = lookup;
    this.rows = rows;
    this.halves = halves;
    table = lookup.table;
    plain = table.length == 0 && halves.length == 0;
    farSide = Math.min(LARGE_SQUARE, rule.longestTrustedChord() * rule.longestTrustedChord());
  }

  /** Takes over the array, which holds one point after another. */
  public static Metric ofPoints(int dimension, double[] points, Rule rule) {
    return new Metric(dimension, points, rule, NO_TABLE, new int[0], NONE);
  }

  /** Takes over a table, and is told whether it holds the shortest paths. */
  public static Metric ofTable(double[][] table, boolean shortestPaths) {
    boolean whole =
        Arrays.stream(table)
            .flatMapToDouble(Arrays::stream)
            .allMatch(d -> d == Math.rint(d) && d < 1e12);
    return new Metric(
        0,
        NONE,
        Rule.STRAIGHT,
        new Lookup(table, whole, shortestPaths, differsByDirection(table), null),
        Indices.identity(table.length),
        NONE);
  }

  /**
   * Returns these points under the shortest paths of some ground. No entry of the table may be
   * below the distance here, so that a far box still holds no near site.
   */
  public Metric over(Terrain terrain, double[][] paths, int[] rowOfSite) {
    return new Metric(
        dimension,
        points,
        rule,
        new Lookup(paths, false, true, differsByDirection(paths), terrain),
        rowOfSite,
        halves);
  }

  /** Compares in squares, so that the columns stay in the cache. */
  private static boolean differsByDirection(double[][] table) {
    for (int from = 0; from < table.length; from += Long.SIZE) {
      for (int a = from; a < table.length; a++) {
        for (int b = from; b < Math.min(a, from + Long.SIZE); b++) {
          if (table[a][b] != table[b][a]) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tells whether the way from one site to another may differ in length from the way back. */
  public boolean isDirected() {
    return lookup.directed;
  }

  /** Tells whether two sites are at no distance in either direction. */
  public boolean areAtOnePlace(int a, int b) {
    return distance(a, b) == 0 && distance(b, a) == 0;
  }

  /** Returns the same ways, with a dwell for each site in place of any that it had. */
  public Metric withDwell(IntToDoubleFunction dwell) {
    double[] half = Indices.tabulate(size, site -> dwell.applyAsDouble(site) / 2);
    return new Metric(
        dimension,
        points,
        rule,
        lookup,
        rows,
        Arrays.stream(half).allMatch(each -> each == 0) ? NONE : half);
  }

  public Metric withoutDwell() {
    return new Metric(dimension, points, rule, lookup, rows, NONE);
  }

  /** Embeds pairs of longitude and latitude, in degrees, in three dimensions. */
  public static Metric onSphere(double[] degrees, double radius, Rule rule) {
    double[] points = new double[degrees.length / 2 * 3];
    for (int i = 0; i < degrees.length / 2; i++) {
      // One place has one point, however the antimeridian or a pole is written.
      double longitude =
          Math.toRadians(degrees[2 * i] >= 180 ? degrees[2 * i] - 360 : degrees[2 * i]);
      double latitude = degrees[2 * i + 1];
      double ring = Math.abs(latitude) == 90 ? 0 : radius * Math.cos(Math.toRadians(latitude));
      points[3 * i] = ring * Math.cos(longitude);
      points[3 * i + 1] = ring * Math.sin(longitude);
      points[3 * i + 2] = radius * Math.sin(Math.toRadians(latitude));
    }
    return ofPoints(3, points, rule);
  }

  public int size() {
    return size;
  }

  /** Returns the dimension of the points, or 0 for a table. */
  public int dimension() {
    return dimension;
  }

  public boolean hasPoints() {
    return dimension > 0;
  }

  public boolean hasTable() {
    return table.length > 0;
  }

  public boolean hasDwell() {
    return halves.length > 0;
  }

  /** Tells whether the ways are straight lines in true units, or great circles in metres. */
  public boolean isOpenGround() {
    return !hasTable() && (rule == Rule.STRAIGHT || rule == Rule.EARTH);
  }

  public Optional<Terrain> terrain() {
    return Optional.ofNullable(lookup.terrain);
  }

  /** Returns the points of the way from one site to another over the terrain. */
  public List<double[]> path(int from, int to) {
    return terrain().orElseThrow().paths().between(rows[from], rows[to]);
  }

  public double dwell(int site) {
    return hasDwell() ? 2 * halves[site] : 0;
  }

  /**
   * Returns the axes of a box around some sites: those of the points, and then one for any dwell.
   */
  public int axes() {
    return hasPoints() && hasDwell() ? dimension + 1 : dimension;
  }

  /** Returns a site's place along one of those axes. */
  public double along(int site, int axis) {
    return axis < dimension ? coordinate(site, axis) : halves[site];
  }

  /** Tells whether every distance is known to be a whole number. */
  public boolean isIntegral() {
    return !hasDwell() && (hasTable() ? lookup.whole : rule.rounds());
  }

  /** Tells whether a proof may rely on an assumption. */
  public boolean meets(Assumption assumption) {
    return switch (assumption) {
      case TRIANGLE_INEQUALITY -> lookup.shortest && !rule.rounds();
    };
  }

  public double coordinate(int site, int axis) {
    return points[site * dimension + axis];
  }

  public double distance(int a, int b) {
    if (plain) {
      return straight(a, b);
    }
    return hasDwell() && a != b ? travel(a, b) + (halves[a] + halves[b]) : travel(a, b);
  }

  /** Returns the distance without any dwell. */
  public double travel(int a, int b) {
    return hasTable() ? table[rows[a]][rows[b]] : straight(a, b);
  }

  private double straight(int a, int b) {
    double square = square(a * dimension, b * dimension, 1);
    if (square > SMALL_SQUARE && square < farSide) {
      return rule.apply(Math.sqrt(square));
    }
    return a == b ? 0 : extremeDistance(a * dimension, b * dimension, square);
  }

  private double extremeDistance(int a, int b, double square) {
    if (square > SMALL_SQUARE && square < LARGE_SQUARE) {
      double toAntipode = 0;
      for (int axis = 0; axis < dimension; axis++) {
        double sum = points[a + axis] + points[b + axis];
        toAntipode += sum * sum;
      }
      return rule.beyond(Math.sqrt(toAntipode));
    }
    double scale = rescue(square);
    return rule.apply(Math.sqrt(square(a, b, scale)) / scale);
  }

  private double square(int a, int b, double scale) {
    if (dimension == 2) {
      double x = (points[a] - points[b]) * scale;
      double y = (points[a + 1] - points[b + 1]) * scale;
      return x * x + y * y;
    }
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double gap = (points[a + axis] - points[b + axis]) * scale;
      sum += gap * gap;
    }
    return sum;
  }

  private static double rescue(double square) {
    return square < 1 ? 0x1p600 : 0x1p-600;
  }

  /**
   * Bounds from below the distance to any other site of a box, whose low and high corner start at
   * {@code at} and have a value for each of the {@link #axes}. Without points a box has no axes,
   * and the bound is 0.
   */
  public double distanceToBox(int site, double[] boxes, int at) {
    double straight = straightToBox(site, boxes, at);
    return axes() > dimension ? straight + (halves[site] + boxes[at + dimension]) : straight;
  }

  private double straightToBox(int site, double[] boxes, int at) {
    double square = squareToBox(site, boxes, at, 1);
    if (square > SMALL_SQUARE && square < farSide) {
      return rule.apply(Math.sqrt(square));
    }
    if (square > SMALL_SQUARE && square < LARGE_SQUARE) {
      return rule.apply(Math.sqrt(farSide));
    }
    double scale = rescue(square);
    return rule.apply(Math.sqrt(squareToBox(site, boxes, at, scale)) / scale);
  }

  private double squareToBox(int site, double[] boxes, int at, double scale) {
    double sum = 0;
    int high = at + axes();
    for (int axis = 0; axis < dimension; axis++) {
      double x = points[site * dimension + axis];
      double below = boxes[at + axis] - x;
      double above = x - boxes[high + axis];
      double gap = (below > 0 ? below : above > 0 ? above : 0) * scale;
      sum += gap * gap;
    }
    return sum;
  }

  /**
   * Returns the length of the closed tour through the given sites. The sum is compensated, so that
   * it hardly ever depends on the first site or the direction.
   */
  public double length(int[] tour) {
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < tour.length; i++) {
      double edge = distance(tour[i], tour[i + 1 == tour.length ? 0 : i + 1]);
      lost += sum >= edge ? sum - (sum + edge) + edge : edge - (sum + edge) + sum;
      sum += edge;
    }
    return sum + lost;
  }

  /** Returns the metric whose site i is {@code sites[i]}. */
  public Metric subset(int[] sites) {
    return new Metric(
        dimension,
        Indices.pick(points, dimension, sites),
        rule,
        lookup,
        hasTable() ? Indices.pick(rows, sites) : rows,
        hasDwell() ? Indices.pick(halves, 1, sites) : NONE);
  }

  /** Returns a copy of the points, one after another. */
  public double[] points() {
    return points.clone();
  }

  /** Returns a site that is farthest from the given one. */
  public int farthestFrom(int site) {
    return IntStream.range(0, size)
        .reduce((a, b) -> distance(site, b) > distance(site, a) ? b : a)
        .orElseThrow();
  }

  /** Returns the distances of all pairs in a new array, for searches on a few sites. */
  public double[][] toMatrix() {
    double[][] matrix = new double[size()][];
    Arrays.setAll(matrix, a -> Indices.tabulate(size(), b -> distance(a, b)));
    return matrix;
  }
}
