package patrol.geometry.ground.obstacles;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import patrol.geometry.ground.plane.BoxTree;

/**
 * What can be seen from one free point. The directions are cut into sectors. Walls are met from
 * near to far, and once they span a sector they hide all beyond, so a look takes time about linear
 * in what is in sight. The sectors only rule out, with room for rounding: a point that is left is
 * tested against the walls of its sector by {@link Walls#blocks}.
 */
final class DepthBuffer {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run ground.

  /** More sectors hide points sooner, and take longer to clear for each look. */
  private static final int SECTORS = 1024;

  /** Far above the rounding of a direction, in sectors, and of a squared distance, as a share. */
  private static final double ROOM = 1e-9;

  private final Walls walls;
  private final Coordinate eye;

  /** The square of the distance beyond which nothing in each sector is wanted. */
  private final double[] depth = new double[SECTORS];

  /** The 64ths of each sector that walls span, and the square of the farthest of those. */
  private final long[] spanned = new long[SECTORS];

  private final double[] farthest = new double[SECTORS];

  /**
   * A wall within a sector: its directions there, the squares of its distances, and the next wall.
   */
  private record Met(
      int wall, double from, double to, double near, double far, @Nullable Met next) {}

  private final @Nullable Met[] met = new Met[SECTORS];

  /** The walls that the eye is on, which lie in no one direction. */
  private final IntArrayList touching = new IntArrayList();

  private DepthBuffer(Walls walls, Coordinate eye) {
    this.walls = walls;
    this.eye = eye;
    Arrays.fill(depth, Double.POSITIVE_INFINITY);
  }

  static DepthBuffer around(Walls walls, Coordinate eye) {
    DepthBuffer depthBuffer = new DepthBuffer(walls, eye);
    depthBuffer.meet(1);
    return depthBuffer;
  }

  /** Looks only along a corner's tangents, and not down, as a line is found from its lower end. */
  static DepthBuffer above(Walls walls, Walls.Corner corner) {
    DepthBuffer depthBuffer = new DepthBuffer(walls, corner.point);
    depthBuffer.ignore(SECTORS / 2.0, SECTORS / 2.0);
    corner
        .cone()
        .ifPresent(
            sides -> {
              double from = depthBuffer.direction(sides.p0);
              depthBuffer.ignore(from, span(from, depthBuffer.direction(sides.p1)));
              depthBuffer.ignore(from + SECTORS / 2.0, span(from, depthBuffer.direction(sides.p1)));
            });
    depthBuffer.meet(1);
    return depthBuffer;
  }

  private double squareTo(Coordinate point) {
    return (point.x - eye.x) * (point.x - eye.x) + (point.y - eye.y) * (point.y - eye.y);
  }

  private double direction(Coordinate point) {
    return direction(point.x, point.y);
  }

  /**
   * Returns a measure of angle from 0 to the sectors, in which opposite directions are half apart.
   */
  private double direction(double atX, double atY) {
    double x = atX - eye.x;
    double y = atY - eye.y;
    double rise = y / (Math.abs(x) + Math.abs(y));
    return SECTORS / 4.0 * (x < 0 ? 2 - rise : y < 0 ? 4 + rise : rise);
  }

  /** Returns the turn from one direction to another, which is known to be at most half a circle. */
  private static double span(double from, double to) {
    double turn = to < from ? to - from + SECTORS : to - from;
    return turn > 0.75 * SECTORS ? 0 : turn;
  }

  private static int first(double from) {
    return (int) Math.floor(from - ROOM);
  }

  private static int wrapped(int sector) {
    return sector & (SECTORS - 1);
  }

  private void ignore(double from, double span) {
    for (int sector = first(from); sector < from + span; sector++) {
      cover(wrapped(sector), from - sector, from + span - sector, -1);
    }
  }

  /** Hides what lies beyond a distance in a part of a sector, which runs from 0 to 1. */
  private void cover(int sector, double from, double to, double square) {
    int low = from < -ROOM ? 0 : 1 + (int) (Long.SIZE * (from + ROOM));
    int high = to > 1 + ROOM ? Long.SIZE : (int) (Long.SIZE * (to - ROOM));
    long part = low < high ? -1L << low & -1L >>> (Long.SIZE - high) : 0;
    if ((part & ~spanned[sector]) != 0) {
      spanned[sector] |= part;
      farthest[sector] = square > farthest[sector] ? square : farthest[sector];
    }
    double beyond = part == -1 ? square : spanned[sector] == -1 ? farthest[sector] : depth[sector];
    depth[sector] = beyond < depth[sector] ? beyond : depth[sector];
  }

