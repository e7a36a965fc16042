package patrol.geometry.ground.plane;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import patrol.geometry.work.Indices;
import patrol.geometry.work.MinHeap;

/**
 * A balanced tree of bounding boxes around segments, which may be single points. Node 1 is the
 * root, and node i has the children 2i and 2i+1. Unlike the indexes of JTS it is open to searches
 * that prune by direction. Built in O(n log n). Immutable.
 */
public final class BoxTree {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run ground.

  /** The segments of a leaf. More make a smaller tree, and more tests at each leaf. */
  private static final int BUCKET = 4;

  public final Envelope[] boxes;

  /** The segments of each node are a range of the order. */
  public final int[] order;

  public final int[] from;
  public final int[] to;

  public final List<LineSegment> segments;

  public BoxTree(List<LineSegment> segments) {
    this.segments = segments;
    order = Indices.identity(segments.size());
    boxes = new Envelope[2 * Integer.highestOneBit(Math.max(1, 2 * ((order.length - 1) / BUCKET)))];
    from = new int[boxes.length];
    to = new int[boxes.length];
    double[] middles = new double[2 * order.length];
    Arrays.setAll(
        middles,
        i -> segments.get(i / 2).p0.getOrdinate(i % 2) + segments.get(i / 2).p1.getOrdinate(i % 2));
    build(1, 0, order.length, middles);
  }

  public static BoxTree ofPoints(List<Coordinate> points) {
    return new BoxTree(points.stream().map(point -> new LineSegment(point, point)).toList());
  }

  private void build(int node, int start, int end, double[] middles) {
    from[node] = start;
    to[node] = end;
    boxes[node] = new Envelope();
    if (isLeaf(node)) {
      for (int i = start; i < end; i++) {
        boxes[node].expandToInclude(segments.get(order[i]).p0);
        boxes[node].expandToInclude(segments.get(order[i]).p1);
      }
      return;
    }
    Envelope spread = new Envelope();
    for (int i = start; i < end; i++) {
      spread.expandToInclude(middles[2 * order[i]], middles[2 * order[i] + 1]);
    }
    int middle = (start + end) >>> 1;
    Indices.select(
        order, start, end, middle, middles, 2, spread.getWidth() > spread.getHeight() ? 0 : 1);
    build(2 * node, start, middle, middles);
    build(2 * node + 1, middle, end, middles);
    boxes[node].expandToInclude(boxes[2 * node]);
    boxes[node].expandToInclude(boxes[2 * node + 1]);
  }

  public boolean isLeaf(int node) {
    return 2 * node >= boxes.length;
  }

  public double squareTo(int node, Coordinate point) {
    Envelope box = boxes[node];
    double x =
        point.x < box.getMinX()
            ? box.getMinX() - point.x
            : point.x > box.getMaxX() ? point.x - box.getMaxX() : 0;
    double y =
        point.y < box.getMinY()
            ? box.getMinY() - point.y
            : point.y > box.getMaxY() ? point.y - box.getMaxY() : 0;
    return x * x + y * y;
  }

  /** Returns the segments that may come within some distance of the box of two points. */
  public IntList near(Coordinate a, Coordinate b, double distance) {
    Envelope box = new Envelope(a, b);
    box.expandBy(distance);
    IntList found = new IntArrayList();
    collect(1, box, found);
    return found;
  }

  private void collect(int node, Envelope box, IntList found) {
    if (!boxes[node].intersects(box)) {
      return;
    }
    if (isLeaf(node)) {
      found.addElements(found.size(), order, from[node], to[node] - from[node]);
    } else {
      collect(2 * node, box, found);
      collect(2 * node + 1, box, found);
    }
  }

  /** Returns the nearest of the segments that pass a test, of which there must be one. */
  public int nearest(Coordinate point, IntPredicate test) {
    MinHeap waiting = new MinHeap();
    int next = 1;
    // A segment waits as its complement.
    for (; next > 0; next = (int) waiting.pop()) {
      for (int i = from[next]; isLeaf(next) && i < to[next]; i++) {
        if (test.test(order[i])) {
          waiting.push(segments.get(order[i]).distance(point), ~order[i]);
        }
      }
      for (int child = 2 * next; !isLeaf(next) && child <= 2 * next + 1; child++) {
        waiting.push(Math.sqrt(squareTo(child, point)), child);
      }
    }
    return ~next;
  }
}
