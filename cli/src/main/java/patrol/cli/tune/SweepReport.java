package patrol.cli.tune;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.TextTable;
import patrol.cli.console.Units;
import patrol.cli.draw.Page;
import patrol.cli.draw.PortalChart;
import patrol.cli.store.Csv;
import patrol.cli.store.Journal;
import patrol.cli.store.Json;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.bound.Gap;

/** The rows of a sweep and what follows from them, as text, CSV, JSON and a page. */
public final class SweepReport {
  /** The different notes that the text shows for one status. */
  private static final int MOST_NOTES = 3;

  private final JsonObject header;
  private final List<JsonObject> rows;
  private final double eps;
  private final List<SettingScore> scores;
  private final List<SettingScore> front;
  private final Optional<SettingScore> recommended;
  private final List<PortalCurves> curves;

  public SweepReport(Journal journal) {
    header = journal.header();
    rows = journal.rows();
    eps = header.getAsJsonObject("options").get("eps").getAsDouble();
    scores = SettingScore.of(rows, instances().size() * header.getAsJsonArray("seeds").size());
    front = SettingScore.paretoFront(scores);
    curves =
        instances().stream()
            .flatMap(instance -> PortalCurves.of(instance, rows, eps).stream())
            .toList();
    recommended = scores.stream().filter(this::meetsEps).findFirst();
  }

  private boolean meetsEps(SettingScore score) {
    return score.worstGap() <= eps + Gap.NEGLIGIBLE;
  }

