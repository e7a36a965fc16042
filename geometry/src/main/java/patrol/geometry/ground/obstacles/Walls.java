package patrol.geometry.ground.obstacles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.ground.plane.ShapeParts;

/**
 * The boundary of some free space, and which segments stay within it. All tests are JTS's robust
 * orientation of three points, so grazing a wall or a corner needs no tolerance. Immutable.
 */
final class Walls {

  /** How many times a point that rounding left in an obstacle is pushed, each time twice as far. */
  private static final int NUDGES = 12;

  /** The free angle at a vertex, counterclockwise from one neighbour to another. */
  private record Wedge(Coordinate apex, Coordinate first, Coordinate last) {
    boolean isReflex() {
      return side(apex, first, last) < 0;
    }

    boolean holds(Coordinate point) {
      boolean afterFirst = side(apex, first, point) >= 0;
      boolean beforeLast = side(apex, last, point) <= 0;
      return isReflex() ? afterFirst || beforeLast : afterFirst && beforeLast;
    }
  }

  /** A vertex. It has several wedges where obstacles touch. */
  static final class Corner {
    final Coordinate point;
    private final List<Wedge> wedges = new ArrayList<>(1);
    private boolean bends;

    private Corner(Coordinate point) {
      this.point = point;
    }

    private boolean opensTo(Coordinate other) {
      return other.equals2D(point) || wedges.stream().anyMatch(wedge -> wedge.holds(other));
    }

    /**
     * Tells whether the line from a point only grazes the obstacle here, as a shortest path that
     * bends must.
     */
    boolean isTangent(Coordinate other) {
      Wedge wedge = wedges.get(0);
      return wedges.size() > 1
          || side(point, wedge.first, other) * side(point, wedge.last, other) >= 0;
    }

    /**
     * Returns the neighbours between which the obstacle lies, counterclockwise, if there is just
     * one.
     */
    Optional<LineSegment> cone() {
      return wedges.size() > 1
          ? Optional.empty()
          : Optional.of(new LineSegment(wedges.get(0).last, wedges.get(0).first));
    }
  }

  /** Each has the free space on its left. */
  private final List<LineSegment> walls = new ArrayList<>();

  private final List<Corner> starts = new ArrayList<>();
  final BoxTree tree;
  private final IndexedPointInAreaLocator locator;

  Walls(Geometry free) {
    locator = new IndexedPointInAreaLocator(free);
    for (List<Coordinate[]> rings : ShapeParts.of(free).polygons()) {
      for (int at = 0; at < rings.size(); at++) {
        Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(rings.get(at));
        int turn = Orientation.isCCW(ring) == (at == 0) ? 0 : 1;
        for (int i = 1; i < ring.length; i++) {
          walls.add(new LineSegment(ring[i - 1 + turn], ring[i - turn]));
        }
      }
    }
    Map<Coordinate, List<Coordinate>> arrivals =
        walls.stream()
            .collect(
                Collectors.groupingBy(
                    wall -> wall.p1, Collectors.mapping(wall -> wall.p0, Collectors.toList())));
    Map<Coordinate, Corner> corners = new HashMap<>();
    for (LineSegment wall : walls) {
      Corner corner = corners.computeIfAbsent(wall.p0, Corner::new);
      Wedge wedge =
          Objects.requireNonNull(arrivals.get(wall.p0)).stream()
              .map(last -> new Wedge(wall.p0, wall.p1, last))
              .reduce((a, b) -> a.holds(b.last) ? b : a)
              .orElseThrow();
      corner.wedges.add(wedge);
      corner.bends = corner.wedges.size() > 1 || wedge.isReflex();
      starts.add(corner);
    }
    tree = new BoxTree(walls);
  }

  /** Returns 1 if a point is left of the line from a to b, -1 if it is right of it, and else 0. */
  static int side(Coordinate a, Coordinate b, Coordinate point) {
    double first = (b.x - a.x) * (point.y - a.y);
    double second = (b.y - a.y) * (point.x - a.x);
    // JTS has such a filter too, with more branches.
    return Math.abs(first - second) > 1e-14 * (Math.abs(first) + Math.abs(second))
        ? (first > second ? 1 : -1)
        : CGAlgorithmsDD.orientationIndex(a.x, a.y, b.x, b.y, point.x, point.y);
  }

  /** Returns the vertices at which a shortest path can bend. */
  List<Corner> corners() {
    return starts.stream().filter(corner -> corner.bends).distinct().toList();
  }

  /** Returns the nearest point of the free space. */
  Coordinate nearest(Coordinate point) {
    if (locator.locate(point) != Location.EXTERIOR) {
      return point;
    }
    LineSegment wall = walls.get(tree.nearest(point, any -> true));
    Coordinate foot = wall.closestPoint(point);
    double step =
        Math.ulp(Math.max(Math.abs(foot.x), Math.abs(foot.y)) + wall.getLength())
            / wall.getLength();
    for (int nudge = 0; nudge < NUDGES; nudge++) {
      double push = step * ((1 << nudge) - 1);
      Coordinate moved =
          new Coordinate(
              foot.x - push * (wall.p1.y - wall.p0.y), foot.y + push * (wall.p1.x - wall.p0.x));
      if (locator.locate(moved) != Location.EXTERIOR) {
        return moved;
      }
    }
    // The free space is a sliver here.
    return foot.distance(wall.p0) < foot.distance(wall.p1) ? wall.p0 : wall.p1;
  }

  LineSegment get(int wall) {
    return walls.get(wall);
  }

  /**
   * Tells whether the segment between two free points enters an obstacle at a wall or its start. A
   * corner on the segment counts too, as the way by it is the same.
   */
  boolean blocks(int wall, Coordinate from, Coordinate to) {
    LineSegment it = walls.get(wall);
    int start = side(from, to, it.p0);
    if (start == 0) {
      // Every vertex is the start of a wall, so the ends need no look.
      Corner corner = starts.get(wall);
      boolean passed = corner.bends && !it.p0.equals2D(from) && !it.p0.equals2D(to);
      return Envelope.intersects(from, to, it.p0)
          && (passed || !corner.opensTo(from) || !corner.opensTo(to));
    }
    if (start != -side(from, to, it.p1)) {
      return false;
    }
    int fromSide = side(it.p0, it.p1, from);
    int toSide = side(it.p0, it.p1, to);
    return fromSide != toSide && fromSide + toSide <= 0;
  }
}
