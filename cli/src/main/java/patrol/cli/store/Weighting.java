package patrol.cli.store;

import patrol.cli.console.Units;
import patrol.cyclic.weighted.plan.Weights;

/**
 * The weights of the sites, as a flag named them.
 *
 * @param ofLimits whether each is 1 over a limit, in seconds if there is a speed
 */
public record Weighting(String name, boolean ofLimits, double[] weights) {
  /** Returns the flag's name without its dashes, which is also the field of a saved schedule. */
  public String key() {
    return ofLimits ? "limits" : "weights";
  }

  public double weigh(int site, double wait) {
    return Weights.weigh(weights[site], wait);
  }

  /** Writes a weighted latency that is given as a distance. */
  public String latency(double distance, Units units) {
    return ofLimits
        ? Units.percent(distance / units.speedOrOne()) + " of a limit"
        : units.latency(distance);
  }
}
