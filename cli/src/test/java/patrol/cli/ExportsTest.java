package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.io.SiteReader;

/** Files as other programs export them. */
class ExportsTest {
  static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/exports");
  private static final Path MISREAD = FILES.resolveSibling("misread");

  /**
   * A row allows the length, or a warning or refusal with the message; an empty cell rules that way
   * out.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/exports/expected.csv", numLinesToSkip = 1)
  void givesTheLengthOrSaysWhyNot(String file, String flags, Double length, String message) {
    assertRow(FILES.resolve(file), flags, length, message);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/misread/expected.csv", numLinesToSkip = 1)
  void soDoFilesThatAreEasyToMisread(String file, String flags, Double length, String message) {
    assertRow(MISREAD.resolve(file), flags, length, message);
  }

  @ParameterizedTest
  @CsvSource({
    "escape.xlsx,1,a_x0041_b",
    "inline.xlsx,0,東京",
    "names-city-column.csv,1,Hill",
    "names-location-name.csv,1,Hydrant 1"
  })
  void namesAreWhatAPersonSees(String file, int site, String name) {
    assertThat(SiteReader.read(MISREAD.resolve(file)).names().get(site)).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"far-col.xlsx", "sst-index.xlsx"})
  void aNumberOutOfRangeTakesNoMemory(String file) {
    assertThat(Run.of("mst ?", MISREAD.resolve(file)).err())
        .contains(file + ":2: the workbook is damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y", "x,y\n5,5", "5,5"})
  void pointsThatRepeatTheNumbersOfOneAboveAreNoMatrix(String top) {
    assertThat(Run.withInput(top + "\n40,20\n40,0\n20,0\n", "mst -").succeeds().out())
        .contains("sites in 2 dimensions");
  }

  @Test
  void aNameInAKmlDescriptionStaysText(@TempDir Path directory) {
    Path file = directory.resolve("a.kml");
    Run.withInput("name,lat,lon\n<b>gate,1,2\n", "solve - -k 1 -o ?", file).succeeds();
    assertThat(file).content().contains("parked at &amp;lt;b&amp;gt;gate</description>");
  }

  private static void assertRow(Path file, String flags, Double length, String message) {
    Run run = Run.of("tour ? --format json" + (flags == null ? "" : " " + flags), file);
    if (length == null) {
      assertThat(run.err()).contains(message);
    } else if (message == null || !run.err().contains(message)) {
      assertThat(run.number("length")).isCloseTo(length, withinPercentage(0.01));
    }
    assertThat(run.status()).isIn(0, 2);
  }

  @Test
  void theSummaryNamesTheReferenceSystem() {
    assertThat(Run.of("tour ?", FILES.resolve("epsg4283.geojson")).succeeds().out())
        .contains("EPSG:4283");
    assertThat(Run.of("tour ?", FILES.resolve("national-grid.geojson")).succeeds().out())
        .contains("EPSG:27700");
  }

  /** The rectangle's tour of 14 is 40% above the value listed. */
  @Test
  void tsplibsListOfOptimaIsRead(@TempDir Path directory) throws IOException {
    Path list = Files.writeString(directory.resolve("solutions"), "a280 : 2579\nfour : 10\n");
    Run run =
        Run.of(
            "tune ? --backend exact --optima ? --format json", FILES.resolve("four.tsp.gz"), list);
    assertThat(
            run.succeeds()
                .json()
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .get("gap")
                .getAsDouble())
        .isCloseTo(0.4, withinPercentage(1e-6));
  }

  @Test
  void ourOwnSitesAreNotTakenForDegrees() throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
      assertThat(files.filter(Files::isRegularFile).map(file -> Run.of("mst ?", file).err()))
          .isNotEmpty()
          .noneMatch(warnings -> warnings.contains("--geographic"));
    }
    for (String family :
        List.of("uniform", "clustered", "grid", "towns", "roads", "spurs", "strip")) {
      for (int count : List.of(3, 12, 200)) {
        String sites = Run.of("generate ? -n ?", family, count).succeeds().out();
        assertThat(Run.withInput(sites, "mst -").succeeds().err()).as(family).isEmpty();
      }
    }
  }
}
