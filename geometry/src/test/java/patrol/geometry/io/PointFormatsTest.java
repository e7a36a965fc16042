package patrol.geometry.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

class PointFormatsTest {
  private static final double[] POINTS = {1.5, 2, 3, 4.25, -5, 6};
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n1.5,2\n3,4.25\n-5,6\n",
        "1.5,2\n3,4.25\n-5,6",
        "X;Y\r\n1,5;2\r\n3;4,25\r\n-5;6\r\n",
        "x\ty\r1.5\t2\r3\t4.25\r-5\t6\r",
        "  1.5   2\n 3 4.25\n-5 6\n",
        "1,5 2\n3 4,25\n-5 6\n",
        "Survey of 2024\n\nEasting,Northing\n1.5,2\n,\n# a note, with 1 \"quote\n3,4.25\n-5,6\n",
        "\"x\",\"y\"\n\"1,5\",\"2\"\n\"3\",\"4,25\"\n\"-5\",\"6\"\n",
        "id,y,weight,x\n9,2,7,1.5\n8,4.25,7,3\n7,6,7,-5\n",
        ",x1,x2\n0,1.5,2\n1,3,4.25\n2,-5,6\n",
        ",0,1\n0,1.5,2\n1,3,4.25\n2,-5,6\n",
        "sep=;\nx (m);y (m);\n1.5;2;\n3;4.25;\n-5;6;\n",
        "# y,x\n2,1.5\n4.25,3\n6,-5\n",
        "x,y\n1.5,2\n#9,9\n3,4.25\n-5,6\n",
        "name,x,y\n#1 dock,1.5,2\n\"two\n# lines\",3,4.25\nc,-5,6\n",
        "a,1.5,2\nb,3,4.25\nc,-5,6\n",
        "WKT,fid\n\"POINT (1.5 2)\",1\n\"MULTIPOINT ((3 4.25),(-5 6))\",2\n",
        "POINT (1.5 2)\npoint(3 4.25)\nPOINT EMPTY\nPoint (-5 6)\n",
        "SRID=32633;MULTIPOINT (1.5 2, 3 4.25, -5 6)",
        "POLYGON ((1.5 2,\n3 4.25,\n-5 6, 1.5 2))",
        "LINESTRING M (1.5 2 9, 3 4.25 9, -5 6 9)",
        "GEOMETRYCOLLECTION (POINT (1.5 2), POINT EMPTY, LINESTRING (3 4.25, -5 6))",
        Samples.TSPLIB
      })
  void readsTheSameSitesHoweverTheyAreSaved(String text) {
    Sites sites = Samples.read("sites.txt", text);
    assertThat(Samples.coordinates(sites)).containsExactly(POINTS);
    assertThat(sites.dimension()).isEqualTo(2);
    assertThat(sites.isGeographic()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void keepsNamesInAnyEncoding(String charset, boolean marked) {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + "name,x,y\nKöln,1,2\n").getBytes(Charset.forName(charset));
    assertThat(Samples.read("a.csv", bytes, DEFAULTS).sites().names()).containsExactly("Köln");
    assertThat(Samples.read("a.csv", bytes, DEFAULTS).warnings())
        .hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT Z (1 2 3)|3",
        "POINT (1 2 3)|3",
        "POINT ZM (1 2 3 4)|3",
        "POINT (1 2 3 4)|3",
        "POINTM(1 2 3)|2",
        "x~1|1",
        "x,y,z~1,2,3|3",
        "x1,x2,x3,x4~1,2,3,4|4"
      })
  void findsTheDimension(String text, int dimension) {
    assertThat(Samples.coordinates(Samples.read("a", text.replace('~', '\n'))))
        .containsExactly(Arrays.copyOf(new double[] {1, 2, 3, 4}, dimension));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lat,LNG\n0,179.5\n0,-179.5\n",
        "longitude,latitude\n10,89.5\n-170,89.5\n",
        "SRID=4326;MULTIPOINT (0 0, 0 1)",
        "{\"type\":\"MultiPoint\",\"coordinates\":[[5,90],[77,89]]}"
      })
  void measuresOneDegreeAcrossTheAntimeridianAndThePole(String text) {
    assertThat(Samples.read("a", text).distance(0, 1)).isCloseTo(111_195.08, within(0.01));
    assertThat(Samples.read("a", text, DEFAULTS.withGeographic(false)).sites().isGeographic())
        .isFalse();
  }

  @Test
  void readsGeoJsonWithNames() {
    Sites sites = Samples.read("a.geojson", Samples.GEOJSON);
    assertThat(Samples.coordinates(sites)).containsExactly(POINTS);
    assertThat(sites.names()).containsExactly("a", "7", "7");
    assertThat(
            Samples.read("a", "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,0]]]}")
                .size())
        .isEqualTo(3);
  }

  @Test
  void optionsSettleWhatTheFileLeavesOpen() {
    SiteFile file = Samples.read("a", "id,a,b\n1,2,3\n", DEFAULTS.withColumns(List.of("b", "2")));
    assertThat(Samples.coordinates(file.sites())).containsExactly(3, 2);
    assertThat(file.description()).contains("columns b, a");
    assertThat(
            Samples.coordinates(
                Samples.read("a", "x\ty\n1,234\t5\n", DEFAULTS.withDecimalMark('.')).sites()))
        .containsExactly(1234, 5);
    assertThat(
            Samples.coordinates(
                Samples.read("a", "x\ty\n1.234,5\t5\n", DEFAULTS.withDecimalMark(',')).sites()))
        .containsExactly(1234.5, 5);
    assertThat(Samples.read("a", "0,0\n0,1\n", DEFAULTS.withGeographic(true)).unit())
        .isEqualTo("m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y~1,2~NaN,3|3|not a finite number",
        "x,y~1,Infinity|2|not a finite",
        "x,y,z~1,2,3~3,4,|3|missing",
        "1,2~3,4,5|2|3 fields",
        "x,y~1,2f|2|not a finite",
        "x,y~1,1e999|2|too large",
        "POINT (1 2)~POINT Z (1 2 3)|2|mixed dimensions",
        "POINT (1 2)~POINT (1 NaN)|2|not a finite",
        "POINT (1 2)~LINESTRING (1 2,~3 x)|3|invalid WKT",
        "POINT (1 2|1|not complete",
        "POINT EMPTY|1|no sites",
        "a,b~1,2|1|ReadOptions.withColumns",
        "x,y,lat,lon~1,2,3,4|1|ReadOptions.withGeographic(false)",
        "x,y,x~1,2,3|1|twice",
        "lat,lon~91,0|2|out of range",
        "x,y~\"1,234\",5|2|ReadOptions.withDecimalMark",
        "x;y~1,5;2.5|2|ReadOptions.withDecimalMark",
        "x,y~1,\"2|2|quoted",
        "0,1,2~1,0,1~2,1,0|1|ReadOptions.withFormat",
        "{\"type\":\"Point\",~\"coordinates\":[1,|2|malformed",
        "x,y|1|no sites"
      })
  void refusesWithFileLineAndCause(String text, int line, String cause) {
    assertThatThrownBy(() -> Samples.read("bad.txt", text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("bad.txt:" + line + ":")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DIMENSION: 3|DIMENSION: 4|there are 3 rows",
        "DIMENSION: 3|DIMENSION: 2|more data",
        "EOF|FIXED_EDGES_SECTION|not honoured",
        "TYPE: TSP|TYPE: HCP|TSP or ATSP",
        "EUC_2D|MAN_2D|not supported",
        "DIMENSION: 3|DIMENSION: 2000000000|whole number"
      })
  void refusesTsplibThatItCannotHonour(String from, String to, String cause) {
    assertThatThrownBy(() -> Samples.read("a.tsp", Samples.TSPLIB.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesDeepNesting() {
    for (String text :
        List.of(
            "GEOMETRYCOLLECTION (".repeat(50_000) + "POINT (1 2)" + ")".repeat(50_000),
            "{\"coordinates\":" + "[".repeat(50_000))) {
      assertThatThrownBy(() -> Samples.read("a", text)).hasMessageContaining("nested");
    }
  }

  @ParameterizedTest
  @CsvSource({"EUC_2D,3", "CEIL_2D,3", "ATT,1"})
  void roundsOnlyWhenAsked(String type, double rounded) {
    String text = Samples.TSPLIB.replace("EUC_2D", type);
    assertThat(Samples.read("a", text, DEFAULTS.withTsplibDistances(true)).sites().distance(0, 1))
        .isEqualTo(rounded);
    assertThat(Samples.read("a", text).distance(0, 1))
        .isCloseTo(Math.hypot(1.5, 2.25) / (type.equals("ATT") ? Math.sqrt(10) : 1), within(1e-12));
  }
}
