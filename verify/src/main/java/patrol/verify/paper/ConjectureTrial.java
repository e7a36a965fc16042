package patrol.verify.paper;

import java.util.stream.IntStream;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.verify.kit.BruteForce;

/**
 * Asks whether any schedule beats the best cyclic one on a metric with whole distances. They are
 * scaled until the cyclic latency is a whole number, then by a resolution, and {@link Decision} is
 * asked for one unit less. So a gain smaller than that unit is not seen.
 */
public final class ConjectureTrial {
  private final Sites scaled;
  private final long cyclicLatency;
  private final Decision decision;

  private ConjectureTrial(Sites scaled, long cyclicLatency, Decision decision) {
    this.scaled = scaled;
    this.cyclicLatency = cyclicLatency;
    this.decision = decision;
  }

  /** Runs the trial. There must be fewer robots than distinct sites. */
  public static ConjectureTrial of(Sites sites, int robots, int resolution, long mostStates) {
    double cyclic = BruteForce.cyclicLatency(sites, robots);
    if (cyclic == 0 || resolution < 1 || resolution > 1000) {
      throw new InputException("use fewer robots than sites, and a resolution of 1 to 1000");
    }
    int scale =
        resolution
            * IntStream.rangeClosed(1, robots)
                .filter(factor -> Math.abs(factor * cyclic - Math.rint(factor * cyclic)) < 1e-9)
                .findFirst()
                .orElseThrow(
                    () -> new InputException("the distances are not whole numbers; scale them"));
    double[][] matrix = new double[sites.size()][sites.size()];
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < matrix.length; b++) {
        matrix[a][b] = scale * sites.distance(a, b);
      }
    }
    Sites scaled = Sites.ofDistances(matrix);
    long latency = Math.round(scale * cyclic);
    return new ConjectureTrial(
        scaled, latency, Decision.of(scaled, robots, latency - 1, mostStates));
  }

  /** Returns the scaled metric, to which the other figures refer. */
  public Sites sites() {
    return scaled;
  }

  /** Returns the best cyclic latency. */
  public long cyclicLatency() {
    return cyclicLatency;
  }

  /**
   * Returns the decision for one unit less. If it is feasible, its witness refutes the conjecture.
   */
  public Decision decision() {
    return decision;
  }
}
