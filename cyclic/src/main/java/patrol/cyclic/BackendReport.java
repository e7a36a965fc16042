package patrol.cyclic;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import patrol.cyclic.loop.StepReport;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.TourSnapshot;
import patrol.ptas.backend.spi.PortalFigures;
import patrol.ptas.backend.spi.Provenance;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.dp.table.DpStatistics;

/**
 * What the backend did, and how much of it was the DP's work. Lengths are summed over a schedule's
 * cycles.
 */
public final class BackendReport {
  private final String name;
  private final DpStatistics statistics;
  private final List<StepReport> steps;
  private final Provenance largest;
  private final double dpGain;
  private final double dpOwnGain;
  private final OptionalDouble guideLength;
  private final OptionalDouble portalLength;

  private final OptionalDouble bentLength;
  private final int mostCrossings;
  private final double length;

  BackendReport(Groups groups, List<TourSnapshot> snapshots, List<StepReport> steps) {
    name = groups.problem().backend().name();
    statistics = groups.statistics();
    length = snapshots.stream().mapToDouble(TourSnapshot::length).sum();
    this.steps = steps;
    largest =
        Collections.max(snapshots, Comparator.comparingInt(snapshot -> snapshot.order().length))
            .provenance();
    dpGain = snapshots.stream().mapToDouble(snapshot -> snapshot.provenance().dpGain()).sum();
    dpOwnGain = snapshots.stream().mapToDouble(snapshot -> snapshot.provenance().dpOwnGain()).sum();
    TourMethod method = groups.problem().method();
    guideLength =
        sum(
            snapshots,
            Provenance::guideLength,
            method == TourMethod.GUIDED_DP || method == TourMethod.PATCHED_TOURS);
    mostCrossings =
        snapshots.stream()
            .flatMap(snapshot -> snapshot.provenance().portals().stream())
            .mapToInt(PortalFigures::mostCrossings)
            .max()
            .orElse(0);
    bentLength = sum(snapshots, Provenance::bentLength, method == TourMethod.PATCHED_TOURS);
    portalLength = sum(snapshots, Provenance::portalLength, method.makesLightTours());
  }

  /** A cycle too small for the backend counts with its own length. */
  private static OptionalDouble sum(
      List<TourSnapshot> snapshots, Function<Provenance, OptionalDouble> figure, boolean applies) {
    return applies
        ? OptionalDouble.of(
            snapshots.stream()
                .mapToDouble(
                    snapshot -> figure.apply(snapshot.provenance()).orElse(snapshot.length()))
                .sum())
        : OptionalDouble.empty();
  }

  /** Returns the backend's name. */
  public String name() {
    return name;
  }

  /**
   * For {@code ptas}, returns the length from which the DP began on these cycles. That is after
   * local search, and perhaps after other searches, or the DP's own work on a longer cycle. For
   * {@code patching}, returns that of the tours that it made light.
   */
  public OptionalDouble guideLength() {
    return guideLength;
  }

  /**
   * For {@code ptas}, returns the length that the DP saved on the best tours put into it. Beyond
   * {@link #dpOwnGain} it did so by merging tours, whose edges local search had found.
   */
  public double dpGain() {
    return dpGain;
  }

  /**
   * For {@code ptas}, returns the part of {@link #dpGain} that the DP found without other tours.
   */
  public double dpOwnGain() {
    return dpOwnGain;
  }

  /**
   * For {@code arora} and {@code patching}, returns the length by way of the portals, before
   * shortcutting.
   */
  public OptionalDouble portalLength() {
    return portalLength;
  }

  /**
   * For {@code patching}, returns what the portals add to {@link #guideLength} with no limit on the
   * crossings.
   */
  public OptionalDouble portalCost() {
    return bentLength.stream().map(bent -> bent - guideLength.orElseThrow()).findAny();
  }

  /**
   * For {@code patching}, returns what the limit on the crossings adds on top, to give {@link
   * #portalLength}.
   */
  public OptionalDouble patchCost() {
    return bentLength.stream().map(bent -> portalLength.orElseThrow() - bent).findAny();
  }

  /**
   * Returns a limit that the crossings of every cell by a light tour keep to.
   *
   * @hidden
   */
  public int mostCrossings() {
    return mostCrossings;
  }

  /** Returns how often the DP ran, on groups that were tried and dropped too. */
  public long dpRuns() {
    return statistics.runs();
  }

  /** Returns the parameters used on the largest cycle, by names such as {@code portals}. */
  public Map<String, Integer> parameters() {
    return Collections.unmodifiableMap(largest.parameters());
  }

  /**
   * Returns the DP's work by level.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public List<DpStatistics.Level> levels() {
    return statistics.levels();
  }

  /**
   * Returns how the largest cycle came about.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Provenance provenance() {
    return largest;
  }

  /**
   * Returns what each step of the solver did.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public List<StepReport> steps() {
    return steps;
  }

  /**
   * Returns the total length of the backend's tours.
   *
   * @hidden
   */
  public double length() {
    return length;
  }
}
