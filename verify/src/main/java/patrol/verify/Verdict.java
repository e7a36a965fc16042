package patrol.verify;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a simulation measured, and what it found wrong. Immutable. */
public final class Verdict {
  /** Stated figures may have been rounded to about seven digits. */
  static final double TOLERANCE = 1e-6;

  private final double[] waits;
  private final int robots;
  private final List<String> problems;

  Verdict(double[] waits, int robots, List<String> problems) {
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

  /** Returns the longest wait of any site, which is infinite if one is never visited. */
  public double latency() {
    return waits[worstSite()];
  }

  /** Returns the longest wait of one site. */
  public double latencyOf(int site) {
    return waits[site];
  }

  /** Returns a site that waits longest. */
  public int worstSite() {
    return IntStream.range(0, waits.length)
        .reduce((a, b) -> waits[b] > waits[a] ? b : a)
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
    return Double.isInfinite(latency()) || Math.abs(stated - latency()) <= TOLERANCE * latency()
        ? this
        : with(
            "false latency: "
                + stated
                + " is stated, and site "
                + worstSite()
                + " waits "
                + latency());
  }

  private Verdict with(String problem) {
    return new Verdict(
        waits, robots, Stream.concat(problems.stream(), Stream.of(problem)).toList());
  }
}
