package patrol.geometry.ground.roads;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import patrol.geometry.InputException;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.plane.PlacementNotes;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * The pieces of a {@link RoadMap} in which a robot can get from anywhere to anywhere, and the main
 * one: that which is nearest to most sites.
 */
public final class RoadComponents {
  private final RoadMap map;
  private final BoxTree tree;

  /** For each vertex the least one of its piece. */
  private final int[] pieces;

  /** The length of each piece, by its least vertex. */
  private final double[] length;

  private final int[] nearestPiece;
  private final int main;

  public RoadComponents(RoadMap map, List<Coordinate> sites, LocalPlane plane) {
    this.map = map;
    tree = map.index();
    Edges segments = map.segments();
    pieces = stronglyConnected(map);
    if (IntStream.range(0, segments.size()).noneMatch(this::serves)) {
      throw new InputException(
          "no road is left from which a site can be served, and to which a robot can come back; check Ground.withTravel, or give more roads");
    }
    Metric metric = plane.measure(map.vertices);
    length = new double[map.vertices.size()];
    for (int at = 0; at < segments.size(); at++) {
      length[pieceOf(at)] += isInside(at) ? metric.distance(segments.from(at), segments.to(at)) : 0;
    }
    nearestPiece =
        sites.stream().mapToInt(site -> pieceOf(tree.nearest(site, this::serves))).toArray();
    int[] votes = new int[length.length];
    Arrays.stream(nearestPiece).forEach(piece -> votes[piece]++);
    main =
        Arrays.stream(nearestPiece)
            .reduce(
                (a, b) ->
                    votes[b] > votes[a] || (votes[b] == votes[a] && length[b] > length[a]) ? b : a)
            .orElseThrow();
  }

  private int pieceOf(int segment) {
    return pieces[map.segments().from(segment)];
  }

  private boolean isInside(int segment) {
    return pieceOf(segment) == pieces[map.segments().to(segment)];
  }

  private boolean serves(int segment) {
    return isInside(segment) && map.has(segment, Road.SERVES);
  }

  /**
   * Searches along the roads, and then against them from the vertex that was left last (Sharir,
   * 1981).
   */
  private static int[] stronglyConnected(RoadMap map) {
    Adjacency roads = new Adjacency(map.size(), map.segments());
    IntArrayList left = new IntArrayList();
    BitSet seen = new BitSet();
    for (int vertex = 0; vertex < map.size(); vertex++) {
      search(map, roads, vertex, true, seen, left);
    }
    seen.clear();
    int[] pieces = new int[map.size()];
    while (!left.isEmpty()) {
      IntArrayList piece = new IntArrayList();
      search(map, roads, left.popInt(), false, seen, piece);
      int least = piece.isEmpty() ? 0 : Collections.min(piece);
      piece.forEach((int vertex) -> pieces[vertex] = least);
    }
    return pieces;
  }

  /** Lists the new vertices of a depth-first search in the order in which it leaves them. */
  private static void search(
      RoadMap map, Adjacency roads, int start, boolean along, BitSet seen, IntArrayList left) {
    // A vertex waits as itself to be entered, and as its complement to be left.
    IntArrayList stack = IntArrayList.of(start);
    while (!stack.isEmpty()) {
      int vertex = stack.popInt();
      if (vertex < 0) {
        left.add(~vertex);
      } else if (!seen.get(vertex)) {
        seen.set(vertex);
        stack.push(~vertex);
        for (int slot = roads.first(vertex); slot < roads.first(vertex + 1); slot++) {
          if (map.leadsFrom(roads.edge(slot), along ? vertex : roads.other(slot))) {
            stack.push(roads.other(slot));
          }
        }
      }
    }
  }

  /**
   * Returns the nearest segment of the main piece. Where several lie on each other it is the first,
   * so that neighbours get the same one.
   */
  public int nearestSegment(Coordinate site) {
    int nearest = tree.nearest(site, segment -> serves(segment) && pieceOf(segment) == main);
    Coordinate foot = map.segment(nearest).closestPoint(site);
    double tolerance = LocalPlane.tolerance(tree.boxes[1]);
    return tree.near(foot, foot, tolerance)
        .intStream()
        .filter(
            segment ->
                serves(segment)
                    && pieceOf(segment) == main
                    && map.segment(segment).distance(foot) <= tolerance)
        .min()
        .orElse(nearest);
  }

  /** Says which pieces are used, and which left out. */
  public void describe(PlacementNotes remarks, String directions) {
    int[] others =
        Arrays.stream(Indices.ascending(length))
            .filter(piece -> piece != main && length[piece] > 0)
            .toArray();
    remarks.note("Robots keep to " + remarks.distance(length[main]) + " of road" + directions);
    if (others.length > 0) {
      int longest = others[others.length - 1];
      remarks.note(
          "Left out, as no road leads there: "
              + Numbers.count(others.length, "island")
              + " of "
              + remarks.distance(Arrays.stream(others).mapToDouble(piece -> length[piece]).sum())
              + (others.length > 1
                  ? " in all, the longest (" + remarks.distance(length[longest]) + ")"
                  : "")
              + " at "
              + remarks.place(map.vertices.get(longest)));
    }
  }

  /** Tells whether a site's nearest road is on an island. */
  public boolean strands(int site) {
    return nearestPiece[site] != main;
  }
}
