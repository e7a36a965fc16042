package patrol.geometry.io;

import static org.assertj.core.api.Assertions.assertThat;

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
          List.of("a.edges", Samples.EDGES));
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
          "0");

  @Property(tries = 20_000, seed = "1")
  void endsInSitesOrAMessageThatNamesTheFile(
      @ForAll long seed,
      @ForAll @IntRange(max = 10) int kind,
      @ForAll @IntRange(min = 1, max = 4) int edits) {
    Random random = new Random(seed);
    String name = FILES.get(kind).get(0);
    StringBuilder text = new StringBuilder(FILES.get(kind).get(1));
    for (int edit = 0; edit < edits; edit++) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(random.nextInt(9) == 0 ? 60 : 3),
          JUNK.get(random.nextInt(JUNK.size())));
    }
    try {
      Sites sites = Samples.read(name, text.toString());
      assertThat(sites.distance(0, sites.size() - 1)).isFinite().isNotNegative();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(name + ":");
    }
  }
}
