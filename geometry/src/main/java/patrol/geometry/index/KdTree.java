package patrol.geometry.index;

import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

/**
 * A balanced k-d tree in heap layout: node 1 is the root, and node i has the children 2i and 2i+1.
 * After Bentley (1975), built in O(n log n).
 */
final class KdTree {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run scale.

  /** The sites of a leaf. More make a smaller tree, and more distances at each leaf. */
  private static final int BUCKET = 8;

  final Metric metric;
  final int[] order;
  final int[] from;
  final int[] to;
  private final int firstLeaf;
  private final int dimension;
  private final double[] boxes;

  KdTree(Metric metric, Execution execution) {
    this.metric = metric;
    dimension = metric.axes();
    order = Indices.identity(metric.size());
    firstLeaf = Integer.highestOneBit(Math.max(1, 2 * ((metric.size() - 1) / BUCKET)));
    from = new int[2 * firstLeaf];
    to = new int[2 * firstLeaf];
    boxes = new double[4 * firstLeaf * dimension];
    double[] points = new double[order.length * dimension];
    for (int site = 0; site < order.length; site++) {
      for (int axis = 0; axis < dimension; axis++) {
        points[site * dimension + axis] = metric.along(site, axis);
      }
    }
    build(1, 0, order.length, points, execution);
  }

  private void build(int node, int start, int end, double[] points, Execution execution) {
    from[node] = start;
    to[node] = end;
    int widest = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = start; i < end; i++) {
        double x = points[order[i] * dimension + axis];
        low = x < low ? x : low;
        high = x > high ? x : high;
      }
      boxes[2 * node * dimension + axis] = low;
      boxes[(2 * node + 1) * dimension + axis] = high;
      if (high - low > high(node, widest) - low(node, widest)) {
        widest = axis;
      }
    }
    if (isLeaf(node)) {
      return;
    }
    int middle = (start + end) >>> 1;
    Indices.select(order, start, end, middle, points, dimension, widest);
    if (end - start > 20_000) {
      execution.forEach(
          2,
          side ->
              build(
                  2 * node + side,
                  side == 0 ? start : middle,
                  side == 0 ? middle : end,
                  points,
                  execution));
    } else {
      build(2 * node, start, middle, points, execution);
      build(2 * node + 1, middle, end, points, execution);
    }
  }

  int nodes() {
    return 2 * firstLeaf;
  }

  boolean isLeaf(int node) {
    return node >= firstLeaf;
  }

  double low(int node, int axis) {
    return boxes[2 * node * dimension + axis];
  }

  double high(int node, int axis) {
    return boxes[(2 * node + 1) * dimension + axis];
  }

  double distance(int site, int node) {
    return metric.distanceToBox(site, boxes, 2 * node * dimension);
  }
}
