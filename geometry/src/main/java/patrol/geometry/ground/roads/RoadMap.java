package patrol.geometry.ground.roads;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import patrol.geometry.ground.plane.BoxTree;
import patrol.geometry.index.Edges;

/**
 * Roads as straight segments between numbered vertices. Lines meet only where they share a vertex,
 * so a bridge stays a bridge, unless they are {@link #join joined}.
 */
public final class RoadMap {
  /** A line comes back to its own end only after so many times the gap that is closed. */
  private static final int LEAST_LOOP = 3;

  final List<Coordinate> vertices = new ArrayList<>();

  /** The segments. Their weights mean nothing. */
  private Edges ends = new Edges();

  /** The vertices that are to split each segment. */
  private final Int2ObjectMap<IntList> cuts = new Int2ObjectOpenHashMap<>();

  /** The first segment of each line, and then their number. It holds until the first split. */
  private final int[] firstOfLine;

  public RoadMap(List<Coordinate[]> lines) {
    Object2IntOpenHashMap<Coordinate> numbers = new Object2IntOpenHashMap<>();
    firstOfLine = new int[lines.size() + 1];
    for (int line = 0; line < lines.size(); line++) {
      int last = -1;
      for (Coordinate point : lines.get(line)) {
        int vertex = numbers.computeIfAbsent(point, any -> add(point));
        if (last >= 0) {
          ends.add(last, vertex, 0);
        }
        last = vertex;
      }
      firstOfLine[line + 1] = ends.size();
    }
  }

  private int add(Coordinate point) {
    vertices.add(point);
    return vertices.size() - 1;
  }

  Edges segments() {
    return ends;
  }

  LineSegment segment(int number) {
    return new LineSegment(vertices.get(ends.from(number)), vertices.get(ends.to(number)));
  }

  BoxTree index() {
    return new BoxTree(IntStream.range(0, ends.size()).mapToObj(this::segment).toList());
  }

  /** Returns the vertex of a segment that is nearest to a point, adding it if need be. */
  public int foot(int segment, Coordinate point) {
    LineSegment line = segment(segment);
    boolean onIt =
        line.orientationIndex(point) == 0 && Envelope.intersects(line.p0, line.p1, point);
    return vertexAt(segment, onIt ? point : line.closestPoint(point));
  }

  private int vertexAt(int segment, Coordinate point) {
    for (int end : new int[] {ends.from(segment), ends.to(segment)}) {
      if (vertices.get(end).equals2D(point)) {
        return end;
      }
    }
    cuts.computeIfAbsent(segment, any -> new IntArrayList()).add(vertices.size());
    return add(point);
  }

  /** Joins the lines where they cross, and each end to every line within a distance of it. */
  public void join(double distance) {
    BoxTree tree = index();
    Edges links = new Edges();
    LineIntersector crossing = new RobustLineIntersector();
    int[] lineOf = new int[ends.size()];
    double[] along = new double[ends.size() + 1];
    for (int line = 0; line + 1 < firstOfLine.length; line++) {
      Arrays.fill(lineOf, firstOfLine[line], firstOfLine[line + 1], line);
    }
    for (int segment = 0; segment < ends.size(); segment++) {
      LineSegment own = segment(segment);
      along[segment + 1] = along[segment] + own.getLength();
      for (int other : tree.near(own.p0, own.p1, 0).toIntArray()) {
        if (other < segment) {
          crossing.computeIntersection(own.p0, own.p1, segment(other).p0, segment(other).p1);
          for (int i = 0; i < crossing.getIntersectionNum(); i++) {
            Coordinate point = crossing.getIntersection(i).copy();
            links.add(vertexAt(segment, point), vertexAt(other, point), 0);
          }
        }
      }
    }
    for (int line = 0; line + 1 < firstOfLine.length; line++) {
      for (int place : new int[] {firstOfLine[line], firstOfLine[line + 1]}) {
        int end = place == firstOfLine[line] ? ends.from(place) : ends.to(place - 1);
        Coordinate point = vertices.get(end);
        Map<Integer, Integer> nearest = new TreeMap<>();
        for (int other : tree.near(point, point, distance).toIntArray()) {
          double between =
              Math.abs(
                  along[other]
                      + segment(other).closestPoint(point).distance(segment(other).p0)
                      - along[place]);
          if (segment(other).distance(point) <= distance
              && (lineOf[other] != line || between > LEAST_LOOP * distance)) {
            nearest.merge(
                lineOf[other],
                other,
                (a, b) -> segment(b).distance(point) < segment(a).distance(point) ? b : a);
          }
        }
        nearest.values().forEach(other -> links.add(end, foot(other, point), 0));
      }
    }
    ends.addAll(links);
    split();
  }

  /** Splits the segments at their new vertices, and drops any that is repeated or a loop. */
  public void split() {
    Edges pieces = new Edges(ends.size());
    LongOpenHashSet seen = new LongOpenHashSet(ends.size());
    for (int segment = 0; segment < ends.size(); segment++) {
      int last = ends.from(segment);
      Coordinate start = vertices.get(last);
      IntList stops = cuts.getOrDefault(segment, new IntArrayList(1));
      stops.sort(
          (a, b) ->
              Double.compare(start.distance(vertices.get(a)), start.distance(vertices.get(b))));
      stops.add(ends.to(segment));
      for (int next : stops.toIntArray()) {
        if (next != last
            && seen.add((long) Math.min(last, next) * vertices.size() + Math.max(last, next))) {
          pieces.add(last, next, 0);
        }
        last = next;
      }
    }
    cuts.clear();
    ends = pieces;
  }
}
