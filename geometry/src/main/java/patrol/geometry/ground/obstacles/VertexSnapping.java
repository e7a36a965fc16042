package patrol.geometry.ground.obstacles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.plane.ShapeParts;

/**
 * Makes shapes that touch share their vertices. A corner that was drawn on a neighbour's wall is
 * off it by a rounding error, and by more in another projection, and robots would slip through the
 * crack. So it becomes a vertex of that wall, while both are still in their own coordinates.
 */
public final class VertexSnapping {
  private final List<Coordinate> vertices;
  private final BoxTree tree;
  private final double tolerance;

  /** Takes all the shapes that are to be snapped to each other. */
  public VertexSnapping(List<ShapeParts> shapes) {
    vertices = shapes.stream().flatMap(ShapeParts::vertices).distinct().toList();
    tree = BoxTree.ofPoints(vertices);
    tolerance = LocalPlane.tolerance(tree.boxes[1]);
  }

  public Coordinate[] apply(Coordinate[] line) {
    List<Coordinate> snapped = new ArrayList<>(List.of(first(line[0])));
    for (int at = 1; at < line.length; at++) {
      LineSegment edge = new LineSegment(first(line[at - 1]), first(line[at]));
      tree.near(edge.p0, edge.p1, tolerance)
          .intStream()
          .mapToObj(vertices::get)
          .filter(vertex -> edge.distance(vertex) <= tolerance)
          .map(this::first)
          .filter(vertex -> !vertex.equals(edge.p0) && !vertex.equals(edge.p1))
          .sorted(Comparator.comparingDouble(edge.p0::distance))
          .forEach(snapped::add);
      snapped.add(edge.p1);
    }
    return snapped.toArray(Coordinate[]::new);
  }

  /** Returns the first vertex that is as good as the same. */
  private Coordinate first(Coordinate vertex) {
    return vertices.get(
        tree.near(vertex, vertex, tolerance)
            .intStream()
            .filter(other -> vertices.get(other).distance(vertex) <= tolerance)
            .min()
            .orElseThrow());
  }
}
