package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import patrol.geometry.io.SiteReader;

class WritersTest {
  static final String NAME = "=</script><img src=x onerror=alert(1)>&";
  static final String SITES =
      "name,x,y\n\"" + NAME + "\",0,0\nb,0,3\nc,4,3\nd,4,0\ne,90,0\nf,92.5,0\ng,50,70\nh,50,70\n";
  @TempDir Path directory;

  private Path solve(String sites, String flags, String output) throws IOException {
    Run.of(
            "solve ? " + flags + " -o ?",
            Files.writeString(directory.resolve("in.txt"), sites),
            directory.resolve(output))
        .succeeds();
    return directory.resolve(output);
  }

  private Run verify(Path saved) {
    return Run.of("verify ? ? --format json", directory.resolve("in.txt"), saved);
  }

  private static Document xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-k 1", "-k 3", "-k 4 --speed 0.3", "-k 5", "-k 6", "-k 20"})
  void aTimetableHasTheLatencyOfItsSchedule(String flags) throws IOException {
    assertThat(verify(solve(SITES, flags, "a.csv")).number("latency"))
        .isCloseTo(verify(solve(SITES, flags, "a.json")).number("latency"), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "solve -k 2,semicolons-in-names.csv",
    "tour --tsplib-distances,geo-decimal.tsp",
    "tour,name-starts-with-hash.csv",
    "solve -k 2,shuffled-ids.tsp"
  })
  void everyTimetableThatWeWriteIsAccepted(String command, String name) {
    Path sites = ExportsTest.FILES.resolve(name);
    Path timetable = directory.resolve("a.csv");
    double written =
        Run.of(command + " ? --format json -o ?", sites, timetable)
            .number(command.startsWith("tour") ? "length" : "latency");
    assertThat(Run.of("verify ? ? --format json", sites, timetable).number("latency"))
        .isCloseTo(written, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-r--"})
  @DisabledOnOs(OS.WINDOWS)
  void anOverwrittenFileKeepsItsPermissions(String permissions) throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            solve(SITES, "-k 1", "a.json"), PosixFilePermissions.fromString(permissions));
    solve(SITES, "-k 2", "a.json");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(permissions);
  }

  @Test
  void aGraphsUnusedEdgesAreDrawnFaintly() throws IOException {
    Path picture = directory.resolve("graph.svg");
    Run.withInput("from,to,weight\na,b,1\nb,c,9\nc,d,1\n", "solve - -k 2 -o ?", picture).succeeds();
    assertThat(Files.readString(picture)).containsOnlyOnce("#bdbdbd");
  }

  @Test
  void manyRobotsAreHollowAndLieUnderTheSites() throws IOException {
    Path picture = directory.resolve("many.svg");
    Run.withInput(Run.of("generate uniform -n 160").out(), "solve - -k 70 --no-bound -o ?", picture)
        .succeeds();
    List<String> circles =
        Files.readAllLines(picture).stream().filter(line -> line.startsWith("<circle")).toList();
    assertThat(circles.subList(0, 70))
        .allMatch(line -> line.contains("fill=\"none\"") && line.contains("robot"));
    assertThat(circles.subList(70, circles.size()))
        .hasSize(160)
        .noneMatch(line -> line.contains("robot"));
  }

  @Test
  void aGraphsOutputListsTheVerticesPassed() throws IOException {
    String path = "from,to,weight\na,b,1\nb,c,2\nb,d,4\n";
    assertThat(
            JsonParser.parseString(Files.readString(solve(path, "-k 1", "a.json")))
                .getAsJsonObject()
                .getAsJsonArray("cycles")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("route"))
        .hasSize(7);
    assertThat(verify(solve(path, "-k 1", "a.csv")).number("latency")).isCloseTo(14, within(1e-9));
  }

  @Test
  void verifyCatchesATamperedSchedule() throws IOException {
    Path saved = solve(SITES, "-k 3", "a.json");
    Run run =
        verify(
            Files.writeString(
                saved, Files.readString(saved).replace("\"latency\": 14", "\"latency\": 13")));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("false latency");
  }

  @Test
  void aNameStaysText() throws Exception {
    assertThat(solve(SITES, "-k 3", "a.csv")).content().contains(",'" + NAME);
    assertThat(
            xml(solve(SITES, "-k 3", "a.svg"))
                .getElementsByTagName("title")
                .item(0)
                .getTextContent())
        .isEqualTo(NAME);
    assertThat(solve(SITES, "-k 3", "a.html")).content().doesNotContain("<img");
    assertThat(SiteReader.read(solve(SITES, "-k 3", "a.geojson")).names()).contains(NAME);
  }

  @Test
  void wktAndTourFilesListTheCycles() throws IOException {
    assertThat(Files.readAllLines(solve(SITES, "-k 3", "a.wkt")))
        .hasSize(3)
        .contains("LINESTRING (90 0, 92.5 0, 90 0)", "POINT (50 70)");
    assertThat(solve(SITES, "-k 3", "a.tour"))
        .content()
        .contains("DIMENSION : 8")
        .endsWith("-1\n5\n6\n-1\n7\n8\n-1\nEOF\n");
  }

  @Test
  void linesAreCutAtTheAntimeridian() throws IOException {
    assertThat(solve("lon,lat\n179.8,0\n-179.8,0\n", "-k 1", "a.wkt"))
        .hasContent(
            "MULTILINESTRING ((179.8 0, 180 0), (-180 0, -179.8 0, -180 0), (180 0, 179.8 0))");
  }

  @Test
  void picturesSayWhatTheyShow() throws Exception {
    assertThat(xml(solve("0,0,0\n1,2,3\n", "-k 1", "a.svg")).getDocumentElement().getTextContent())
        .contains("3-D sites, projected", "Latency", "cycle 0");
    assertThat(solve("5,5\n", "-k 2", "a.svg")).content().doesNotContain("NaN");
    Path picture = directory.resolve("b.svg");
    for (String backend : List.of("ptas", "arora")) {
      Run.of(
              "tour ? --backend ? --no-bound --show dissection -o ?",
              Run.example("harbour.csv"),
              backend,
              picture)
          .succeeds();
      assertThat(xml(picture).getElementsByTagName("circle").getLength()).isGreaterThan(300);
    }
    Run.of(
            "cyclify ? ? --period 12 -o ?",
            Run.example("corridor.csv"),
            Run.example("corridor-timetable.csv"),
            picture)
        .succeeds();
    assertThat(xml(picture).getDocumentElement().getTextContent())
        .contains("Shrunken intervals", "Patrol graph");
  }

  @Tag("long")
  @Test
  void mangledSchedulesAndTimetablesNeverCrash() throws IOException {
    Random random = new Random(1);
    for (String name : List.of("a.json", "a.csv")) {
      String clean = Files.readString(solve(SITES, "-k 4", name));
      for (int trial = 0; trial < 300; trial++) {
        int at = random.nextInt(clean.length());
        String mangled =
            new StringBuilder(clean)
                .replace(
                    at,
                    at + random.nextInt(4),
                    List.of("", "-", "9", "1e99", "\"", ",", "null", "[", "\n")
                        .get(random.nextInt(9)))
                .toString();
        assertThat(verify(Files.writeString(directory.resolve(name), mangled)).status())
            .as(mangled)
            .isBetween(0, 2);
      }
    }
  }
}
