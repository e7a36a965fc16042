package patrol.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Network;
import patrol.geometry.metric.Rule;
import patrol.geometry.metric.Vertices;
import patrol.geometry.work.Indices;

/**
 * The sites to patrol, numbered from 0, and the distances between them: Euclidean in any dimension,
 * great-circle, or shortest paths in a graph or over real ground. Immutable. Sites may repeat.
 */
public final class Sites {
  /** The most sites with coordinates. */
  public static final int MAX_SITES = 20_000_000;

  /** The most sites given by a matrix or a graph, whose distances take quadratic memory. */
  public static final int MAX_TABLE_SITES = 5000;

  /** The highest dimension. */
  public static final int MAX_DIMENSION = 1000;

  /** The greatest magnitude of a coordinate or a distance, so that sums of them stay finite. */
  public static final double MAX_MAGNITUDE = 1e250;

  private final Metric metric;
  private final int dimension;
  private final double[] coordinates;
  private final boolean geographic;
  private final List<String> names;
  private final @Nullable Network network;

  private Sites(
      Metric metric,
      int dimension,
      double[] coordinates,
      boolean geographic,
      List<String> names,
      @Nullable Network network) {
    this.metric = metric;
    this.dimension = dimension;
    this.coordinates = coordinates;
    this.geographic = geographic;
    this.names = names;
    this.network = network;
  }

  /**
   * Takes one row of coordinates for each site.
   *
   * @throws InputException if there is no site, the rows differ in length or a value is not finite
   */
  public static Sites of(double[][] points) {
    if (points.length == 0) {
      throw new InputException("there are no sites; give at least one");
    }
    int dimension = points[0].length;
    checkSize(points.length, dimension);
    double[] flat = new double[points.length * dimension];
    for (int site = 0; site < points.length; site++) {
      if (points[site].length != dimension) {
        throw new InputException(
            "site %s has %s coordinates and site 0 has %s; give every site the same number"
                .formatted(site, points[site].length, dimension));
      }
      System.arraycopy(points[site], 0, flat, site * dimension, dimension);
    }
    return of(dimension, flat);
  }

  /** Takes the coordinates of one site after another, {@code dimension} for each. */
  public static Sites of(int dimension, double[] coordinates) {
    checkSize(coordinates.length / Math.max(1, dimension), dimension);
    if (coordinates.length % dimension != 0) {
      throw new InputException(
          coordinates.length + " coordinates do not make whole sites of dimension " + dimension);
    }
    for (int i = 0; i < coordinates.length; i++) {
      if (!(Math.abs(coordinates[i]) <= MAX_MAGNITUDE)) {
        throw new InputException(
            "site %s has the coordinate %s; use finite values up to 1e250"
                .formatted(i / dimension, coordinates[i]));
      }
    }
    double[] copy = coordinates.clone();
    return new Sites(
        Metric.ofPoints(dimension, copy, Rule.STRAIGHT), dimension, copy, false, List.of(), null);
  }

  /**
   * Takes the vertices of a JTS geometry, a ring's closing vertex once. SRID 4326 means longitude
   * and latitude.
   */
  public static Sites of(Geometry geometry) {
    Sites sites = of(Vertices.of(geometry).toArray(double[][]::new));
    return geometry.getSRID() == Vertices.WGS84 ? sites.asGeographic() : sites;
  }

  /**
   * Takes a symmetric matrix of edge lengths, infinite where there is no edge. Distances are the
   * shortest paths, so the triangle inequality holds even if the matrix breaks it.
   *
   * @throws InputException if the matrix is not square, symmetric, non-negative and connected
   */
  public static Sites ofDistances(double[][] matrix) {
    return ofEdges(matrix, false);
  }

  /**
   * Takes a matrix of the lengths from each row's site to each column's, which may differ by
   * direction. Otherwise it is as {@link #ofDistances}.
   *
   * @throws InputException if the matrix is not square, non-negative and strongly connected
   */
  public static Sites ofDirectedDistances(double[][] matrix) {
    return ofEdges(matrix, true);
  }

