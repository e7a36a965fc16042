package patrol.cli.store;

import patrol.cli.console.Units;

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

  /** Returns weight times wait, where a site that never waits or needs no visit has 0. */
  public double weigh(int site, double wait) {
    return weights[site] == 0 || wait == 0 ? 0 : weights[site] * wait;
  }

  /** Writes a weighted latency that is given as a distance. */
  public String latency(double distance, Units units) {
    return ofLimits
        ? Units.percent(distance / units.speedOrOne()) + " of a limit"
        : units.latency(distance);
  }
}
