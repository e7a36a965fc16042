package patrol.cli.write;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import patrol.cli.console.TextTable;
import patrol.cli.console.Units;
import patrol.cli.store.Weighting;
import patrol.cyclic.WeightedSchedule;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.text.Source;

/** Results for weighted sites in plain words. */
public final class WeightedSummary {
  /** With more different weights, each row has a range of them. */
  private static final int MOST_ROWS = 8;

  private WeightedSummary() {}

  public static List<String> schedule(
      WeightedSchedule schedule, Weighting weighting, OptionalDouble limit, Units units) {
    String fleet =
        Units.count(schedule.robots(), "robot")
            + " on "
            + Units.count(schedule.cycles().size(), "cycle");
    List<String> lines =
        new ArrayList<>(
            List.of(
                weighting.ofLimits()
                    ? "Every limit is kept by " + fleet
                    : "Weighted latency " + units.latency(schedule.latency()) + " with " + fleet));
    schedule.robotsLowerBound().stream()
        .filter(needed -> needed > 1)
        .forEach(
            needed ->
                lines.add(
                    (needed == schedule.robots() ? "Proved the fewest: no" : "No")
                        + " schedule, cyclic or not, "
                        + (weighting.ofLimits()
                            ? "keeps them"
                            : "reaches " + units.latency(limit.orElseThrow()))
                        + " with fewer than "
                        + Units.count(needed, "robot")));
    String best = (limit.isPresent() ? "schedule of that fleet" : "schedule") + ", cyclic or not";
    if (!weighting.ofLimits() || schedule.certificate().isEmpty()) {
      lines.add(
          schedule
              .certificate()
              .filter(proof -> !proof.isOptimal())
              .map(
                  proof ->
                      "Proved within "
                          + Units.percent(proof.gap())
                          + " of the best "
                          + best
                          + " (bound: "
                          + proof.lowerBoundBy()
                          + ")")
              .orElseGet(() -> Summary.proof(schedule.certificate(), schedule.fault(), best)));
    }
    return lines;
  }

  /**
   * Returns a table of the waits by class of weight, the heaviest first, and a line on the worst
   * site.
   */
  public static List<String> waits(
      SiteFile file, Weighting weighting, double[] waits, int worst, Units units) {
    double[] weights = weighting.weights();
    double[] distinct =
        DoubleArrays.reverse(
            Arrays.stream(weights).filter(weight -> weight > 0).sorted().distinct().toArray());
    DoubleFunction<String> value =
        weight ->
            weighting.ofLimits()
                ? units.latency(units.speedOrOne() / weight)
                : Units.number(weight);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    weighting.ofLimits() ? "limit" : "weight",
                    "sites",
                    "longest wait",
                    weighting.ofLimits() ? "used" : "weight x wait")));
    int count = Math.min(MOST_ROWS, distinct.length);
    for (int row = 0; row < count; row++) {
      double most = distinct[row * distinct.length / count];
      double least = distinct[(row + 1) * distinct.length / count - 1];
      int[] sites =
          IntStream.range(0, weights.length)
              .filter(site -> weights[site] >= least && weights[site] <= most)
              .toArray();
      rows.add(
          List.of(
              value.apply(most) + (least < most ? " to " + value.apply(least) : ""),
              "" + sites.length,
              units.latency(
                  Arrays.stream(sites).mapToDouble(site -> waits[site]).max().orElseThrow()),
              weighting.latency(
                  Arrays.stream(sites)
                      .mapToDouble(site -> weighting.weigh(site, waits[site]))
                      .max()
                      .orElseThrow(),
                  units)));
    }
    List<String> lines = new ArrayList<>(TextTable.lines(rows));
    List<String> names = file.sites().names();
    lines.add(
        "Worst: site "
            + worst
            + (names.isEmpty() || names.get(worst).isEmpty()
                ? ""
                : " " + Source.quote(names.get(worst)))
            + ", of "
            + (weighting.ofLimits() ? "limit " : "weight ")
            + value.apply(weights[worst])
            + ", waits "
            + units.latency(waits[worst]));
    return lines;
  }
}
