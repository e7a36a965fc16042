package patrol.geometry.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

class ExportedFormatsTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();
  private static final double DEGREE = 111_195.08;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon\n0.5 S,7 W\n0.5 N,7 W\n",
        "lat;lon\nS 0°30';W 7°\nN 0°30';W 7°\n",
        "Latitude,Longitude\n-0:30:00,-7:00:00\n0:30:00,-7:00:00\n",
        "lat,ns,lon,ew\n0.5,S,7,W\n0.5,N,7,W\n",
        "decimalLatitude,decimalLongitude\n-0.5,-7\n0.5,-7\n",
        "name,latlng\na,\"-0.5, -7\"\nb,\"0.5, -7\"\n",
        "SRID=4258;MULTIPOINT (-7 -0.5, -7 0.5)",
        "SRID=3857;MULTIPOINT (-779236.4356 -55660.4519, -779236.4356 55660.4519)",
        "{\"lat\":-0.5,\"lon\":-7}\n{\"lat\":0.5,\"lon\":-7}\n",
        "{\"stops\":[{\"at\":{\"lat\":-0.5,\"lng\":-7}},{\"at\":{\"lat\":0.5,\"lng\":-7}}]}",
        Samples.GPX,
        Samples.KML,
        Samples.MISSION
      })
  void readsTheSameTwoPlaces(String text) {
    Sites sites = Samples.read("a", text);
    assertThat(Samples.coordinates(sites))
        .containsExactly(new double[] {-7, -0.5, -7, 0.5}, within(1e-7));
    assertThat(sites.distance(0, 1)).isCloseTo(DEGREE, within(0.01));
  }

  /** The coordinates are GDAL's for 10 E, 60 N. */
  @Test
  void gradsFromParisBecomeDegrees() {
    assertThat(Samples.coordinates(Samples.read("a", "SRID=4807;POINT (8.5147855 66.6665759)")))
        .containsExactly(new double[] {10, 60}, within(1e-5));
  }

  @Test
  void unpacksGzipKmzAndWorkbooks() throws IOException {
    for (Map.Entry<String, byte[]> file : Samples.packed().entrySet()) {
      assertThat(Samples.read(file.getKey(), file.getValue(), DEFAULTS).sites().distance(0, 1))
          .as(file.getKey())
          .isCloseTo(DEGREE, within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"MAX,7", "MEAN,5", "MIN,3"})
  void twoDirectionsAreJoinedAsAsked(Symmetry symmetry, double distance) {
    for (String text :
        new String[] {",a,b\na,0,3\nb,7,0\n", "source,target,cost,reverse_cost\na,b,3,7\n"}) {
      assertThat(
              Samples.read("a.csv", text, DEFAULTS.withSymmetry(symmetry)).sites().distance(0, 1))
          .isEqualTo(distance);
      assertThat(Samples.read("a.csv", text, DEFAULTS).warnings())
          .singleElement()
          .asString()
          .contains("ReadOptions.withSymmetry");
    }
  }

  @Test
  void saysWhenShortestPathsChangeATable() {
    assertThat(Samples.read("a.matrix", Samples.MATRIX, DEFAULTS).warnings())
        .singleElement()
        .asString()
        .contains("shortest path");
    assertThat(Samples.read("a.matrix", Samples.MATRIX.replace('9', '4'), DEFAULTS).warnings())
        .isEmpty();
  }

  @Test
  void oneStrayByteLeavesTheOtherNamesWhole() {
    byte[] bytes = "name,x,y\nKöln,1,2\nMünster,3,4\nCaf?,5,6\n".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 6] = (byte) 0xe9;
    SiteFile file = Samples.read("a.csv", bytes, DEFAULTS);
    assertThat(file.sites().names()).containsExactly("Köln", "Münster", "Café");
    assertThat(file.warnings()).singleElement().asString().contains("ReadOptions.withEncoding");
  }

  @Test
  void aNamedEncodingIsUsed() {
    Charset cyrillic = Charset.forName("windows-1251");
    SiteFile file =
        Samples.read(
            "a.csv", "name,x,y\nТверь,1,2\n".getBytes(cyrillic), DEFAULTS.withEncoding(cyrillic));
    assertThat(file.sites().names()).containsExactly("Тверь");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void xmlEntitiesAreNotExpanded(@TempDir Path directory) throws IOException {
    Path other = Files.writeString(directory.resolve("other.txt"), "private");
    for (String entity : new String[] {"SYSTEM '" + other.toUri() + "'", "'private'"}) {
      String text =
          "<!DOCTYPE gpx [<!ENTITY e "
              + entity
              + ">]>\n<gpx><wpt lat='1' lon='2'><name>&e;</name></wpt></gpx>";
      assertThatThrownBy(() -> Samples.read("a.gpx", text))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("a.gpx:1:")
          .hasMessageNotContaining("private");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.gpx|<gpx>~<wpt lat='1' lon='2'/>~<wpt lat='91' lon='2'/>~</gpx>|a.gpx:3:",
        "a.kml|<kml>~<Placemark>~<Point><coordinates>1,x</coordinates></Point></Placemark></kml>|a.kml:3:",
        "a.json|[{\"x\":1,\"y\":2},~{\"x\":1,\"y\":2},~{\"x\":\"far\",\"y\":2}]|a.json:3:",
        "a.csv|name,x,y~\"two~lines\",1,2~b,3,oops|a.csv:4:",
        "a.csv|lat,lon~1 N,2 E~1 E,2 N|a.csv:3:",
        "a.csv|lat,lon~1°2',3°4'~1°75',3°4'|a.csv:3:",
        "a.waypoints|QGC WPL 110~0 1 0 16 0 0 0 0 1 2 3 1~1 0 3 16|a.waypoints:3:",
        "a.gpkg|SQLite format 3\0x|ogr2ogr"
      })
  void refusalsCiteTheLineOrTheWayOut(String name, String text, String expected) {
    assertThatThrownBy(() -> Samples.read(name, text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(expected);
  }
}
