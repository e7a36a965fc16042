package patrol.geometry.ground.roads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.plane.PlacementNotes;
import patrol.geometry.index.Edges;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Indices;

/**
 * The connected pieces of a {@link RoadMap}, and the main one: that which is nearest to most sites.
 */
public final class RoadComponents {
  private final RoadMap map;
  private final BoxTree tree;
  private final DisjointSets pieces;

  /** The length of each piece, by its least vertex. */
  private final double[] length;

  private final int[] nearestPiece;
  private final int main;

  public RoadComponents(RoadMap map, List<Coordinate> sites, LocalPlane plane) {
    this.map = map;
    tree = map.index();
    Edges segments = map.segments();
    pieces = new DisjointSets(map.vertices.size());
    IntStream.range(0, segments.size())
        .forEach(at -> pieces.union(segments.from(at), segments.to(at)));
    Metric metric = plane.measure(map.vertices);
    length = new double[map.vertices.size()];
    for (int at = 0; at < segments.size(); at++) {
      length[pieceOf(at)] += metric.distance(segments.from(at), segments.to(at));
    }
    nearestPiece =
        sites.stream().mapToInt(site -> pieceOf(tree.nearest(site, any -> true))).toArray();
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
    return pieces.find(map.segments().from(segment));
  }

  /**
   * Returns the nearest segment of the main piece. Where several lie on each other it is the first,
   * so that neighbours get the same one.
   */
  public int nearestSegment(Coordinate site) {
    int nearest = tree.nearest(site, segment -> pieceOf(segment) == main);
    Coordinate foot = map.segment(nearest).closestPoint(site);
    double tolerance = LocalPlane.tolerance(tree.boxes[1]);
    return tree.near(foot, foot, tolerance)
        .intStream()
        .filter(
            segment -> pieceOf(segment) == main && map.segment(segment).distance(foot) <= tolerance)
        .min()
        .orElse(nearest);
  }

  /** Says which pieces are used, and which left out. */
  public void describe(PlacementNotes remarks) {
    int[] others =
        Arrays.stream(Indices.ascending(length))
            .filter(piece -> piece != main && length[piece] > 0)
            .toArray();
    remarks.note(
        "Robots keep to "
            + remarks.distance(length[main])
            + " of road, and one-way streets are taken as two-way");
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
