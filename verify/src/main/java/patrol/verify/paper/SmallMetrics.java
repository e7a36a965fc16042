package patrol.verify.paper;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;

/**
 * Metrics on a few sites with whole distances from 1 to a greatest, numbered so that a search can
 * be divided and resumed.
 */
public final class SmallMetrics {

  /** Isomorphism is tested by trying relabellings, whose number grows as n!. */
  private static final int MOST_SITES = 10;

  /** The decision procedure's states grow with the distances, and it could settle no more. */
  private static final int MOST_DISTANCE = 1000;

  /** No search would get through more. */
  private static final double MOST_MATRICES = 1e13;

  private final int n;
  private final int greatest;
  private final long size;
  private final OptionalLong seed;

  private SmallMetrics(int n, int greatest, double size, OptionalLong seed) {
    if (n < 2 || n > MOST_SITES || greatest < 1 || greatest > MOST_DISTANCE) {
      throw new InputException(
          "use 2 to " + MOST_SITES + " sites, and a greatest distance of 1 to " + MOST_DISTANCE);
    }
    if (size < 1 || size > MOST_MATRICES) {
      throw new InputException(
          "that makes "
              + size
              + " matrices; use 1 to 1e13, by fewer sites, shorter distances or SmallMetrics.random");
    }
    this.n = n;
    this.greatest = greatest;
    this.size = (long) size;
    this.seed = seed;
  }

  /** Numbers every symmetric matrix. One of each isomorphism class of metrics is kept. */
  public static SmallMetrics all(int sites, int greatestDistance) {
    return new SmallMetrics(
        sites,
        greatestDistance,
        Math.pow(greatestDistance, sites * (sites - 1) / 2.0),
        OptionalLong.empty());
  }

  /** Numbers the shortest-path metrics of random matrices. */
  public static SmallMetrics random(int sites, int greatestDistance, long samples, long seed) {
    return new SmallMetrics(sites, greatestDistance, (double) samples, OptionalLong.of(seed));
  }

  /** Returns how many numbers there are. */
  public long size() {
    return size;
  }

  /**
   * Returns the metric with a number, or nothing if that matrix is no metric or another number
   * stands for it.
   */
  public Optional<Sites> get(long index) {
    double[][] matrix = new double[n][n];
    long rest = Objects.checkIndex(index, size);
    for (int a = 1; a < n; a++) {
      for (int b = 0; b < a; b++, rest /= greatest) {
        matrix[a][b] =
            1.0
                + (seed.isPresent()
                    ? Seeds.random(Seeds.derive(seed.getAsLong(), index), (long) a * n + b)
                        .nextInt(greatest)
                    : (int) (rest % greatest));
        matrix[b][a] = matrix[a][b];
      }
    }
    return seed.isPresent()
            || (!hasSmallerRelabelling(matrix, Indices.identity(n), 0) && isMetric(matrix))
        ? Optional.of(Sites.ofDistances(matrix))
        : Optional.empty();
  }

  private boolean isMetric(double[][] matrix) {
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < a; b++) {
        for (int via = 0; via < n; via++) {
          if (matrix[a][via] + matrix[via][b] < matrix[a][b]) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Extends a relabelling whose first rows equal the matrix's own. */
  private boolean hasSmallerRelabelling(double[][] matrix, int[] order, int placed) {
    for (int next = placed; next < n; next++) {
      IntArrays.swap(order, placed, next);
      int comparison = 0;
      for (int b = 0; b < placed && comparison == 0; b++) {
        comparison = Double.compare(matrix[order[placed]][order[b]], matrix[placed][b]);
      }
      if (comparison < 0 || (comparison == 0 && hasSmallerRelabelling(matrix, order, placed + 1))) {
        return true;
      }
      IntArrays.swap(order, placed, next);
    }
    return false;
  }
}
