package patrol.geometry.ground.roads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.ways.GroundGraph;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * The ways along roads. Dead ends without a site are dropped, and each stretch between junctions
 * and sites is one edge.
 */
public final class RoadGraph {
  private final List<Coordinate> points;
  private final List<Coordinate> terminals;
  private final int[] terminalOfSite;
  private final List<GroundGraph.AccessNodes> accessNodes;
  private final Edges edges = new Edges();
  private final BitSet barred = new BitSet();

  /** The points inside all edges, and where those of each begin. */
  private final List<Coordinate> bends = new ArrayList<>();

  private final IntArrayList firstBend = IntArrayList.of(0);

  /** Takes the vertex of each site. They must all be connected. */
  public RoadGraph(RoadMap map, int[] served, LocalPlane plane) {
    Adjacency roads = new Adjacency(map.vertices.size(), map.segments());
    boolean[] serves = new boolean[map.vertices.size()];
    Indices.mark(serves, served, true);
    int[] degree = degrees(roads, serves);
    int[] kept = Indices.where(serves.length, vertex -> serves[vertex] || degree[vertex] > 2);
    int[] vertexOf =
        Indices.pick(
            kept, BoxTree.ofPoints(Arrays.stream(kept).mapToObj(map.vertices::get).toList()).order);
    int[] nodeOf = Indices.filled(serves.length, -1);
    IntStream.range(0, kept.length).forEach(node -> nodeOf[vertexOf[node]] = node);
    points = Arrays.stream(vertexOf).mapToObj(map.vertices::get).toList();
    Metric metric = plane.measure(map.vertices);
    for (int start : vertexOf) {
      for (int slot = roads.first(start); slot < roads.first(start + 1); slot++) {
        IntArrayList stretch = IntArrayList.of(start);
        boolean there = true;
        boolean back = true;
        for (int step = slot; step >= 0; ) {
          there &= map.leadsFrom(roads.edge(step), stretch.topInt());
          stretch.push(roads.other(step));
          back &= map.leadsFrom(roads.edge(step), stretch.topInt());
          step =
              nodeOf[stretch.topInt()] >= 0 || degree[stretch.topInt()] != 2
                  ? -1
                  : IntStream.range(
                          roads.first(stretch.topInt()), roads.first(stretch.topInt() + 1))
                      .filter(
                          next ->
                              roads.other(next) != stretch.peekInt(1)
                                  && degree[roads.other(next)] > 0)
                      .findFirst()
                      .orElseThrow();
        }
        if (nodeOf[stretch.topInt()] > nodeOf[start]) {
          barred.set(2 * edges.size(), !there);
          barred.set(2 * edges.size() + 1, !back);
          // The sum of a stream is compensated.
          edges.add(
              nodeOf[start],
              nodeOf[stretch.topInt()],
              IntStream.range(1, stretch.size())
                  .mapToDouble(i -> metric.distance(stretch.getInt(i - 1), stretch.getInt(i)))
                  .sum());
          stretch
              .subList(1, stretch.size() - 1)
              .forEach((int vertex) -> bends.add(map.vertices.get(vertex)));
          firstBend.add(bends.size());
        }
      }
    }
    int[] nodes = Arrays.stream(served).map(vertex -> nodeOf[vertex]).distinct().sorted().toArray();
    terminals = Arrays.stream(nodes).mapToObj(points::get).toList();
    accessNodes =
        Arrays.stream(nodes)
            .mapToObj(node -> new GroundGraph.AccessNodes(new int[] {node}, new double[1]))
            .toList();
    terminalOfSite =
        Arrays.stream(served).map(vertex -> Arrays.binarySearch(nodes, nodeOf[vertex])).toArray();
  }

  /** Returns the degrees once the dead ends without a site are gone. Their vertices have 0. */
  private static int[] degrees(Adjacency roads, boolean[] serves) {
    int[] degree = new int[serves.length];
    Arrays.setAll(degree, vertex -> roads.first(vertex + 1) - roads.first(vertex));
    for (int vertex = 0; vertex < degree.length; vertex++) {
      for (int tip = vertex; degree[tip] == 1 && !serves[tip]; ) {
        degree[tip] = 0;
        tip =
            IntStream.range(roads.first(tip), roads.first(tip + 1))
                .map(roads::other)
                .filter(next -> degree[next] > 0)
                .findFirst()
                .orElseThrow();
        degree[tip]--;
      }
    }
    return degree;
  }

  public GroundGraph graph() {
    return new GroundGraph(
        terminals,
        terminalOfSite,
        accessNodes,
        terminal -> new int[0],
        points,
        edges,
        barred,
        edge -> bends.subList(firstBend.getInt(edge), firstBend.getInt(edge + 1)));
  }
}
