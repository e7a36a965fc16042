package patrol.geometry.ground.ways;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import patrol.geometry.index.Edges;

/**
 * Ground as a graph. A site is served from a spot, whose doors are the nodes that it reaches
 * straight. A shortest path between two spots is straight, or else passes a door of each.
 */
public interface Ways {
  /** Some nodes, and how far each is from a spot. */
  record Doors(int[] nodes, double[] lengths) {}

  /** Returns the spots in the plane, near ones near in the list. */
  List<Coordinate> spots();

  int[] spotOfSite();

  int nodes();

  Edges edges();

  Doors doors(int spot);

  /** Returns the earlier spots that are in a straight line from one. */
  int[] inSight(int spot);

  Coordinate point(int node);

  /** Returns the points along an edge from its first node, without its ends. */
  List<Coordinate> bends(int edge);
}