  private boolean hides(BoxTree tree, int node) {
    double square = (1 - ROOM) * tree.squareTo(node, eye);
    if (square == 0) {
      return false;
    }
    // The two corners that bound a box as it is seen, clockwise and counterclockwise.
    Envelope box = tree.boxes[node];
    boolean left = eye.x < box.getMinX();
    boolean right = eye.x > box.getMaxX();
    boolean below = eye.y < box.getMinY();
    boolean above = eye.y > box.getMaxY();
    double from =
        direction(
            below || (right && !above) ? box.getMaxX() : box.getMinX(),
            right || (above && !left) ? box.getMaxY() : box.getMinY());
    double to =
        direction(
            above || (right && !below) ? box.getMaxX() : box.getMinX(),
            left || (above && !right) ? box.getMaxY() : box.getMinY());
    double end = from + span(from, to) + ROOM;
    for (int sector = first(from); sector <= end; sector++) {
      if (depth[wrapped(sector)] >= square) {
        return false;
      }
    }
    return true;
  }

  private void meet(int node) {
    BoxTree tree = walls.tree;
    if (hides(tree, node)) {
      return;
    }
    if (tree.isLeaf(node)) {
      double nearest = (1 - ROOM) * tree.squareTo(node, eye);
      for (int i = tree.from[node]; i < tree.to[node]; i++) {
        add(tree.order[i], nearest);
      }
    } else {
      int nearer =
          2 * node + (tree.squareTo(2 * node, eye) <= tree.squareTo(2 * node + 1, eye) ? 0 : 1);
      meet(nearer);
      meet(nearer ^ 1);
    }
  }

  /**
   * A line of sight enters an obstacle by a wall that faces the eye, or else at the start of a
   * wall.
   */
  private void add(int number, double nearest) {
    LineSegment wall = walls.get(number);
    int side = Walls.side(wall.p0, wall.p1, eye);
    if (side == 0 && Envelope.intersects(wall.p0, wall.p1, eye)) {
      touching.add(number);
      if (wall.p0.equals2D(eye)) {
        return;
      }
    }
    double from = direction(wall.p0);
    double span = side > 0 ? span(from, direction(wall.p1)) : 0;
    double far = (1 + ROOM) * Math.max(squareTo(wall.p0), squareTo(wall.p1));
    for (int sector = first(from); sector <= from + span + ROOM; sector++) {
      int at = wrapped(sector);
      if (depth[at] >= nearest) {
        met[at] = new Met(number, from - sector, from + span - sector, nearest, far, met[at]);
        cover(at, from - sector, from + span - sector, far);
      }
    }
  }

  /** Returns the points of a tree that pass a test and are in sight. */
  int[] seen(BoxTree points, IntPredicate test) {
    IntArrayList seen = new IntArrayList();
    look(points, 1, test, seen);
    return seen.toIntArray();
  }

  private void look(BoxTree points, int node, IntPredicate test, IntArrayList seen) {
    if (hides(points, node)) {
      return;
    }
    if (!points.isLeaf(node)) {
      look(points, 2 * node, test, seen);
      look(points, 2 * node + 1, test, seen);
      return;
    }
    for (int i = points.from[node]; i < points.to[node]; i++) {
      int number = points.order[i];
      Coordinate point = points.segments.get(number).p0;
      if (point.equals2D(eye) ? test.test(number) : sees(point, number, test)) {
        seen.add(number);
      }
    }
  }

  private boolean sees(Coordinate point, int number, IntPredicate test) {
    double direction = direction(point);
    int sector = wrapped((int) direction);
    double share = direction - (int) direction;
    double square = squareTo(point);
    if (square > depth[sector] || !test.test(number)) {
      return false;
    }
    for (Met wall = met[sector]; wall != null; wall = wall.next) {
      if (square >= wall.near
          && share >= wall.from - ROOM
          && share <= wall.to + ROOM
          && ((square > wall.far && share > wall.from + ROOM && share < wall.to - ROOM)
              || walls.blocks(wall.wall, eye, point))) {
        return false;
      }
    }
    for (int i = 0; i < touching.size(); i++) {
      if (walls.blocks(touching.getInt(i), eye, point)) {
        return false;
      }
    }
    return true;
  }
}
