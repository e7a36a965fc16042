package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patrol.cli.write.ConjectureReport;
import patrol.geometry.Sites;
import patrol.verify.paper.Decision;
import patrol.verify.paper.SmallMetrics;

class SweepTest {
  private static final String GRID =
      "tune ? --backend arora,ptas -m 1,3 -r 2..4:2 --shifts 1 --seed 1,2 --eps 0.3 --format json";
  @TempDir Path directory;

  private Path sites() throws IOException {
    return Files.writeString(
        directory.resolve("sites.csv"), Run.of("generate uniform -n 120").out());
  }

  private static List<JsonObject> runs(Run run) {
    return run.succeeds().json().getAsJsonArray("runs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<JsonObject> untimed(Run run) {
    return runs(run).stream()
        .peek(
            row -> {
              row.remove("seconds");
              row.remove("megabytes");
            })
        .toList();
  }

  @Test
  void everyRowCanBeReproducedOrSaysWhyItHasNoResult() throws IOException {
    Path sites = sites();
    Path table = directory.resolve("rows.csv");
    Run sweep = Run.of(GRID + " -o ?", sites, table);
    assertThat(runs(sweep).stream().map(row -> row.get("status").getAsString()))
        .hasSize(10)
        .contains("ok", "no-tour");
    for (JsonObject row : runs(sweep)) {
      if (!row.get("length").isJsonNull()) {
        assertThat(
                Run.of(
                        "tour ? "
                            + row.get("setting").getAsString()
                            + " --seed ? --no-bound --format json",
                        sites,
                        row.get("seed"))
                    .number("length"))
            .isEqualTo(row.get("length").getAsDouble());
      }
    }
    assertThat(sweep.json().getAsJsonObject("recommended").get("worstGap").getAsDouble())
        .isLessThanOrEqualTo(0.3);
    assertThat(Files.readAllLines(table)).hasSize(11);
    assertThat(directory.resolve("rows.csv.jsonl")).doesNotExist();
  }

  @Tag("long")
  @Test
  void shardsMergeIntoTheUnshardedResult() throws IOException {
    Path sites = sites();
    Path first = directory.resolve("1.jsonl");
    Path second = directory.resolve("2.jsonl");
    assertThat(runs(Run.of(GRID + " --shard 1/2 --journal ?", sites, first))).hasSize(5);
    Run.of(GRID + " --shard 2/2 --journal ?", sites, second).succeeds();
    assertThat(untimed(Run.of("tune --format json --merge ? ?", second, first)))
        .isEqualTo(untimed(Run.of(GRID, sites)));
    assertThat(Run.of("tune --merge ?", first).err()).contains("5 more runs");
  }

  @Test
  void aKilledSweepResumesAndAChangedOneIsRefused() throws IOException {
    Path sites = sites();
    Path journal = directory.resolve("a.jsonl");
    Run whole = Run.of(GRID + " --journal ?", sites, journal);
    List<String> lines = Files.readAllLines(journal);
    Files.writeString(
        journal, String.join("\n", lines.subList(0, 5)) + "\n" + lines.get(5).substring(0, 30));
    Run resumed = Run.of(GRID + " --journal ?", sites, journal);
    assertThat(runs(resumed).subList(0, 4))
        .as("kept with their timings, so not run again")
        .isEqualTo(runs(whole).subList(0, 4));
    assertThat(untimed(resumed)).isEqualTo(untimed(whole));
    assertThat(Files.readAllLines(journal)).hasSize(11);
    Files.writeString(sites, Files.readString(sites).replaceFirst("0\\.", "1."));
    assertThat(Run.of(GRID + " --journal ?", sites, journal).err()).contains("other instances");
    Files.writeString(journal, Files.readString(journal).replaceFirst("\"seed\":2", "\"seed\":3"));
    assertThat(Run.of("tune --merge ?", journal).err()).contains("a.jsonl:3:", "damaged");
  }

  @Test
  void runsPastTheirLimitsAreRows() throws IOException {
    assertThat(
            runs(Run.of("tune ? -m 4,500 -r 4 --run-seconds 1e-9 --format json", sites())).stream()
                .map(row -> row.get("status").getAsString()))
        .containsExactly("over-time", "refused");
  }

  @Test
  void aBudgetStopsAtTheFirstSettingThatIsGoodEnough() throws IOException {
    assertThat(runs(Run.of("tune ? -k 3 --budget 1000 --eps 0.5 --format json", sites())))
        .hasSize(1);
  }

  @Test
  void conjectureShardsMergeToo() {
    String search = "conjecture -k 3 -n 4 --max-distance 3 --format json";
    Path first = directory.resolve("1.jsonl");
    Path second = directory.resolve("2.jsonl");
    assertThat(
            Run.of(search + " --shard 1/2 --journal ?", first)
                .json()
                .get("complete")
                .getAsBoolean())
        .isFalse();
    Run.of(search + " --shard 2/2 --journal ?", second).succeeds();
    assertThat(Run.of("conjecture --format json --merge ? ?", first, second).json())
        .isEqualTo(Run.of(search).json());
    assertThat(Run.of(search).number("metrics")).isEqualTo(48);
  }

  @Test
  void aSavedFindIsConfirmedByVerify() {
    Sites sites = SmallMetrics.random(5, 5, 1, 1).get(0).orElseThrow();
    ConjectureReport.saveFind(
        directory.resolve("find"), sites, Decision.of(sites, 3, 9).witness().orElseThrow(), 10);
    assertThat(
            Run.of(
                    "verify ? ? -k 3 --format json",
                    directory.resolve("find.matrix"),
                    directory.resolve("find.csv"))
                .number("latency"))
        .isLessThanOrEqualTo(9);
  }

  @Test
  void theLeastSettingIsThatWhoseMiddleShiftMeetsEps() throws IOException {
    Path sites = sites();
    Path chart = directory.resolve("chart.svg");
    JsonObject report =
        Run.of(
                "tune ? --backend arora,patching -m 3,64,128 -r 8 --shifts 5 --eps 0.12 --format json -o ?",
                sites,
                chart)
            .succeeds()
            .json();
    JsonObject curves = report.getAsJsonArray("portalCurves").get(0).getAsJsonObject();
    JsonObject least = curves.getAsJsonObject("least");
    JsonObject tour =
        Run.of(
                "tour ? --backend patching -m 64 -r 8 --shifts 5 --stats --no-bound --format json",
                sites)
            .json();
    double[] lengths =
        tour.getAsJsonArray("portalLengths").asList().stream()
            .mapToDouble(JsonElement::getAsDouble)
            .sorted()
            .toArray();

    assertThat(
            List.of(
                least.get("backend").getAsString(),
                least.get("portals").getAsInt(),
                least.get("crossings").getAsInt()))
        .isEqualTo(List.of("patching", 64, 8));
    assertThat(least.get("excess").getAsDouble())
        .isEqualTo(lengths[2] / curves.get("bestTour").getAsDouble() - 1);
    assertThat(
            Stream.of("guideLength", "portalCost", "patchCost")
                .mapToDouble(field -> tour.get(field).getAsDouble())
                .sum())
        .isCloseTo(lengths[0], within(1e-9));
    assertThat(report.get("settings").toString()).doesNotContain("patching");
    assertThat(Files.readString(chart)).contains(">exact, r = 8<", "m = 128, r = 8: ");
  }
}
