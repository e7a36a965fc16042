package patrol.verify;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a simulation measured, and what it found wrong. Immutable. */
public final class Verdict {
  /** Stated figures may have been rounded to about seven digits. */
  static final double TOLERANCE = 1e-6;

  private final double[] waits;
  private final double[] weights;
  private final int robots;
  private final List<String> problems;

  /** Takes a weight for each site, or none. */
  Verdict(double[] waits, double[] weights, int robots, List<String> problems) {
    this.weights = weights;
    this.waits = waits;
    this.robots = robots;
    this.problems = List.copyOf(problems);
  }

  /** Tells whether no problem was found. */
  public boolean isValid() {
    return problems.isEmpty();
  }

  /** Returns the problems, in plain words. */
  public List<String> problems() {
    return problems;
  }

  /**
   * Returns the longest wait of any site, which is infinite if one is never visited. With weights
   * it is the greatest weight times wait.
   */
  public double latency() {
    return weighted(worstSite());
  }

  private double weighted(int site) {
    return weights.length == 0 || waits[site] == 0
        ? waits[site]
        : weights[site] == 0 ? 0 : weights[site] * waits[site];
  }

  /** Returns the longest wait of one site. */
  public double latencyOf(int site) {
    return waits[site];
  }

  /** Returns a site that sets the latency. */
  public int worstSite() {
    return IntStream.range(0, waits.length)
        .reduce((a, b) -> weighted(b) > weighted(a) ? b : a)
        .orElseThrow();
  }

  /** Returns the robots in use. */
  public int robots() {
    return robots;
  }

  /** Returns this verdict with a problem added if more robots are in use than there are. */
  public Verdict withFleet(int fleet) {
    return robots <= fleet
        ? this
        : with("too many robots: " + robots + " are in use and there are " + fleet);
  }

  /** Returns this verdict with a problem added if the stated latency is not the measured one. */
  public Verdict withStatedLatency(double stated) {
    // A missed site makes the latency infinite, and has been reported.
    boolean agrees =
        Double.isInfinite(latency())
            ? stated == latency() || !isValid()
            : Math.abs(stated - latency()) <= TOLERANCE * latency();
    return agrees
        ? this
        : with(
            "false latency: "
                + stated
                + " is stated, and site "
                + worstSite()
                + (weights.length == 0 ? " waits " : " has a weight times wait of ")
                + latency());
  }

  private Verdict with(String problem) {
    return new Verdict(
        waits, weights, robots, Stream.concat(problems.stream(), Stream.of(problem)).toList());
  }
}
