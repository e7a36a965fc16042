package patrol.geometry.ground;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds which of some points can be seen from another. The points are met in spatial order, so the
 * wall that hid the last one usually hides the next, or a whole box of them. That makes a search
 * take about the square root of the points among dense obstacles. Immutable.
 */
final class Sightlines {
  private final Walls walls;
  private final List<Coordinate> points;
  private final BoxTree tree;

  /** The least number of a point in each box. */
  private final int[] least;

  Sightlines(Walls walls, List<Coordinate> points) {
    this.walls = walls;
    this.points = points;
    tree = BoxTree.ofPoints(points);
    least = new int[tree.boxes.length];
    Arrays.setAll(
        least,
        node ->
            Arrays.stream(tree.order, tree.from[node], tree.to[node])
                .min()
                .orElse(Integer.MAX_VALUE));
  }

  /**
   * Returns the points before a number that pass a test and are in sight.
   *
   * @param corner the one at the eye, if only its tangents are wanted
   */
  int[] from(Coordinate eye, Walls.@Nullable Corner corner, int before, IntPredicate test) {
    Look look = new Look(eye, corner, before, test);
    look.visit(1);
    return look.seen.toIntArray();
  }

  private final class Look {
    private final Coordinate eye;
    private final Walls.@Nullable Corner corner;
    private final int before;
    private final IntPredicate test;
    private final IntArrayList seen = new IntArrayList();
    private final Coordinate probe = new Coordinate();
    private int lastWall = Walls.NONE;

    Look(Coordinate eye, Walls.@Nullable Corner corner, int before, IntPredicate test) {
      this.eye = eye;
      this.corner = corner;
      this.before = before;
      this.test = test;
    }

    void visit(int node) {
      if (least[node] >= before || isHidden(tree.boxes[node])) {
        return;
      }
      if (!tree.isLeaf(node)) {
        visit(2 * node);
        visit(2 * node + 1);
        return;
      }
      for (int i = tree.from[node]; i < tree.to[node]; i++) {
        Coordinate point = points.get(tree.order[i]);
        if (tree.order[i] < before
            && cone(point) == 0
            && !isInShadow(point)
            && test.test(tree.order[i])) {
          int wall = point.equals2D(eye) ? Walls.NONE : walls.blocker(eye, point);
          if (wall == Walls.NONE) {
            seen.add(tree.order[i]);
          } else {
            lastWall = wall;
          }
        }
      }
    }

    private int cone(Coordinate point) {
      return corner == null ? 0 : corner.cone(point);
    }

    private boolean isInShadow(Coordinate point) {
      return lastWall != Walls.NONE && walls.parts(lastWall, eye, point);
    }

    /** A shadow and a cone are convex, so they hold a box if they hold its corners. */
    private boolean isHidden(Envelope box) {
      boolean shadow = true;
      int cones = 0;
      for (int i = 0; i < 4 && (shadow || Math.abs(cones) == i); i++) {
        probe.x = i % 2 == 0 ? box.getMinX() : box.getMaxX();
        probe.y = i % 3 == 0 ? box.getMinY() : box.getMaxY();
        shadow = shadow && isInShadow(probe);
        cones += cone(probe);
      }
      return shadow || Math.abs(cones) == 4;
    }
  }
}
