package patrol.verify.proof;

import static patrol.verify.proof.Outward.up;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;

/**
 * Finds all pairs of sites that are nearer than a witness needs them to be. The sites are halved
 * again and again, and a half is passed over if its bounding box is far enough away. Boxes 0 to n-1
 * are the single sites. Without coordinates no box is far, and all pairs are looked at.
 */
final class BoxTree {
  /** The most that a witness needs of the distance from a site to any site of a box. */
  interface Demand {
    double of(int site, int box);
  }

  /** Hears of a pair that may be too near, and by how much at most. */
  interface Shortfall {
    void at(int a, int b, double lack);
  }

  final int count;
  final int[] left;
  final int[] right;
  private final Metric metric;
  private final int n;
  private final int[] order;
  private final int[] first;
  private final int[] end;

  /** For each box of several sites its low corner, and then its high one. */
  private final double[] corners;

  private int made;

  BoxTree(DistanceIntervals distances) {
    metric = distances.metric();
    n = distances.size();
    count = 2 * n - 1;
    left = new int[count];
    right = new int[count];
    first = new int[count];
    end = new int[count];
    corners = new double[2 * metric.axes() * n];
    order = IntStream.range(0, n).toArray();
    made = n;
    halve(0, n);
  }

  private int halve(int from, int to) {
    int box = to - from == 1 ? order[from] : made++;
    first[box] = from;
    end[box] = to;
    if (box >= n) {
      IntStream.range(0, metric.axes())
          .mapToObj(axis -> new Side(axis, enclose(box, axis)))
          .max(Comparator.comparingDouble(Side::length))
          .ifPresent(longest -> sort(from, to, longest.axis));
      left[box] = halve(from, (from + to) / 2);
      right[box] = halve((from + to) / 2, to);
    }
    return box;
  }

  private record Side(int axis, double length) {}

  private int corner(int box) {
    return 2 * metric.axes() * (box - n);
  }

  /** Sets the extent of a box along an axis, and returns its length. */
  private double enclose(int box, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = first[box]; i < end[box]; i++) {
      low = Math.min(low, metric.along(order[i], axis));
      high = Math.max(high, metric.along(order[i], axis));
    }
    corners[corner(box) + axis] = low;
    corners[corner(box) + metric.axes() + axis] = high;
    return high - low;
  }

  private void sort(int from, int to, int axis) {
    IntArrays.quickSort(
        order, from, to, (a, b) -> Double.compare(metric.along(a, axis), metric.along(b, axis)));
  }

  /** Visits each box of several sites, after its two halves. */
  void upwards(IntConsumer visitor) {
    for (int box = count - 1; box >= n; box--) {
      visitor.accept(box);
    }
  }

  /** Meets each pair once, in the box that parts it. */
  void findShortfalls(Demand demand, Shortfall shortfall) {
    upwards(
        box -> {
          for (int i = first[box]; i < end[left[box]]; i++) {
            descend(order[i], right[box], demand, shortfall);
          }
        });
  }

  private void descend(int site, int box, Demand demand, Shortfall shortfall) {
    double needed = demand.of(site, box);
    double distance =
        DistanceIntervals.below(
            box < n
                ? metric.distance(site, box)
                : metric.distanceToBox(site, corners, corner(box)));
    if (distance >= needed) {
      return;
    }
    if (box < n) {
      shortfall.at(site, box, up(needed - distance));
    } else {
      descend(site, left[box], demand, shortfall);
      descend(site, right[box], demand, shortfall);
    }
  }
}
