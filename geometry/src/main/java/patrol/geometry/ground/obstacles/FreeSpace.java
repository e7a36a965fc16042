package patrol.geometry.ground.obstacles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.plane.ShapeParts;
import patrol.geometry.work.DisjointSets;

/**
 * Where robots may be: the allowed area less the obstacles, as closed polygons. A fence is made a
 * polygon of next to no width, so that it has two sides and seals what it touches. Its corners are
 * then {@link #anchor anchored} to the line again, so that the width is in no length.
 */
public final class FreeSpace {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run ground.

  /** Half the width of a fence, in tolerances of the snapping. */
  private static final double FENCE = 100;

  /** A corner of a fence is within this many half widths of its vertex. */
  private static final int MITRE = 2;

  /**
   * The edges of a quarter circle of a clearance at most. More fit the circle closer, and add
   * corners to search.
   */
  private static final int MOST_STEPS = 32;

  /** The edges of such a quarter circle where there are very many corners. */
  private static final int LEAST_STEPS = 4;

  /**
   * Between those, the edges of a quarter circle times the corners, which bounds the corners that
   * are added.
   */
  private static final int CORNER_STEPS = 40_000;

  /** The obstacles' polygons and fences, valid and without any clearance. */
  public final ShapeParts obstacles;

  /** The edge of the allowed area, if one was given. */
  public final List<Coordinate[]> edge;

  private final double fenceWidth;
  private final List<Coordinate> posts;
  private final BoxTree postTree;
  private final List<Polygon> pieces;

  /** Takes shapes in the plane, and a box around them and the sites. */
  public FreeSpace(ShapeParts given, ShapeParts within, double clearance, Envelope box) {
    Envelope world = box.copy();
    world.expandBy(box.getDiameter() + 4 * clearance + Double.MIN_NORMAL);
    fenceWidth = FENCE * LocalPlane.tolerance(box);
    obstacles = ShapeParts.of(ShapeParts.FACTORY.buildGeometry(shapes(given).toList()));
    posts = clearance > 0 ? List.of() : obstacles.lines().stream().flatMap(Arrays::stream).toList();
    postTree = BoxTree.ofPoints(posts);
    long corners = given.vertices().count() + within.vertices().count();
    BufferParameters round =
        new BufferParameters(
            (int) Math.max(LEAST_STEPS, Math.min(MOST_STEPS, CORNER_STEPS / Math.max(1, corners))));
    round.setSimplifyFactor(0);
    // JTS lays chords inside the circle, each over at most 1.5 steps.
    double kept = clearance / Math.cos(0.75 * Math.PI / 2 / round.getQuadrantSegments());
    BufferParameters thin =
        new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, MITRE);
    Geometry blocked =
        union(
            shapes(obstacles)
                .map(
                    shape ->
                        clearance > 0
                            ? BufferOp.bufferOp(shape, Math.max(kept, fenceWidth), round)
                            : shape instanceof LineString
                                ? BufferOp.bufferOp(shape, fenceWidth, thin)
                                : shape));
    Geometry area =
        within.polygons().isEmpty() ? ShapeParts.FACTORY.toGeometry(world) : union(shapes(within));
    edge = within.polygons().isEmpty() ? List.of() : ShapeParts.of(area).all().toList();
    Geometry allowed =
        clearance > 0 && !edge.isEmpty() ? BufferOp.bufferOp(area, -kept, round) : area;
    pieces =
        ShapeParts.of(OverlayNGRobust.overlay(allowed, blocked, OverlayNG.DIFFERENCE))
            .polygons()
            .stream()
            .map(ShapeParts::polygon)
            .toList();
  }

  /** Returns valid shapes. A polygon without an area becomes a line, or a point. */
  private static Stream<Geometry> shapes(ShapeParts parts) {
    return parts
        .shapes()
        .map(
            shape -> {
              GeometryFixer fixer = new GeometryFixer(shape);
              fixer.setKeepCollapsed(true);
              return shape.isValid() ? shape : fixer.getResult();
            });
  }

  private static Geometry union(Stream<Geometry> shapes) {
    List<Geometry> areas = shapes.filter(shape -> shape.getDimension() == 2).toList();
    return areas.isEmpty() ? ShapeParts.FACTORY.createPolygon() : OverlayNGRobust.union(areas);
  }

  public boolean isEmpty() {
    return pieces.isEmpty();
  }

  /** Returns the greatest move that is only due to the width of a fence. */
  double slack() {
    return (MITRE + 1) * fenceWidth;
  }

  /** Returns the point that a corner stands for. */
  Coordinate anchor(Coordinate corner) {
    Coordinate post = posts.isEmpty() ? corner : posts.get(postTree.nearest(corner, any -> true));
    return post.distance(corner) <= slack() ? post : corner;
  }

  /**
   * Returns the connected part with the most sites, and of those the largest. Pieces connect where
   * they touch.
   */
  Geometry mainPart(List<Coordinate> sites) {
    DisjointSets parts = new DisjointSets(pieces.size());
    Map<Coordinate, Integer> owners = new HashMap<>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (Coordinate vertex : pieces.get(piece).getCoordinates()) {
        owners.putIfAbsent(vertex, piece);
        parts.union(piece, owners.getOrDefault(vertex, piece));
      }
    }
    BoxTree tree = BoxTree.ofPoints(sites);
    long[] held = new long[pieces.size()];
    double[] area = new double[pieces.size()];
    for (int piece = 0; piece < pieces.size(); piece++) {
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(pieces.get(piece));
      Envelope box = pieces.get(piece).getEnvelopeInternal();
      held[parts.find(piece)] +=
          tree.near(
                  new Coordinate(box.getMinX(), box.getMinY()),
                  new Coordinate(box.getMaxX(), box.getMaxY()),
                  0)
              .intStream()
              .filter(site -> locator.locate(sites.get(site)) != Location.EXTERIOR)
              .count();
      area[parts.find(piece)] += pieces.get(piece).getArea();
    }
    int main =
        IntStream.range(0, held.length)
            .boxed()
            .max(
                Comparator.<Integer>comparingLong(part -> held[part])
                    .thenComparingDouble(part -> area[part]))
            .orElseThrow();
    return ShapeParts.FACTORY.createMultiPolygon(
        IntStream.range(0, held.length)
            .filter(piece -> parts.find(piece) == main)
            .mapToObj(pieces::get)
            .toArray(Polygon[]::new));
  }
}
