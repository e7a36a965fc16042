package patrol.geometry.ground.roads;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;

/**
 * Roads as straight segments between numbered vertices. Lines meet only where they share a vertex
 * or, if they have ids, a node, so a bridge stays a bridge, unless they are {@link #join joined}.
 */
public final class RoadMap {
  /** A line comes back to its own end only after so many times the gap that is closed. */
  private static final int LEAST_LOOP = 3;

  final List<Coordinate> vertices = new ArrayList<>();

  /** The ends of lines at barriers, which nothing may join. */
  private final BitSet barred = new BitSet();

  /** The segments. The weight of each holds its {@link Road#flags}. */
  private Edges ends = new Edges();

  /** The vertices that are to split each segment. */
  private final Int2ObjectMap<IntList> cuts = new Int2ObjectOpenHashMap<>();

  /** The first segment of each line, and then their number. It holds until the first split. */
  private final int[] firstOfLine;

  /** Takes the roads, and the vertices of each in the plane. */
  public RoadMap(List<Road> roads, List<Coordinate[]> lines) {
    Object2IntOpenHashMap<Object> numbers = new Object2IntOpenHashMap<>();
    firstOfLine = new int[lines.size() + 1];
    for (int line = 0; line < lines.size(); line++) {
      Road road = roads.get(line);
      Coordinate[] points = lines.get(line);
      for (int at = 0, last = -1; at < points.length; at++) {
        Coordinate point = points[at];
        boolean isBarrier =
            (road.flags()
                    & (at == 0 ? Road.BARRED_START : at + 1 == points.length ? Road.BARRED_END : 0))
                != 0;
        Object key = road.nodes().length == 0 ? point : Long.valueOf(road.nodes()[at]);
        int vertex = isBarrier ? add(point) : numbers.computeIfAbsent(key, any -> add(point));
        barred.set(vertex, isBarrier);
        if (last >= 0) {
          ends.add(last, vertex, road.flags() & Road.PLAIN);
        }
        last = vertex;
      }
      firstOfLine[line + 1] = ends.size();
    }
  }

  /** Tells whether a segment has a flag of a {@link Road}. */
  boolean has(int segment, int flag) {
    return ((int) ends.weight(segment) & flag) != 0;
  }

  /** Tells whether a segment may be travelled from one of its ends. */
  boolean leadsFrom(int segment, int vertex) {
    return has(segment, ends.from(segment) == vertex ? Road.FORWARDS : Road.BACKWARDS);
  }

  int size() {
    return vertices.size();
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

  /**
   * Joins the lines at grade where they cross, and each end to every such line within a distance.
   *
   * @param onlyLooseEnds whether an end that meets another line already is left as it is, so that
   *     no link leads round a barrier or against a one-way street
   */
  public void join(double distance, boolean onlyLooseEnds) {
    Adjacency before = new Adjacency(vertices.size(), ends);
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
        if (other < segment && has(segment, Road.AT_GRADE) && has(other, Road.AT_GRADE)) {
          crossing.computeIntersection(own.p0, own.p1, segment(other).p0, segment(other).p1);
          for (int i = 0; i < crossing.getIntersectionNum(); i++) {
            Coordinate point = crossing.getIntersection(i).copy();
            link(vertexAt(segment, point), vertexAt(other, point), links);
          }
        }
      }
    }
    for (int line = 0; line + 1 < firstOfLine.length; line++) {
      for (int place : new int[] {firstOfLine[line], firstOfLine[line + 1]}) {
        int end = place == firstOfLine[line] ? ends.from(place) : ends.to(place - 1);
        if (!has(place == firstOfLine[line] ? place : place - 1, Road.AT_GRADE)
            || (onlyLooseEnds && before.first(end + 1) - before.first(end) > 1)) {
          continue;
        }
        Coordinate point = vertices.get(end);
        Map<Integer, Integer> nearest = new TreeMap<>();
        for (int other : tree.near(point, point, distance).toIntArray()) {
          double between =
              Math.abs(
                  along[other]
                      + segment(other).closestPoint(point).distance(segment(other).p0)
                      - along[place]);
          if (has(other, Road.AT_GRADE)
              && segment(other).distance(point) <= distance
              && (lineOf[other] != line || between > LEAST_LOOP * distance)) {
            nearest.merge(
                lineOf[other],
                other,
                (a, b) -> segment(b).distance(point) < segment(a).distance(point) ? b : a);
          }
        }
        nearest.values().forEach(other -> link(end, foot(other, point), links));
      }
    }
    ends.addAll(links);
    split();
  }

  private void link(int first, int second, Edges links) {
    if (!barred.get(first) && !barred.get(second)) {
      links.add(first, second, Road.PLAIN);
    }
  }

  /**
   * Splits the segments at their new vertices, drops loops, and makes one of any that is repeated.
   */
  public void split() {
    Edges pieces = new Edges(ends.size());
    Long2IntOpenHashMap seen = new Long2IntOpenHashMap(ends.size());
    seen.defaultReturnValue(-1);
    for (int segment = 0; segment < ends.size(); segment++) {
      int last = ends.from(segment);
      Coordinate start = vertices.get(last);
      IntList stops = cuts.getOrDefault(segment, new IntArrayList(1));
      stops.sort(
          (a, b) ->
              Double.compare(start.distance(vertices.get(a)), start.distance(vertices.get(b))));
      stops.add(ends.to(segment));
      for (int next : stops.toIntArray()) {
        int flags = (int) ends.weight(segment);
        int same =
            next == last
                ? -1
                : seen.putIfAbsent(
                    (long) Math.min(last, next) * vertices.size() + Math.max(last, next),
                    pieces.size());
        if (same >= 0) {
          pieces.setWeight(
              same,
              (int) pieces.weight(same) | (pieces.from(same) == last ? flags : Road.turned(flags)));
        } else if (next != last) {
          pieces.add(last, next, flags);
        }
        last = next;
      }
    }
    cuts.clear();
    ends = pieces;
  }
}
