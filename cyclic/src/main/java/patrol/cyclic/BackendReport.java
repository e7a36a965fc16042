package patrol.cyclic;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import patrol.ptas.dp.Tally;
import patrol.ptas.job.Trace;
import patrol.ptas.solve.TourWork;

/**
 * What the backend did, and how much of it was the DP's work. Lengths are summed over a schedule's
 * cycles.
 */
public final class BackendReport {
  private final String name;
  private final Tally tally;
  private final Trace largest;
  private final double dpGain;
  private final OptionalDouble guideLength;
  private final OptionalDouble portalLength;

  BackendReport(String name, List<TourWork> tours, Tally tally) {
    this.name = name;
    this.tally = tally;
    largest =
        tours.stream()
            .max(Comparator.comparingInt(tour -> tour.order().length))
            .orElseThrow()
            .trace();
    dpGain = tours.stream().mapToDouble(tour -> tour.trace().dpGain).sum();
    guideLength = sum(tours, trace -> trace.guideLength, name.equals("ptas"));
    portalLength = sum(tours, trace -> trace.portalLength, name.equals("arora"));
  }

  /** A cycle too small for the backend counts with its own length. */
  private static OptionalDouble sum(
      List<TourWork> tours, ToDoubleFunction<Trace> figure, boolean applies) {
    if (!applies
        && tours.stream().allMatch(tour -> Double.isNaN(figure.applyAsDouble(tour.trace())))) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        tours.stream()
            .mapToDouble(
                tour ->
                    Double.isNaN(figure.applyAsDouble(tour.trace()))
                        ? tour.length()
                        : figure.applyAsDouble(tour.trace()))
            .sum());
  }

  /** Returns the backend's name. */
  public String name() {
    return name;
  }

  /** For {@code ptas}, returns the length of the guide before the DP first ran. */
  public OptionalDouble guideLength() {
    return guideLength;
  }

  /**
   * For {@code ptas}, returns the length that the DP saved on the best tours put into it. The rest
   * of the gain on the guide is the kicks'.
   */
  public double dpGain() {
    return dpGain;
  }

  /** For {@code arora}, returns the length by way of the portals, before shortcutting. */
  public OptionalDouble portalLength() {
    return portalLength;
  }

  /** Returns how often the DP ran, on groups that were tried and dropped too. */
  public long dpRuns() {
    return tally.runs();
  }

  /** Returns the parameters used on the largest cycle, by the names of their flags. */
  public Map<String, Integer> parameters() {
    return Collections.unmodifiableMap(largest.parameters);
  }

  /**
   * Returns the DP's work by level.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public List<Tally.Level> levels() {
    return tally.levels();
  }

  /**
   * Returns the record of the largest cycle.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Trace trace() {
    return largest;
  }
}
