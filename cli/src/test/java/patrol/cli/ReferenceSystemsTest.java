package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.geometry.Sites;

/** A place goes into a system by GDAL, and comes back as a waypoint. */
class ReferenceSystemsTest {
  @TempDir Path directory;

  private static String byGdal(int code, double longitude, double latitude) throws IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(
                  "gdaltransform", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:" + code, "-output_xy")
              .start();
    } catch (IOException e) {
      return abort("skipped, as GDAL's gdaltransform is absent");
    }
    try (var in = process.getOutputStream()) {
      in.write((longitude + " " + latitude + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }

  /** A system that must be right has no warning. Any other may be off by what its warning says. */
  @ParameterizedTest
  @CsvSource({
    "3994,174.78,-41.29,true",
    "3388,51.5,42,true",
    "29873,114.94,4.9,true",
    "29871,114.94,4.9,true",
    "7415,5.1,52.1,true",
    "27700,-1.5,53,true",
    "2154,2.35,48.85,true",
    "2056,7.44,46.95,true",
    "27572,2.35,48.85,true",
    "2263,-74,40.7,true",
    "3035,10,50,true",
    "3031,166.7,-77.8,true",
    "5514,14.42,50.08,false",
    "26710,-122.42,37.77,false",
    "4267,-150,61.2,false",
    "27200,174.78,-41.29,false",
    "23030,-3.7,40.4,false",
    "5880,-46.63,-23.55,false"
  })
  void aWaypointIsWithinTenMetresOrWhatTheWarningSays(
      int code, double longitude, double latitude, boolean right) throws IOException {
    Path file = directory.resolve("a.gpx");
    String site = "SRID=" + code + ";POINT (" + byGdal(code, longitude, latitude) + ")";
    String warnings = Run.withInput(site, "tour - -o ?", file).succeeds().err();
    MatchResult waypoint =
        Pattern.compile("lat=\"(.*?)\" lon=\"(.*?)\"")
            .matcher(Files.readString(file))
            .results()
            .findFirst()
            .orElseThrow();
    double allowed =
        Pattern.compile("up to (\\d+) (k?)m")
            .matcher(warnings)
            .results()
            .mapToDouble(
                size -> Double.parseDouble(size.group(1)) * (size.group(2).isEmpty() ? 1 : 1000))
            .findFirst()
            .orElse(10);
    double[] places = {
      longitude,
      latitude,
      Double.parseDouble(waypoint.group(2)),
      Double.parseDouble(waypoint.group(1))
    };
    assertThat(Sites.of(2, places).asGeographic().distance(0, 1)).isLessThan(allowed);
    assertThat(warnings.isEmpty()).as(warnings).isEqualTo(right);
  }

  @ParameterizedTest
  @CsvSource({"5513,1043823 743011", "7804,500000 4700000"})
  void aSystemThatIsFarOffIsMeasuredInThePlaneAndGivesNoWaypoints(int code, String point) {
    Run run =
        Run.withInput(
            "SRID=" + code + ";POINT (" + point + ")", "tour - -o ?", directory.resolve("a.gpx"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("km from where GDAL puts them", "ogr2ogr");
  }
}
