package patrol.cli.tune;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import patrol.cli.console.TextTable;
import patrol.cli.console.Units;
import patrol.cli.draw.PortalChart;
import patrol.cli.store.Json;
import patrol.ptas.dp.arora.TableSize;

/**
 * What the light tours of a sweep say of m and r on one instance. The excess of a portal tour is
 * over the best tour known, so that the slack of a lower bound is not blamed on the portals. It is
 * a measurement, and no guarantee.
 */
final class PortalCurves {
  /**
   * One setting, over the shifts of all its runs.
   *
   * @param point has the least excess that half the shifts meet
   * @param size of the exact DP's tables at its m, and at the r that its tours keep to
   */
  private record Measured(PortalChart.Point point, TableSize size, int shifts) {
    String backend() {
      return point.exact() ? "arora" : "patching";
    }

    Json toJson() {
      return Json.object()
          .put("backend", backend())
          .put("portals", point.portals())
          .put("crossings", size.crossings())
          .put("excess", point.excess())
          .put("shifts", shifts)
          .put("log10States", size.log10States());
    }
  }

  private final String name;
  private final int sites;
  private final double eps;
  private final double bound;
  private final double best;

  /** The shortest tour that patching started from, or infinity. */
  private final double start;

  /** In the order of the backend, r and m. */
  private final List<Measured> measured = new ArrayList<>();

  private PortalCurves(JsonObject instance, List<JsonObject> rows, double eps) {
    this.eps = eps;
    name = instance.get("name").getAsString();
    sites = instance.get("sites").getAsInt();
    bound = rows.get(0).get("reference").getAsDouble();
    best = rows.stream().mapToDouble(PortalCurves::bestOf).min().orElseThrow();
    start =
        rows.stream()
            .map(row -> row.get("guideLength"))
            .filter(JsonElement::isJsonPrimitive)
            .mapToDouble(JsonElement::getAsDouble)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    Map<PortalChart.Point, List<JsonObject>> bySetting =
        rows.stream().collect(Collectors.groupingBy(PortalCurves::settingOf));
    bySetting.forEach(
        (setting, own) -> {
          double[] lengths = own.stream().flatMapToDouble(PortalCurves::lengths).toArray();
          int crossings =
              own.stream().mapToInt(row -> number(row, "mostCrossings", 0)).max().orElseThrow();
          if (Double.isFinite(median(lengths))) {
            measured.add(
                new Measured(
                    new PortalChart.Point(
                        setting.exact(),
                        setting.portals(),
                        setting.crossings(),
                        excess(median(lengths), best)),
                    new TableSize(
                        setting.portals(), crossings, instance.get("dimension").getAsInt()),
                    lengths.length));
          }
        });
    measured.sort(
        Comparator.comparing(Measured::backend)
            .thenComparingInt(each -> each.point.crossings())
            .thenComparingInt(each -> each.point.portals()));
  }

  /** Returns nothing unless some setting gave a light tour of the instance on half its shifts. */
  static Optional<PortalCurves> of(JsonObject instance, List<JsonObject> rows, double eps) {
    List<JsonObject> own =
        rows.stream()
            .filter(
                row -> row.get("instance").equals(instance.get("name")) && row.has("portalLengths"))
            .filter(
                row ->
                    row.get("portalLengths").isJsonArray()
                        || row.get("status").getAsString().equals("no-tour"))
            .toList();
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(new PortalCurves(instance, own, eps))
            .filter(curves -> !curves.measured.isEmpty());
  }

  /** Returns the least excess that half the shifts of one run meet. */
  static double medianExcess(JsonObject row) {
    return excess(median(lengths(row).toArray()), bestOf(row));
  }

  private static double excess(double length, double best) {
    return length <= best ? 0 : length / best - 1;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[(values.length - 1) / 2];
  }

  private static double bestOf(JsonObject row) {
    return Stream.of("referenceBest", "guideLength", "length")
        .map(row::get)
        .filter(JsonElement::isJsonPrimitive)
        .mapToDouble(JsonElement::getAsDouble)
        .min()
        .orElseThrow();
  }

  /** A shift without a light tour has an infinite length. */
  private static DoubleStream lengths(JsonObject row) {
    if (row.get("portalLengths") instanceof JsonArray lengths) {
      return lengths.asList().stream()
          .mapToDouble(
              length -> length.isJsonNull() ? Double.POSITIVE_INFINITY : length.getAsDouble());
    }
    return DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(number(row, "shifts", 1));
  }

  private static int number(JsonObject object, String field, int otherwise) {
    return object.get(field) instanceof JsonPrimitive value ? value.getAsInt() : otherwise;
  }

  private static PortalChart.Point settingOf(JsonObject row) {
    JsonObject parameters = row.get("parameters") instanceof JsonObject inForce ? inForce : row;
    return new PortalChart.Point(
        row.get("backend").getAsString().equals("arora"),
        number(parameters, "portals", 0),
        number(parameters, "crossings", PortalChart.UNLIMITED),
        0);
  }

  /** Returns the setting with the smallest tables of those that meet ε on half their shifts. */
  private Optional<Measured> least() {
    return measured.stream()
        .filter(each -> each.point.excess() <= eps)
        .min(Comparator.comparingDouble(each -> each.size.log10States()));
  }

  private String title() {
    return "%s, %s"
        .formatted(Units.plain(name.replaceFirst(".*/", "")), Units.count(sites, "site"));
  }

  PortalChart.Panel panel() {
    return new PortalChart.Panel(title(), measured.stream().map(Measured::point).toList());
  }

  /** Returns a table with a row for each backend and r, and a column for each m. */
  List<String> table() {
    List<Integer> portals =
        measured.stream().map(each -> each.point.portals()).distinct().sorted().toList();
    Map<String, List<String>> rows = new LinkedHashMap<>();
    rows.put("", Stream.concat(Stream.of(""), portals.stream().map(m -> "m = " + m)).toList());
    for (Measured each : measured) {
      String label = each.backend() + ", " + PortalChart.label(each.point.crossings());
      List<String> row =
          rows.computeIfAbsent(
              label, any -> new ArrayList<>(Collections.nCopies(portals.size() + 1, "-")));
      row.set(0, label);
      row.set(1 + portals.indexOf(each.point.portals()), Units.percent(each.point.excess()));
    }
    String head =
        "%s: the median excess of the portal tour over the best tour known, which is within %s of the optimum"
                .formatted(title(), Units.percent(excess(best, bound)))
            + (excess(start, best) > eps / 4 && Double.isFinite(start)
                ? ". Patching starts "
                    + Units.percent(excess(start, best))
                    + " above it, which more --kicks may mend"
                : "");
    return Stream.concat(Stream.of(head), TextTable.lines(List.copyOf(rows.values())).stream())
        .toList();
  }

  String verdict() {
    Measured named =
        least()
            .orElseGet(
                () ->
                    Collections.min(
                        measured, Comparator.comparingDouble(each -> each.point.excess())));
    String lead =
        least().isPresent()
            ? "On %s, the least setting tried that meets eps %s on half the shifts is"
            : "On %s, no setting tried meets eps %s on half the shifts. The closest is";
    return (lead + " m = %d and r = %d (%s, by %s): %s states in a table.")
        .formatted(
            title(),
            Units.number(eps),
            named.point.portals(),
            named.size.crossings(),
            Units.percent(named.point.excess()),
            named.backend(),
            Theory.states(named.size.log10States()));
  }

  Json toJson() {
    return Json.object()
        .put("instance", name)
        .put("bestTour", best)
        .put("points", measured.stream().map(Measured::toJson).toList())
        .put("least", least().map(Measured::toJson));
  }
}
