package patrol.geometry.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

class MangledInputProperties {
  private static final List<List<String>> FILES =
      List.of(
          List.of("a.csv", "name,lat,lon\n\"a, b\",1.5,2\nc,3,4\n"),
          List.of("a.csv", "1;2,5\n3;4\n"),
          List.of("a.csv", "WKT,id\n\"POINT (1 2)\",1\n"),
          List.of(
              "a.wkt",
              "SRID=4326;GEOMETRYCOLLECTION (POINT (1 2), POLYGON ((0 0, 1 0, 1 1, 0 0)))\n"
                  + "POINT EMPTY\n"),
          List.of("a.geojson", Samples.GEOJSON),
          List.of("a.tsp", Samples.TSPLIB),
          List.of("a.tsp", Samples.TSPLIB.replace("EUC_2D", "GEO")),
          List.of("a.tsp", Samples.explicit("UPPER_ROW", "1 2 3 4 5 6")),
          List.of("a.graph", Samples.GRAPH),
          List.of("a.matrix", Samples.MATRIX),
          List.of("a.edges", Samples.EDGES),
          List.of("a.gpx", Samples.GPX),
          List.of("a.kml", Samples.KML),
          List.of("a.waypoints", Samples.MISSION),
          List.of(
              "a.json",
              "[{\"id\":1,\"at\":{\"lat\":1,\"lon\":2}},\n{\"id\":2,\"at\":{\"lat\":3,\"lon\":4}}]"),
          List.of("a.json", "{\"distances\":[[0,1,2],[1,0,2],[2,2,0]]}"),
          List.of("a.csv", "lat,lon\n1°2'3\"N,4°5'W\n6 S,7 E\n"),
          List.of("a.csv", "source,target,cost,reverse_cost,oneway\n1,2,3,3,no\n2,3,4,4,no\n"),
          List.of("a.wkt", "SRID=3857;MULTIPOINT (1 2, 3 4)"),
          List.of("a.matrix", "0\n3 0\n4 5 0\n"),
          List.of("a.edgelist", "a b {'weight': 3}\nb c {'weight': 4}\n"),
          List.of(
              "a.vrp",
              Samples.TSPLIB.replace(
                  "EOF", "DEMAND_SECTION\n1 0\n2 1\n3 1\nDEPOT_SECTION\n1\n-1\nEOF")));
  private static final List<String> JUNK =
      List.of(
          "",
          "\n",
          "\"",
          ",",
          ";",
          " ",
          "\t",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "#",
          "-",
          ".",
          "e",
          "1e999",
          "NaN",
          "99999999999",
          "null",
          "\0",
          "é",
          ":",
          "EMPTY",
          "<",
          ">",
          "&",
          "'",
          "0");

  @Property(tries = 10_000, seed = "1")
  void endsInSitesOrAMessageThatNamesTheFile(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int edits) {
    Random random = new Random(seed);
    List<String> file = FILES.get(random.nextInt(FILES.size()));
    check(file.get(0), mangle(file.get(1), edits, random).getBytes(StandardCharsets.UTF_8));
  }

  @Property(tries = 300, seed = "1")
  void soDoesAMangledSheetOfAWorkbook(@ForAll long seed) throws IOException {
    check("a.xlsx", Samples.workbook(mangle(Samples.SHEET, 1, new Random(seed))));
  }

  @Property(tries = 1000, seed = "1")
  void soDoesADamagedArchive(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Samples.packed()
        .forEach(
            (name, bytes) -> {
              bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
              check(
                  name,
                  random.nextInt(4) == 0
                      ? Arrays.copyOf(bytes, random.nextInt(bytes.length))
                      : bytes);
            });
  }

  private static String mangle(String original, int edits, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edit = 0; edit < edits; edit++) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(random.nextInt(9) == 0 ? 60 : 3),
          JUNK.get(random.nextInt(JUNK.size())));
    }
    return text.toString();
  }

  private static void check(String name, byte[] bytes) {
    try {
      Sites sites = Samples.read(name, bytes, ReadOptions.defaults()).sites();
      assertThat(sites.distance(0, sites.size() - 1)).isFinite().isNotNegative();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(name + ":");
    }
  }
}
