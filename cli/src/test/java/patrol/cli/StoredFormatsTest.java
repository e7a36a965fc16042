package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that format version 1 wrote. They are never regenerated, and must open in every release.
 */
class StoredFormatsTest {
  private static final Path STORED = Run.ROOT.resolve("cli/src/test/resources/format-1");
  private static final Path WITH_PROOFS = STORED.resolve("687497d");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"schedule.json", "timetable.csv"})
  void schedulesOpen(String name) {
    assertThat(
            Run.of("verify ? ? --format json", Run.example("star.wkt"), STORED.resolve(name))
                .number("latency"))
        .isCloseTo(52, within(1e-9));
  }

  /** Each was made from the inputs beside it, with these flags. */
  @ParameterizedTest
  @CsvSource({
    "harbour.csv moats.json",
    "harbour.csv fleet.json",
    "roads.csv cuts.json",
    "triangle.csv tour.json",
    "museum.edges exact.json",
    "works.csv weights.json --weights priority",
    "works.csv limits.json --limits limit",
    "campus.csv obstacles.json --obstacles campus.wkt --clearance 1 --dwell stay",
    "kerb-sites.csv roads.json --roads street.wkt"
  })
  void proofsStillGiveTheirBounds(String arguments) throws IOException {
    JsonObject saved = saved(arguments.split(" ")[1]);

    Run run = Run.among(WITH_PROOFS, directory, "verify " + arguments + " --format json");

    assertThat(run.number("latency"))
        .isCloseTo(
            saved.get(saved.has("latency") ? "latency" : "length").getAsDouble(),
            withinPercentage(1e-9));
    assertThat(run.number("provedBound"))
        .isCloseTo(saved.get("lowerBound").getAsDouble(), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "works.csv weights.csv --weights priority,weights.json",
    "campus.csv obstacles.csv --obstacles campus.wkt --clearance 1 --dwell stay,obstacles.json"
  })
  void timetablesWithWeightsOrGroundStillHaveTheLatencyOfTheirPlans(String arguments, String plan)
      throws IOException {
    assertThat(
            Run.among(WITH_PROOFS, directory, "verify " + arguments + " --format json")
                .number("latency"))
        .isCloseTo(saved(plan).get("latency").getAsDouble(), withinPercentage(1e-7));
  }

  private static JsonObject saved(String name) throws IOException {
    return JsonParser.parseString(Files.readString(WITH_PROOFS.resolve(name))).getAsJsonObject();
  }

  @Test
  void aPlanOnOpenStreetMapStillVerifies() {
    Run run =
        Run.of(
            "verify ? ? --roads ?",
            Run.data("ground/monaco-stops.csv"),
            Run.data("ground/monaco-plan.json"),
            Run.data("ground/monaco.osm.gz"));

    assertThat(run.succeeds().out()).contains("Valid");
  }

  @Test
  void journalsOpen() {
    assertThat(
            Run.of("tune --format json --merge ?", STORED.resolve("sweep.jsonl"))
                .succeeds()
                .json()
                .getAsJsonArray("runs"))
        .hasSize(2);
    assertThat(
            Run.of("conjecture --format json --merge ?", STORED.resolve("conjecture.jsonl"))
                .number("metrics"))
        .isEqualTo(4);
  }

  @Test
  void aSearchOnTheFirstLadderResumes() throws IOException {
    Path stored = STORED.resolve("687497d/budget.jsonl");
    Path journal = Files.copy(stored, directory.resolve("budget.jsonl"));
    String command =
        "tune ../examples/harbour.csv --backend arora -r 4 --budget 60 --eps 0.1 --journal ? -o ?";

    assertThat(Run.of(command, journal, directory.resolve("rows.csv")).succeeds().out())
        .contains("Recommended");
    assertThat(journal).hasSameTextualContentAs(stored);
    assertThat(Run.of(command + " -m 3", journal, directory.resolve("rows.csv")).err())
        .contains("other settings");
  }

  @Test
  void aLaterVersionIsRefused() throws IOException {
    Path later =
        Files.writeString(
            directory.resolve("a.json"),
            Files.readString(STORED.resolve("schedule.json"))
                .replace("\"formatVersion\": 1", "\"formatVersion\": 99"));
    assertThat(Run.of("verify ? ?", Run.example("star.wkt"), later).err()).contains("upgrade");
  }
}