  private List<JsonObject> instances() {
    return header.getAsJsonArray("instances").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private Optional<SettingScore> closest() {
    return front.stream().reduce((a, b) -> b);
  }

  private Optional<SettingScore> advised() {
    return recommended.or(this::closest);
  }

  /**
   * Returns how many runs of the grid have no row. A search under a budget is not meant to make
   * them all.
   */
  public long missing() {
    return header.getAsJsonObject("options").get("budget").isJsonNull()
        ? header.get("runs").getAsLong() - rows.size()
        : 0;
  }

  private String reference() {
    long known =
        instances().stream().filter(instance -> !instance.get("optimum").isJsonNull()).count();
    return known == 0
        ? "a proved lower bound"
        : known == instances().size()
            ? "the known optimum"
            : "the known optimum, or else a proved lower bound";
  }

  private String verdict() {
    String figures =
        advised()
            .map(
                score ->
                    "a worst gap of %s in %s a run"
                        .formatted(
                            Units.percent(score.worstGap()), Units.duration(score.seconds())))
            .orElse("");
    if (recommended.isPresent()) {
      return "Recommended: the cheapest setting that meets eps "
          + Units.number(eps)
          + " on every seed has "
          + figures;
    }
    if (front.isEmpty()
        && !curves.isEmpty()
        && rows.stream().allMatch(row -> row.get("backend").getAsString().equals("patching"))) {
      return "The backend patching only measures the portals, so nothing is recommended";
    }
    return front.isEmpty()
        ? "No setting has a result for every instance and seed"
        : "No setting meets eps "
            + Units.number(eps)
            + " on every seed. The closest has "
            + figures;
  }

  private List<Theory> theories() {
    return instances().stream()
        .map(
            each -> new Theory(each.get("sites").getAsInt(), each.get("dimension").getAsInt(), eps))
        .filter(theory -> eps > 0 && theory.dimension() > 0)
        .distinct()
        .toList();
  }

  private List<String> theoryText() {
    if (theories().isEmpty()) {
      return List.of();
    }
    String practice =
        advised()
            .map(
                score ->
                    "In practice %s reached %s, with %s states in its first run's largest table."
                        .formatted(
                            score.setting(),
                            Units.percent(score.worstGap()),
                            score.first().get("largestTable")))
            .orElse(curves.isEmpty() ? "No setting here gave a result to set beside it." : "");
    return Stream.of(
            Stream.of(Theory.ASSUMPTION),
            theories().stream().map(Theory::text),
            curves.stream().map(PortalCurves::verdict),
            Stream.of(practice).filter(line -> !line.isEmpty()))
        .flatMap(lines -> lines)
        .toList();
  }

  /** Leaves out the columns that no row fills. */
  private List<List<String>> table() {
    String shown =
        "instance backend %s seed portalLength guideLength length latency gap largestTable joins seconds megabytes status";
    List<String> columns =
        Stream.of(shown.formatted(String.join(" ", Parameter.keys())).split(" "))
            .filter(
                name ->
                    name.equals("status")
                        || rows.stream().anyMatch(row -> !row.get(name).isJsonNull()))
            .toList();
    return Stream.concat(
            Stream.of(columns.stream().map(SweepReport::title).toList()),
            rows.stream()
                .map(row -> columns.stream().map(name -> cell(name, row.get(name))).toList()))
        .toList();
  }

  private static String title(String name) {
    return switch (name) {
      case "portals" -> "m";
      case "crossings" -> "r";
      case "portalLength" -> "portal tour";
      case "guideLength" -> "guide";
      case "largestTable" -> "largest table";
      case "megabytes" -> "MB";
      default -> name;
    };
  }

  private static String cell(String name, JsonElement value) {
    if (value.isJsonNull()) {
      return "-";
    }
    return switch (name) {
      case "instance" -> Units.plain(value.getAsString().replaceFirst(".*/", ""));
      case "gap" -> Units.percent(value.getAsDouble());
      case "seconds" -> String.format(Locale.ROOT, "%.3f", value.getAsDouble());
      case "megabytes" -> Long.toString(Math.round(value.getAsDouble()));
      case "portalLength", "guideLength", "length", "latency" -> Units.number(value.getAsDouble());
      default -> value.getAsString();
    };
  }

  /** Returns why runs gave no result. A grid of m and r can have dozens of refusals. */
  private List<String> notes() {
    Map<String, Set<String>> byStatus = new LinkedHashMap<>();
    for (JsonObject row : rows) {
      if (!row.get("note").isJsonNull()) {
        byStatus
            .computeIfAbsent(row.get("status").getAsString(), any -> new LinkedHashSet<>())
            .add(row.get("note").getAsString());
      }
    }
    List<String> lines = new ArrayList<>();
    byStatus.forEach(
        (status, notes) -> {
          notes.stream().limit(MOST_NOTES).forEach(note -> lines.add(status + ": " + note));
          if (notes.size() > MOST_NOTES) {
            lines.add(
                "%s: and %d more; -o FILE.csv lists them all"
                    .formatted(status, notes.size() - MOST_NOTES));
          }
        });
    return lines;
  }

  public List<String> text() {
    List<String> lines = new ArrayList<>(TextTable.lines(table()));
    lines.addAll(notes());
    for (PortalCurves each : curves) {
      lines.add("");
      lines.addAll(each.table());
    }
    if (!front.isEmpty()) {
      lines.addAll(List.of("", "Pareto front, with gaps to " + reference() + ":"));
    }
    for (SettingScore score : front) {
      String gap = Units.percent(score.worstGap());
      lines.add("%10s %10s  %s".formatted(gap, Units.duration(score.seconds()), score.setting()));
    }
    lines.add("");
    lines.addAll(theoryText());
    lines.addAll(List.of("", verdict()));
    advised().ifPresent(score -> lines.add("  " + score.command()));
    return lines;
  }

  public Json json() {
    return Json.document("tune")
        .put("eps", eps)
        .put("instances", header.get("instances"))
        .put("reference", reference())
        .put("missingRuns", missing())
        .put("runs", rows)
        .put("settings", scores.stream().map(SettingScore::toJson).toList())
        .put("pareto", front.stream().map(SettingScore::toJson).toList())
        .put("recommended", recommended.map(SettingScore::toJson))
        .put("closest", closest().map(SettingScore::toJson))
        .put("portalCurves", curves.stream().map(PortalCurves::toJson).toList())
        .put("theory", theories().stream().map(Theory::toJson).toList());
  }

  public void writeCsv(Writer out) throws IOException {
    // The setting is in the other columns already, and its leading dashes would look like a
    // formula.
    List<String> columns =
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .filter(
                name ->
                    !name.endsWith("Gaps")
                        && !List.of("setting", "parameters", "portalLengths").contains(name))
            .toList();
    Csv.row(out, columns);
    for (JsonObject row : rows) {
      Csv.row(out, columns.stream().map(name -> csvCell(row.get(name))).toList());
    }
  }

  private static Object csvCell(@Nullable JsonElement value) {
    if (value == null || value.isJsonNull()) {
      return "";
    }
    return value.getAsJsonPrimitive().isNumber() ? value.getAsNumber() : value.getAsString();
  }

  public boolean hasChart() {
    return !curves.isEmpty();
  }

  public void writeChart(Writer out) throws IOException {
    PortalChart.write(curves.stream().map(PortalCurves::panel).toList(), eps, out);
  }

  public void writePage(Writer out) throws IOException {
    StringWriter chart = new StringWriter();
    if (hasChart()) {
      writeChart(chart);
    }
    Page.write(
        out,
        "report",
        "Tuning report",
        json()
            .put("verdict", verdict())
            .put("command", advised().map(SettingScore::command).orElse(""))
            .put("theoryText", theoryText())
            .put("chart", chart.toString())
            .put("table", table()),
        List.of(Page.ECHARTS));
  }
}