  private static Sites ofEdges(double[][] matrix, boolean mayDiffer) {
    int n = matrix.length;
    if (n == 0 || n > MAX_TABLE_SITES || Arrays.stream(matrix).anyMatch(row -> row.length != n)) {
      throw new InputException("give a square matrix of 1 to " + MAX_TABLE_SITES + " sites");
    }
    double[][] weights = new double[n][n];
    boolean directed = false;
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        double weight = a == b ? 0 : matrix[a][b];
        if (!(weight >= 0) || (weight > MAX_MAGNITUDE && Double.isFinite(weight))) {
          throw new InputException(
              "the distance from site %s to %s is %s; use values from 0 to 1e250"
                  .formatted(a, b, weight));
        }
        directed |= a != b && weight != matrix[b][a];
        if (directed && !mayDiffer) {
          throw new InputException(
              "the distances between sites %s and %s differ by direction; make the matrix symmetric, or use Sites.ofDirectedDistances"
                  .formatted(a, b));
        }
        weights[a][b] = weight;
      }
    }
    Network network = new Network(weights);
    double[][] distances = network.distances();
    // The two directions may have been summed in different orders.
    for (int a = 0; a < n && !directed; a++) {
      for (int b = 0; b < a; b++) {
        distances[a][b] = distances[b][a];
      }
    }
    for (int b = 0; b < n; b++) {
      if (Double.isInfinite(distances[0][b] + distances[b][0])) {
        boolean there = Double.isInfinite(distances[0][b]);
        throw new InputException(
            "the sites are disconnected: no path leads from site %d to site %d; add an edge"
                .formatted(there ? 0 : b, there ? b : 0));
      }
    }
    return new Sites(Metric.ofTable(distances, true), 0, new double[0], false, List.of(), network);
  }

  /**
   * Takes over a symmetric table that is known to keep the triangle inequality.
   *
   * @hidden
   */
  public static Sites ofMetric(double[][] table) {
    return new Sites(Metric.ofTable(table, true), 0, new double[0], false, List.of(), null);
  }

  static void checkSize(int sites, int dimension) {
    if (sites < 1
        || sites > MAX_SITES
        || dimension < 1
        || dimension > MAX_DIMENSION
        || (long) sites * dimension > 1L << 28) {
      throw new InputException(
          "%s sites in %s dimensions; use 1 to %s sites, 1 to %s dimensions and at most 2^28 coordinates in all"
              .formatted(sites, dimension, MAX_SITES, MAX_DIMENSION));
    }
  }

  /**
   * Reads the first two coordinates as degrees of longitude and latitude, drops any others, and
   * measures great-circle metres.
   */
  public Sites asGeographic() {
    if (metric.terrain().isPresent()) {
      throw new InputException("the sites are on ground already; make them geographic before that");
    }
    if (dimension < 2) {
      throw new InputException("geographic sites need a longitude and a latitude");
    }
    double[] degrees = new double[2 * size()];
    for (int site = 0; site < size(); site++) {
      degrees[2 * site] = coordinate(site, 0);
      degrees[2 * site + 1] = coordinate(site, 1);
      if (!Vertices.isOnEarth(coordinate(site, 0), coordinate(site, 1))) {
        throw new InputException(
            "site " + site + " has no valid longitude and latitude; give degrees, longitude first");
      }
    }
    Metric arcs = Metric.onSphere(degrees, Rule.EARTH_METRES, Rule.EARTH);
    return new Sites(
        metric.hasDwell() ? arcs.withDwell(metric::dwell) : arcs, 2, degrees, true, names, null);
  }

  /** Returns these sites with one name each. */
  public Sites withNames(List<String> siteNames) {
    if (siteNames.size() != size()) {
      throw new InputException(siteNames.size() + " names for " + size() + " sites; give one each");
    }
    return new Sites(metric, dimension, coordinates, geographic, List.copyOf(siteNames), network);
  }

  /**
   * Returns these sites with what a visit takes, as a distance: one value for all, or one each. The
   * distance between two sites then has half of the dwell at each, so that a cycle's length counts
   * each visit, and a latency lasts from the start of one visit to that of the next.
   *
   * @throws InputException if a value is negative or not finite
   */
  public Sites withDwell(double... dwell) {
    if (dwell.length != 1 && dwell.length != size()) {
      throw new InputException(
          dwell.length + " dwells for " + size() + " sites; give one, or one each");
    }
    for (double each : dwell) {
      if (!(each >= 0 && each <= MAX_MAGNITUDE)) {
        throw new InputException("a dwell is " + each + "; use values from 0 to 1e250");
      }
    }
    return new Sites(
        metric.withDwell(site -> dwell[site % dwell.length]),
        dimension,
        coordinates,
        geographic,
        names,
        network);
  }

  /** Returns what a visit to a site takes, as a distance. */
  public double dwell(int site) {
    return metric.dwell(Objects.checkIndex(site, size()));
  }

  /** Returns the number of sites. */
  public int size() {
    return metric.size();
  }

  /** Returns the number of coordinates of a site, which is 0 for a matrix or a graph. */
  public int dimension() {
    return dimension;
  }

  /** Returns one coordinate. Geographic sites have the longitude first. */
  public double coordinate(int site, int axis) {
    return coordinates[
        Objects.checkIndex(site, size()) * dimension + Objects.checkIndex(axis, dimension)];
  }

  /** Tells whether the coordinates are longitude and latitude. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Tells whether distances may differ by direction, as along one-way streets. */
  public boolean isDirected() {
    return metric.isDirected();
  }

  /**
   * Refuses directed distances on behalf of something that cannot take them.
   *
   * @hidden
   */
  public void requireSymmetric(String what) {
    if (isDirected()) {
      throw new InputException(
          what
              + " cannot take distances that differ by direction; use ReadOptions.withSymmetry(MAX, MEAN or MIN)");
    }
  }

  /** Returns the distance from one site to another, with half of the dwell at each. */
  public double distance(int a, int b) {
    return metric.distance(Objects.checkIndex(a, size()), Objects.checkIndex(b, size()));
  }

  /** Returns the names of the sites, or an empty list if they have none. */
  public List<String> names() {
    return names;
  }

  /**
   * Returns the sites on the way from one to another, both included. Only in a graph are there any
   * between.
   */
  public int[] route(int from, int to) {
    return network == null || from == to ? new int[] {from, to} : network.path(from, to);
  }

  /**
   * Returns the points of the line travelled from one site to another. On real ground it starts and
   * ends where the two are served from. Without coordinates it is empty.
   */
  public List<double[]> path(int from, int to) {
    List<double[]> ends =
        Stream.of(from, to)
            .map(site -> Indices.tabulate(dimension, axis -> coordinate(site, axis)))
            .toList();
    return metric.terrain().isPresent() ? metric.path(from, to) : dimension > 0 ? ends : List.of();
  }

  /**
   * Returns the edges of a graph as pairs of sites, or none if there are more than the most.
   *
   * @hidden
   */
  public List<int[]> edges(int most) {
    return network == null ? List.of() : network.edges(most);
  }

  /**
   * Returns the distances in the form that the other modules work on.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Metric metric() {
    return metric;
  }

  /**
   * Returns these sites under other distances.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Sites measuredBy(Metric other) {
    return new Sites(other, dimension, coordinates, geographic, names, null);
  }

  /**
   * Returns the sites at the given positions, renumbered from 0, with the same distances. Routes
   * are not kept.
   */
  public Sites subset(int[] sites) {
    List<String> picked =
        names.isEmpty() ? names : Arrays.stream(sites).mapToObj(names::get).toList();
    return new Sites(
        metric.subset(sites),
        dimension,
        Indices.pick(coordinates, dimension, sites),
        geographic,
        picked,
        null);
  }
}
