package patrol.geometry.ground.ways;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import patrol.geometry.InputException;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.index.Adjacency;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Network;
import patrol.geometry.metric.Terrain;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * The distances between all terminals of some {@link GroundGraph}, by one search from each, and
 * their paths.
 */
public final class ShortestPaths implements Terrain.Paths {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run ground.

  /** The most edges and access nodes that all searches may scan. That takes a few minutes. */
  private static final double MOST_SCANS = 1e11;

  /** Settling a node takes as long as so many of those. */
  private static final int SCANS_PER_NODE = 40;

  /** The searches of one task, and the side of the squares in which the table is mirrored. */
  private static final int BATCH = 32;

  private final GroundGraph graph;
  private final LocalPlane plane;
  private final Adjacency adjacency;
  private final double[] weights;
  private final Dijkstra forPaths;

  /** For each terminal the earlier ones that it reaches straight, once its distances are known. */
  private final BitSet[] inSight;

  public ShortestPaths(GroundGraph graph, LocalPlane plane) {
    this.graph = graph;
    this.plane = plane;
    checkWork(graph.terminals().size(), graph.nodes().size(), graph.edges().size());
    adjacency = new Adjacency(graph.nodes().size(), graph.edges());
    weights = weights(true);
    forPaths =
        new Dijkstra(
            graph.nodes().size(), adjacency, graph.barred().isEmpty() ? weights : weights(false));
    inSight = new BitSet[graph.terminals().size()];
  }

  /** Returns the length in each slot, for a search along the ways or against them. */
  private double[] weights(boolean along) {
    double[] lengths = new double[2 * graph.edges().size()];
    for (int node = 0; node < graph.nodes().size(); node++) {
      for (int slot = adjacency.first(node); slot < adjacency.first(node + 1); slot++) {
        int edge = adjacency.edge(slot);
        boolean isBarred =
            graph.barred().get(2 * edge + ((graph.edges().from(edge) == node) == along ? 0 : 1));
        lengths[slot] = isBarred ? Double.POSITIVE_INFINITY : graph.edges().weight(edge);
      }
    }
    return lengths;
  }

  public static void checkWork(int terminals, int nodes, double edges) {
    double each = 2 * edges + (double) SCANS_PER_NODE * nodes;
    if (terminals * each > MOST_SCANS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "this ground has %,d junctions or corners and %,.0f ways between them, which allows %,.0f sites, and there are %,d; use fewer, or clip or simplify the ground",
              nodes,
              edges,
              Math.floor(MOST_SCANS / each),
              terminals));
    }
  }

  public double[][] distances(Execution execution) {
    int terminals = graph.terminals().size();
    Metric straight = plane.measure(graph.terminals());
    int[] firstTerminal = Indices.filled(graph.nodes().size(), terminals);
    for (int terminal = terminals - 1; terminal >= 0; terminal--) {
      for (int accessNode : graph.accessNodes().get(terminal).nodes()) {
        firstTerminal[accessNode] = terminal;
      }
    }
    double[][] table = new double[terminals][];
    int batches = (terminals + BATCH - 1) / BATCH;
    execution.forEach(
        batches,
        batch -> {
          Dijkstra search = new Dijkstra(graph.nodes().size(), adjacency, weights);
          for (int terminal = batch * BATCH;
              terminal < Math.min(terminals, (batch + 1) * BATCH);
              terminal++) {
            table[terminal] = row(terminal, search, firstTerminal, straight);
          }
        });
    execution.forEach(
        graph.barred().isEmpty() ? batches : 0,
        batch -> {
          for (int later = batch * BATCH; later < terminals; later++) {
            for (int terminal = batch * BATCH;
                terminal < Math.min(later, (batch + 1) * BATCH);
                terminal++) {
              table[terminal][later] = table[later][terminal];
            }
          }
        });
    // One-way edges that no shortest path takes leave the two directions equal but for rounding.
    boolean nearlyEqual =
        !graph.barred().isEmpty()
            && IntStream.range(0, terminals)
                .allMatch(
                    a ->
                        IntStream.range(0, a)
                            .allMatch(
                                b -> Math.abs(table[a][b] - table[b][a]) <= 1e-14 * table[a][b]));
    return nearlyEqual ? Network.bothWays(table, true) : table;
  }

  /**
   * Fills in the distances to the earlier terminals or, with one-way edges, to all. The search ends
   * at the last of their access nodes.
   */
  private double[] row(int terminal, Dijkstra search, int[] firstTerminal, Metric straight) {
    int others = graph.barred().isEmpty() ? terminal : straight.size();
    int wanted = 0;
    for (int first : firstTerminal) {
      wanted += first < others ? 1 : 0;
    }
    search.start(graph.accessNodes().get(terminal));
    while (wanted > 0) {
      int node = search.next();
      wanted = node == Dijkstra.NONE ? 0 : firstTerminal[node] < others ? wanted - 1 : wanted;
    }
    inSight[terminal] = new BitSet();
    Arrays.stream(graph.inSight().apply(terminal)).forEach(inSight[terminal]::set);
    double[] row = new double[straight.size()];
    for (int other = 0; other < others; other++) {
      // Rounding must not put a way below the straight line, by which searches prune.
      row[other] =
          Math.max(
              straight.distance(terminal, other),
              inSight[terminal].get(other) ? 0 : through(graph.accessNodes().get(other), search));
      if (row[other] == Double.POSITIVE_INFINITY) {
        throw new IllegalStateException("no way was found between two points of connected ground");
      }
    }
    return row;
  }

  private static double through(GroundGraph.AccessNodes accessNodes, Dijkstra search) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < accessNodes.nodes().length; i++) {
      double length = search.length(accessNodes.nodes()[i]) + accessNodes.lengths()[i];
      least = length < least ? length : least;
    }
    return least;
  }

  @Override
  public synchronized List<double[]> between(int from, int to) {
    CoordinateList path = new CoordinateList();
    path.add(graph.terminals().get(from), false);
    int node =
        from == to || inSight[Math.max(from, to)].get(Math.min(from, to))
            ? Dijkstra.NONE
            : bestAccess(graph.accessNodes().get(from), graph.accessNodes().get(to));
    while (node != Dijkstra.NONE) {
      path.add(graph.nodes().get(node), false);
      int edge = forPaths.lastEdge(node);
      if (edge == Dijkstra.NONE) {
        break;
      }
      boolean forwards = graph.edges().from(edge) == node;
      path.add(graph.bends().apply(edge).toArray(Coordinate[]::new), false, forwards);
      node = forwards ? graph.edges().to(edge) : graph.edges().from(edge);
    }
    path.add(graph.terminals().get(to), path.size() == 1);
    return plane.restore(path.toCoordinateArray());
  }

  /** Searches from some access nodes, and returns the best way out among some others. */
  private int bestAccess(GroundGraph.AccessNodes exits, GroundGraph.AccessNodes start) {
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
