package patrol.geometry.ground.ways;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import patrol.geometry.InputException;
import patrol.geometry.ground.plane.Chart;
import patrol.geometry.index.Adjacency;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Terrain;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * The distances between all spots of some {@link Ways}, by one search from each, and their paths.
 */
public final class WayTable implements Terrain.Paths {
  /** The most edges and doors that all searches may scan. That takes a few minutes. */
  private static final double MOST_SCANS = 1e11;

  /** Settling a node takes as long as so many of those. */
  private static final int SCANS_PER_NODE = 40;

  /** The searches of one task, and the side of the squares in which the table is mirrored. */
  private static final int BATCH = 32;

  private final Ways ways;
  private final Chart chart;
  private final Adjacency graph;
  private final double[] weights;
  private final Dijkstra forPaths;

  /** For each spot the earlier ones that it reaches straight, once its distances are known. */
  private final BitSet[] inSight;

  public WayTable(Ways ways, Chart chart) {
    this.ways = ways;
    this.chart = chart;
    checkWork(ways.spots().size(), ways.nodes().size(), ways.edges().size());
    graph = new Adjacency(ways.nodes().size(), ways.edges());
    weights = new double[2 * ways.edges().size()];
    Arrays.setAll(weights, slot -> ways.edges().weight(graph.edge(slot)));
    forPaths = new Dijkstra(ways.nodes().size(), graph, weights);
    inSight = new BitSet[ways.spots().size()];
  }

  public static void checkWork(int spots, int nodes, double edges) {
    double each = 2 * edges + (double) SCANS_PER_NODE * nodes;
    if (spots * each > MOST_SCANS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "this ground has %,d junctions or corners and %,.0f ways between them, which allows %,.0f sites, and there are %,d; use fewer, or clip or simplify the ground",
              nodes,
              edges,
              Math.floor(MOST_SCANS / each),
              spots));
    }
  }

  public double[][] distances(Execution execution) {
    int spots = ways.spots().size();
    Metric straight = chart.measure(ways.spots());
    int[] firstSpot = Indices.filled(ways.nodes().size(), spots);
    for (int spot = spots - 1; spot >= 0; spot--) {
      for (int door : ways.doors().get(spot).nodes()) {
        firstSpot[door] = spot;
      }
    }
    double[][] table = new double[spots][];
    int batches = (spots + BATCH - 1) / BATCH;
    execution.forEach(
        batches,
        batch -> {
          Dijkstra search = new Dijkstra(ways.nodes().size(), graph, weights);
          for (int spot = batch * BATCH; spot < Math.min(spots, (batch + 1) * BATCH); spot++) {
            table[spot] = row(spot, search, firstSpot, straight);
          }
        });
    execution.forEach(
        batches,
        batch -> {
          for (int later = batch * BATCH; later < spots; later++) {
            for (int spot = batch * BATCH; spot < Math.min(later, (batch + 1) * BATCH); spot++) {
              table[spot][later] = table[later][spot];
            }
          }
        });
    return table;
  }

  /** Fills in the distances to the earlier spots, so the search ends at the last of their doors. */
  private double[] row(int spot, Dijkstra search, int[] firstSpot, Metric straight) {
    int wanted = 0;
    for (int first : firstSpot) {
      wanted += first < spot ? 1 : 0;
    }
    search.start(ways.doors().get(spot));
    while (wanted > 0) {
      int node = search.next();
      wanted = node == Dijkstra.NONE ? 0 : firstSpot[node] < spot ? wanted - 1 : wanted;
    }
    inSight[spot] = new BitSet();
    Arrays.stream(ways.inSight().apply(spot)).forEach(inSight[spot]::set);
    double[] row = new double[straight.size()];
    for (int other = 0; other < spot; other++) {
      // Rounding must not put a way below the straight line, by which searches prune.
      row[other] =
          Math.max(
              straight.distance(spot, other),
              inSight[spot].get(other) ? 0 : through(ways.doors().get(other), search));
      if (row[other] == Double.POSITIVE_INFINITY) {
        throw new IllegalStateException("no way was found between two spots of connected ground");
      }
    }
    return row;
  }

  private static double through(Ways.Doors doors, Dijkstra search) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < doors.nodes().length; i++) {
      double length = search.length(doors.nodes()[i]) + doors.lengths()[i];
      least = length < least ? length : least;
    }
    return least;
  }

  @Override
  public synchronized List<double[]> between(int from, int to) {
    CoordinateList path = new CoordinateList();
    path.add(ways.spots().get(from), false);
    int node =
        from == to || inSight[Math.max(from, to)].get(Math.min(from, to))
            ? Dijkstra.NONE
            : bestDoor(ways.doors().get(from), ways.doors().get(to));
    while (node != Dijkstra.NONE) {
      path.add(ways.nodes().get(node), false);
      int edge = forPaths.lastEdge(node);
      if (edge == Dijkstra.NONE) {
        break;
      }
      boolean forwards = ways.edges().from(edge) == node;
      path.add(ways.bends().apply(edge).toArray(Coordinate[]::new), false, forwards);
      node = forwards ? ways.edges().to(edge) : ways.edges().from(edge);
    }
    path.add(ways.spots().get(to), path.size() == 1);
    return chart.restore(path.toCoordinateArray());
  }

  /** Searches from some doors, and returns the best way out among some others. */
  private int bestDoor(Ways.Doors exits, Ways.Doors start) {
    Int2DoubleOpenHashMap beyond = new Int2DoubleOpenHashMap(exits.nodes(), exits.lengths());
    beyond.defaultReturnValue(Double.POSITIVE_INFINITY);
    int best = Dijkstra.NONE;
    double least = Double.POSITIVE_INFINITY;
    forPaths.start(start);
    for (int node = forPaths.next();
        node != Dijkstra.NONE && forPaths.length(node) < least;
        node = forPaths.next()) {
      if (forPaths.length(node) + beyond.get(node) < least) {
        least = forPaths.length(node) + beyond.get(node);
        best = node;
      }
    }
    return best;
  }
}
