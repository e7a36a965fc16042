package patrol.geometry.ground.obstacles;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import patrol.geometry.InputException;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.ways.GroundGraph;
import patrol.geometry.ground.ways.ShortestPaths;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * The ways among obstacles. A shortest path bends only at corners that point into the free space,
 * and meets each along a tangent (Lozano-Pérez and Wesley, 1979), so those are the nodes and edges.
 */
public final class VisibilityGraph {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run ground.

  /** The lines of sight at most. Each takes about 60 bytes. */
  private static final int MOST_LINES = 30_000_000;

  /** The corners and the terminals from which the lines of sight are estimated. */
  private static final int SAMPLE = 200;

  /** The corners that one task looks from: enough to outweigh handing the task out. */
  private static final int BATCH = 256;

  private final Walls walls;
  private final List<Walls.Corner> corners;
  private final List<Coordinate> anchors;

  /** Where the terminals look from, which beside a fence is a hair from where they are. */
  private final List<Coordinate> eyes;

  private final List<Coordinate> terminals;
  private final int[] terminalOfSite;
  private final BoxTree toCorners;
  private final BoxTree toTerminals;
  private final Edges edges = new Edges();
  private final List<GroundGraph.AccessNodes> accessNodes;

  public VisibilityGraph(
      FreeSpace space, List<Coordinate> sites, LocalPlane plane, Execution execution) {
    walls = new Walls(space.mainPart(sites));
    corners = inSpatialOrder(walls.corners(), corner -> corner.point);
    anchors = corners.stream().map(corner -> space.anchor(corner.point)).toList();
    List<Coordinate> places = inSpatialOrder(sites.stream().distinct().toList(), site -> site);
    eyes = places.stream().map(walls::nearest).toList();
    terminals =
        IntStream.range(0, places.size())
            .mapToObj(
                at ->
                    places.get(at).distance(eyes.get(at)) <= space.slack()
                        ? places.get(at)
                        : space.anchor(eyes.get(at)))
            .toList();
    Object2IntOpenHashMap<Coordinate> number =
        new Object2IntOpenHashMap<>(
            places.toArray(Coordinate[]::new), Indices.identity(places.size()));
    terminalOfSite = sites.stream().mapToInt(number::getInt).toArray();
    toCorners = BoxTree.ofPoints(corners.stream().map(corner -> corner.point).toList());
    toTerminals = BoxTree.ofPoints(eyes);
    checkSize(
        estimate(corners.size(), this::tangents),
        estimate(terminals.size(), this::tangentsOfTerminal));
    Metric metric = plane.measure(Stream.concat(anchors.stream(), terminals.stream()).toList());
    execution
        .map(
            (corners.size() + BATCH - 1) / BATCH,
            batch -> {
              Edges some = new Edges();
              for (int corner = batch * BATCH;
                  corner < Math.min(corners.size(), (batch + 1) * BATCH);
                  corner++) {
                for (int other : tangents(corner)) {
                  some.add(corner, other, metric.distance(corner, other));
                }
              }
              return some;
            })
        .forEach(edges::addAll);
    accessNodes =
        execution.map(
            terminals.size(),
            terminal -> {
              int[] seen = tangentsOfTerminal(terminal);
              return new GroundGraph.AccessNodes(
                  seen,
                  Arrays.stream(seen)
                      .mapToDouble(corner -> metric.distance(corners.size() + terminal, corner))
                      .toArray());
            });
  }

  private static <T> List<T> inSpatialOrder(List<T> items, Function<T, Coordinate> point) {
    return Arrays.stream(BoxTree.ofPoints(items.stream().map(point).toList()).order)
        .mapToObj(items::get)
        .toList();
  }

  private int[] tangents(int corner) {
    Walls.Corner own = corners.get(corner);
    return DepthBuffer.above(walls, own)
        .seen(
            toCorners,
            number -> {
              Walls.Corner other = corners.get(number);
              boolean above =
                  other.point.y > own.point.y
                      || (other.point.y == own.point.y && other.point.x > own.point.x);
              return above && other.isTangent(own.point) && own.isTangent(other.point);
            });
  }

  private int[] tangentsOfTerminal(int terminal) {
    Coordinate eye = eyes.get(terminal);
    return DepthBuffer.around(walls, eye)
        .seen(toCorners, other -> corners.get(other).isTangent(eye));
  }

  private static double estimate(int count, IntFunction<int[]> lines) {
    return count
        * IntStream.iterate(0, at -> at < count, at -> at + 1 + count / SAMPLE)
            .map(at -> lines.apply(at).length)
            .average()
            .orElse(0);
  }

  private void checkSize(double amongCorners, double fromTerminals) {
    if (amongCorners + fromTerminals > MOST_LINES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the corners and sites have about %,.0f million lines of sight, and the limit is %d million; clip, merge or simplify the obstacles",
              (amongCorners + fromTerminals) / 1e6,
              MOST_LINES / 1_000_000));
    }
    ShortestPaths.checkWork(terminals.size(), corners.size(), amongCorners + fromTerminals / 4);
  }

  public GroundGraph graph() {
    return new GroundGraph(
        terminals,
        terminalOfSite,
        accessNodes,
        this::inSight,
        anchors,
        edges,
        new BitSet(),
        edge -> List.of());
  }

  private int[] inSight(int terminal) {
    return DepthBuffer.around(walls, eyes.get(terminal))
        .seen(toTerminals, other -> other < terminal);
  }
}
