package patrol.geometry.metric;

import java.util.Arrays;
import java.util.stream.IntStream;
import patrol.geometry.work.Indices;

/**
 * Symmetric distances between sites 0..n-1: a {@link Rule} applied to points, or a table.
 * Immutable. Distances keep full precision at any scale, even where their squares would overflow or
 * vanish, and on a sphere near the antipode.
 */
public final class Metric {
  private static final double SMALL_SQUARE = 1e-280;
  private static final double LARGE_SQUARE = 1e280;
  private final int size;
  private final int dimension;
  private final double[] points;
  private final Rule rule;
  private final double[][] table;
  private final int[] rows;
  private final boolean integral;
  private final boolean triangular;

  /** On a sphere, the square of the chord past which it says too little about the arc. */
  private final double farSide;

  private Metric(
      int dimension,
      double[] points,
      Rule rule,
      double[][] table,
      int[] rows,
      boolean integral,
      boolean triangular) {
    this.size = dimension == 0 ? rows.length : points.length / dimension;
    this.dimension = dimension;
    this.points = points;
    this.rule = rule;
    this.table = table;
    this.rows = rows;
    this.integral = integral;
    this.triangular = triangular;
    farSide = Math.min(LARGE_SQUARE, rule.longestTrustedChord() * rule.longestTrustedChord());
  }

  /** Takes over the array, which holds one point after another. */
  public static Metric ofPoints(int dimension, double[] points, Rule rule) {
    return new Metric(
        dimension, points, rule, new double[0][], new int[0], rule.rounds(), !rule.rounds());
  }

  /** Takes over a symmetric table, and is told whether it holds the shortest paths. */
  public static Metric ofTable(double[][] table, boolean shortestPaths) {
    boolean integral =
        Arrays.stream(table)
            .flatMapToDouble(Arrays::stream)
            .allMatch(d -> d == Math.rint(d) && d < 1e12);
    return new Metric(
        0,
        new double[0],
        Rule.STRAIGHT,
        table,
        Indices.identity(table.length),
        integral,
        shortestPaths);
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

  /** Tells whether every distance is known to be a whole number. */
  public boolean isIntegral() {
    return integral;
  }

  /** Tells whether a proof may rely on an assumption. */
  public boolean meets(Assumption assumption) {
    return switch (assumption) {
      case TRIANGLE_INEQUALITY -> triangular;
    };
  }

  public double coordinate(int site, int axis) {
    return points[site * dimension + axis];
  }

  public double distance(int a, int b) {
    if (dimension == 0) {
      return table[rows[a]][rows[b]];
    }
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
   * Bounds from below the distance to any point of the box whose low and high corner start at
   * {@code at}.
   */
  public double distanceToBox(int site, double[] boxes, int at) {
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
    for (int axis = 0; axis < dimension; axis++) {
      double x = points[site * dimension + axis];
      double below = boxes[at + axis] - x;
      double above = x - boxes[at + dimension + axis];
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
        table,
        hasPoints() ? rows : Indices.pick(rows, sites),
        integral,
        triangular);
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
}
