package patrol.cli.tune;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patrol.cli.store.Json;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.bound.Gap;

/**
 * How one setting did over all instances and seeds.
 *
 * @param worstGap infinite unless every run gave a result
 * @param seconds the mean time of a run
 * @param first its first row
 */
record SettingScore(double worstGap, double seconds, JsonObject first) {
  static double gapOf(JsonObject row) {
    return row.get("gap").isJsonNull() ? Double.POSITIVE_INFINITY : row.get("gap").getAsDouble();
  }

  /** Returns the settings that have a result for all their runs, the fastest first. */
  static List<SettingScore> of(List<JsonObject> rows, int runsPerSetting) {
    Map<String, List<JsonObject>> bySetting = new LinkedHashMap<>();
    for (JsonObject row : rows) {
      bySetting
          .computeIfAbsent(row.get("setting").getAsString(), any -> new ArrayList<>())
          .add(row);
    }
    return bySetting.values().stream()
        .filter(
            own -> !new Setting(own.get(0).get("backend").getAsString(), Map.of()).measuresOnly())
        .filter(own -> own.size() == runsPerSetting)
        .map(SettingScore::of)
        .filter(score -> Double.isFinite(score.worstGap()))
        .sorted(Comparator.comparingDouble(SettingScore::seconds))
        .toList();
  }

  private static SettingScore of(List<JsonObject> rows) {
    double worst = rows.stream().mapToDouble(SettingScore::gapOf).max().orElseThrow();
    double total = rows.stream().mapToDouble(row -> row.get("seconds").getAsDouble()).sum();
    return new SettingScore(worst, total / rows.size(), rows.get(0));
  }

  /** Keeps those that no faster one matches in quality. */
  static List<SettingScore> paretoFront(List<SettingScore> fastestFirst) {
    List<SettingScore> front = new ArrayList<>();
    for (SettingScore score : fastestFirst) {
      if (front.isEmpty()
          || score.worstGap() < front.get(front.size() - 1).worstGap() - Gap.NEGLIGIBLE) {
        front.add(score);
      }
    }
    return front;
  }

  String setting() {
    return first.get("setting").getAsString();
  }

  /** Returns the command for this setting, with the bound on. */
  String command() {
    return first.get("command").getAsString().replaceFirst(" --seed \\d+ --no-bound$", "");
  }

  Json toJson() {
    Json json = Json.object().put("setting", setting()).put("backend", first.get("backend"));
    Parameter.keys().forEach(name -> json.put(name, first.get(name)));
    return json.put("worstGap", worstGap).put("seconds", seconds).put("command", command());
  }
}
