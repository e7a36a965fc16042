package patrol.ptas.window;

import java.util.SplittableRandom;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * Divides sites into parts of equal size by cuts in random directions, so that each round has other
 * seams.
 */
public final class RandomBisection {
  private RandomBisection() {}

  /** Returns each site's part. */
  public static int[] label(Metric metric, int parts, SplittableRandom random) {
    int[] label = new int[metric.size()];
    divide(
        metric,
        Indices.identity(label.length),
        new double[label.length],
        label,
        0,
        parts,
        parts,
        random);
    return label;
  }

  private static void divide(
      Metric metric,
      int[] order,
      double[] key,
      int[] label,
      int first,
      int count,
      int parts,
      SplittableRandom random) {
    int from = start(first, parts, order);
    int to = start(first + count, parts, order);
    if (count == 1) {
      for (int i = from; i < to; i++) {
        label[order[i]] = first;
      }
      return;
    }
    // Two random sites tend to lie along the longer side of their part.
    int a = order[random.nextInt(from, to)];
    int b = order[random.nextInt(from, to)];
    for (int tries = 0; tries < 2; tries++) {
      int c = order[random.nextInt(from, to)];
      b = metric.travel(a, c) > metric.travel(a, b) ? c : b;
    }
    double scale = Math.max(Double.MIN_NORMAL, metric.travel(a, b));
    for (int i = from; i < to; i++) {
      double toA = metric.travel(order[i], a);
      double toB = metric.travel(order[i], b);
      key[order[i]] = (toA - toB) / scale * (toA + toB);
    }
    Indices.select(order, from, to, start(first + count / 2, parts, order), key, 1, 0);
    divide(metric, order, key, label, first, count / 2, parts, random);
    divide(metric, order, key, label, first + count / 2, count - count / 2, parts, random);
  }

  private static int start(int part, int parts, int[] order) {
    return (int) ((long) part * order.length / parts);
  }
}
