package patrol.geometry.ground.ways;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import patrol.geometry.index.Edges;

/**
 * Ground as a graph. A site is served from a point, its <i>terminal</i>, whose access nodes are the
 * nodes that it reaches straight. A shortest path between two terminals is straight, or else passes
 * an access node of each.
 *
 * @param terminals in the plane, near ones near in the list
 * @param accessNodes of each terminal
 * @param inSight gives the earlier terminals that are in a straight line from one
 * @param barred has 2e if edge e may not be travelled from its first node, and 2e+1 if not from its
 *     second
 * @param bends gives the points along an edge from its first node, without its ends
 */
public record GroundGraph(
    List<Coordinate> terminals,
    int[] terminalOfSite,
    List<AccessNodes> accessNodes,
    IntFunction<int[]> inSight,
    List<Coordinate> nodes,
    Edges edges,
    BitSet barred,
    IntFunction<List<Coordinate>> bends) {
  /** Some nodes, and how far each is from a terminal. */
  public record AccessNodes(int[] nodes, double[] lengths) {}
}
