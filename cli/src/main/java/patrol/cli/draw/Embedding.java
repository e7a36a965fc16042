package patrol.cli.draw;

import java.util.Arrays;
import java.util.SplittableRandom;
import patrol.geometry.Sites;

/** Places sites that have only distances, so that the picture suggests those distances. */
final class Embedding {

  /** The passes over the pairs, at a falling rate. More give a truer picture, and take longer. */
  private static final int SWEEPS = 30;

  /** The pairs that a sweep moves at most, which keeps the largest graphs to a second or two. */
  private static final int MOST_PAIRS = 1_000_000;

  /** In the last sweep, even the nearest pairs move by only this share of their error. */
  private static final double LAST_SHARE = 0.1;

  private Embedding() {}

  /** Lowers the stress by stochastic gradient descent (after Zheng, Pawar and Goodman, 2019). */
  static Sites of(Sites sites) {
    int n = sites.size();
    int end = sites.metric().farthestFrom(0);
    double span = sites.distance(end, sites.metric().farthestFrom(end));
    SplittableRandom random = new SplittableRandom(1);
    double[] xy = random.doubles(2L * n).toArray();
    for (int sweep = 0; sweep < SWEEPS && span > 0; sweep++) {
      // Near pairs are about span / n apart on a line, and farther in any other graph.
      double rate = Math.pow(LAST_SHARE / ((double) n * n), sweep / (SWEEPS - 1.0));
      for (int pair = 0; pair < Math.min(MOST_PAIRS, n * n); pair++) {
        int a = random.nextInt(n);
        int b = random.nextInt(n);
        pull(xy, a, b, (sites.distance(a, b) + sites.distance(b, a)) / 2 / span, rate);
      }
    }
    return Sites.of(
        2, Arrays.stream(xy).map(x -> x * Math.min(span, Sites.MAX_MAGNITUDE / 10)).toArray());
  }

  private static void pull(double[] xy, int a, int b, double wanted, double rate) {
    double x = xy[2 * a] - xy[2 * b];
    double y = xy[2 * a + 1] - xy[2 * b + 1];
    double apart = Math.sqrt(x * x + y * y);
    if (apart > 0) {
      double share = Math.min(1, rate / (wanted * wanted)) * (apart - wanted) / (2 * apart);
      xy[2 * a] -= share * x;
      xy[2 * a + 1] -= share * y;
      xy[2 * b] += share * x;
      xy[2 * b + 1] += share * y;
    }
  }
}
