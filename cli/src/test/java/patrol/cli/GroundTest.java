package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.Sites;
import patrol.geometry.ground.Ground;
import patrol.geometry.io.SiteReader;

/** Roads, obstacles and dwells, from the files to the exports. */
class GroundTest {
  private static final Path CASES = Run.ROOT.resolve("cli/src/test/resources/ground");
  private static final String WALL = "POLYGON ((4 -3, 6 -3, 6 3, 4 3, 4 -3))";

  /** A street round three sides of a block at the equator, and a way that is no road. */
  private static final String OSM =
      """
      <?xml version="1.0"?>
      <osm><way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="9"/><tag k="highway" v="service"/></way>
      <way id="2"><nd ref="1"/><nd ref="4"/><tag k="waterway" v="drain"/></way>
      <node id="1" lat="0" lon="10"><tag k="highway" v="stop"/></node><node id="2" lat="0.001" lon="10"/>
      <node id="3" lat="0.001" lon="10.001"/><node id="4" lat="0" lon="10.001"/></osm>
      """;

  private static final String ENDS = "lat,lon\n0,10\n0,10.001\n";
  private static final double BLOCK = 111.19508;

  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private Run run(String line) {
    return Run.among(CASES, directory, line);
  }

  private double length(String line) {
    return run("tour " + line + " --format json").number("length");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/ground/expected.csv", numLinesToSkip = 1)
  void aTourHasItsKnownLengthAndItsProofIsConfirmed(String sites, String flags, double expected) {
    assertThat(length(sites + " " + flags + " --proof -o tour.json"))
        .isCloseTo(expected, within(1e-6));
    assertThat(run("verify " + sites + " tour.json --format json " + flags).number("provedBound"))
        .isCloseTo(expected, within(1e-6));
  }

  @Test
  void everyFormatGivesTheSameRoads() throws IOException {
    file("ends.csv", ENDS);
    file("a.osm", OSM);
    file("a.wkt", "LINESTRING Z (10 0 5, 10 0.001 6, 10.001 0.001 7, 10.001 0 8)");
    file(
        "a.csv",
        "from,to,length,geom\n1,2,3,\"LINESTRING (10 0, 10 0.001, 10.001 0.001, 10.001 0)\"\n");
    file(
        "a.geojson",
        "{\"coordinates\":[[[10,0],[10,0.001]],[[10.001,0],[10.001,0.001],[10,0.001]]],\"type\":\"MultiLineString\"}");
    file(
        "a.kml",
        "<kml><Placemark><LineString><coordinates>10,0 10,0.001 10.001,0.001 10.001,0</coordinates></LineString></Placemark></kml>");
    file(
        "a.gpx",
        "<gpx><rte><rtept lat='0' lon='10'/><rtept lat='0.001' lon='10'/></rte><trk><trkseg><trkpt lat='0' lon='10.001'/><trkpt lat='0.001' lon='10.001'/><trkpt lat='0.001' lon='10'/></trkseg></trk></gpx>");
    assertThat(run("tour ends.csv --roads a.osm -o tour.json").err())
        .contains("nodes are missing from 1 of");
    for (String roads : List.of("a.osm", "a.wkt", "a.csv", "a.geojson", "a.kml", "a.gpx")) {
      assertThat(run("verify ends.csv tour.json --format json --roads " + roads).number("latency"))
          .isCloseTo(6 * BLOCK, within(1e-3));
    }
    file(
        "mercator.wkt",
        "SRID=3857;LINESTRING (1113194.908 0, 1113194.908 111.319, 1113306.227 111.319, 1113306.227 0)");
    assertThat(length("ends.csv --roads mercator.wkt")).isCloseTo(6 * BLOCK, within(0.01));
    file("utm.wkt", "SRID=32632;MULTIPOINT (611280.65 0, 611391.94 0)");
    assertThat(length("utm.wkt --roads a.osm")).isCloseTo(4 * 110.55 + 2 * 111.29, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "monaco, monaco-roads.geojson, monaco.osm.gz",
    "andorra, andorra-roads.geojson.gz, andorra.osm.pbf"
  })
  void anExtractGivesTheDistancesOfItsGeoJson(String place, String lines, String extract)
      throws IOException {
    Sites posts =
        SiteReader.read(Path.of(Run.data("ground/" + place + "-posts.csv")))
            .subset(IntStream.range(0, 30).toArray());
    Function<String, Sites> on =
        name ->
            Ground.open()
                .withRoads(SiteReader.readGeometry(Path.of(Run.data("ground/" + name))))
                .place(posts);
    Sites first = on.apply(lines);
    Sites second = on.apply(extract);
    for (int site = 1; site < posts.size(); site++) {
      assertThat(second.distance(0, site))
          .isCloseTo(first.distance(0, site), within(1e-8))
          .isGreaterThan(posts.distance(0, site));
    }
    byte[] whole = Files.readAllBytes(Path.of(Run.data("ground/" + extract)));
    Path cut = Files.write(directory.resolve(extract), Arrays.copyOf(whole, whole.length - 99));
    assertThatThrownBy(() -> SiteReader.readGeometry(cut)).hasMessageContaining("cut short");
  }

  @Test
  void holesAndUnclosedRingsAreRead() throws IOException {
    file("in.csv", "x,y\n2,2\n8,2\n");
    file("a.wkt", "POLYGON ((0 0, 10 0, 10 10, 0 10), (4 1, 6 1, 6 3, 4 3))");
    file(
        "a.geojson",
        "{\"type\":\"MultiPolygon\",\"coordinates\":[[[[20,0],[21,0],[20,1]]],[[[0,0],[10,0],[10,10],[0,10]],[[4,1],[6,1],[6,3],[4,3]]]]}");
    file(
        "a.kml",
        "<kml><Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 10,0 10,10 0,10 0,0</coordinates></LinearRing></outerBoundaryIs><innerBoundaryIs><LinearRing><coordinates>4,1 6,1 6,3 4,3 4,1</coordinates></LinearRing></innerBoundaryIs></Polygon></Placemark></kml>");
    for (String area : List.of("a.wkt", "a.geojson", "a.kml")) {
      assertThat(length("in.csv --planar --within " + area))
          .isCloseTo(4 + 4 * Math.sqrt(5), within(1e-12));
    }
  }

  @Test
  void theSummaryNamesIslandsAndMovedSites() throws IOException {
    file(
        "roads.wkt",
        "LINESTRING (0 0, 10 0)\nLINESTRING (0 5, 2 5)\nLINESTRING (4 0.2, 4 3)\nPOINT (1 1)");
    file("posts.csv", "name,x,y\na,0,0\nb,10,-1\nlost,1,4.5\n");
    Run run = run("tour posts.csv --roads roads.wkt").succeeds();
    assertThat(run.out())
        .contains("two-way", "2 islands of 4.8 in all", "by up to 4.5 (site 2 'lost', line 4)");
    assertThat(run.err()).contains("1 shape of", "1 site is nearest to an island");
    assertThat(run("tour posts.csv --roads roads.wkt --join 0.25").out())
        .contains("1 island of 2 at 0, 5");
    file("indoors.csv", "x,y\n0,0\n5.5,1\n4.1,0\n");
    assertThat(run("tour indoors.csv --obstacles wall.wkt").err())
        .contains("2 sites are out of reach", "0.5 (site 1, line 3)");
  }

  @Test
  void dwellsComeFromColumnsPropertiesKeysAndFiles() throws IOException {
    file("a.csv", "x;y;Stay (min)\n0;0;0,5\n10;0;15 s\n");
    file(
        "a.geojson",
        "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{\"stay\":30},\"geometry\":{\"type\":\"Point\",\"coordinates\":[0,0]}},{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[10,0]},\"properties\":{\"stay\":\"15\"}}]}");
    file(
        "a.kml",
        "<kml><Placemark><ExtendedData><Data name='stay'><value>30</value></Data></ExtendedData><Point><coordinates>0,0</coordinates></Point></Placemark><Placemark><Point><coordinates>10,0</coordinates></Point><ExtendedData><SchemaData><SimpleData name='stay'>15</SimpleData></SchemaData></ExtendedData></Placemark></kml>");
    file(
        "a.gpx",
        "<gpx><wpt lat='0' lon='0'><extensions><my:stay>30</my:stay></extensions></wpt><wpt lat='0' lon='10'><extensions><my:stay>15</my:stay></extensions></wpt></gpx>");
    file(
        "a.json",
        "{\"edges\":[{\"from\":\"a\",\"to\":\"b\",\"weight\":10}],\"stay\":{\"b\":15,\"a\":30}}");
    file(
        "b.json",
        "{\"nodes\":[{\"id\":1,\"stay\":15},{\"id\":0,\"stay\":30}],\"links\":[{\"source\":0,\"target\":1,\"weight\":10}]}");
    for (String sites : List.of("a.csv", "a.geojson", "a.kml", "a.gpx", "a.json", "b.json")) {
      assertThat(length(sites + " --planar --speed 2 --dwell stay")).as(sites).isEqualTo(110);
    }
    file("times.csv", "site,stay\n1,15\n0,0.5min\n");
    assertThat(length("pair.csv --speed 2 --dwell times.csv -o tour.json")).isEqualTo(110);
    run("verify pair.csv tour.json --dwell times.csv").succeeds();
  }

  @Test
  void sitesAtOnePlaceEachTakeTheirDwellUnlessARobotIsParked() throws IOException {
    file("twins.csv", "x,y\n0,0\n0,0\n");
    assertThat(run("solve twins.csv -k 1 --dwell 3 --format json").number("latency")).isEqualTo(6);
    assertThat(run("solve twins.csv -k 2 --dwell 3 --format json").number("latency")).isZero();
    file("parked.csv", "robot,time,site\n0,0,0\n");
    assertThat(run("verify twins.csv parked.csv --period 1 --dwell 3").out())
        .contains("site 1 is missed");
  }

  @Test
  void aTimetableListsArrivals() throws IOException {
    run("solve stays.csv -k 1 --dwell stay -o plan.csv").succeeds();
    assertThat(
            Files.readAllLines(directory.resolve("plan.csv")).stream()
                .skip(1)
                .map(row -> row.split(","))
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .toArray())
        .satisfiesAnyOf(
            times -> assertThat(times).containsExactly(new double[] {0, 4, 8, 13.5}, within(1e-12)),
            times ->
                assertThat(times).containsExactly(new double[] {0, 5, 8.5, 15}, within(1e-12)));
    assertThat(run("cyclify stays.csv plan.csv --dwell stay --format json").number("latency"))
        .isEqualTo(18);
    assertThat(run("verify stays.csv plan.csv --dwell 2").out())
        .contains("other dwell times", "too fast");
    file("ends.csv", "x,y,stay\n0,0,4\n10,0,0\n");
    assertThat(run("decide ends.csv -k 1 --latency 23 --dwell stay").out()).contains("Infeasible");
    run("decide ends.csv -k 1 --latency 24 --dwell stay -o witness.csv").succeeds();
    run("verify ends.csv witness.csv --dwell stay --latency 24").succeeds();
  }

  @Test
  void verifySaysIfTheGroundIsAnother() throws IOException {
    run("solve pair.csv -k 1 --obstacles wall.wkt -o plan.json -o plan.csv").succeeds();
    file("turned.wkt", "POLYGON ((6 3, 6 -3, 4 -3, 4 3, 6 3))");
    file("more.wkt", WALL + "\nLINESTRING (0 20, 1 20)");
    for (String plan : List.of("plan.json", "plan.csv")) {
      run("verify pair.csv " + plan + " --obstacles turned.wkt").succeeds();
      assertThat(run("verify pair.csv " + plan).out()).contains("Invalid", "none are given");
      assertThat(run("verify pair.csv " + plan + " --obstacles more.wkt").status()).isEqualTo(1);
    }
    run("solve pair.csv -k 1 -o straight.json").succeeds();
    assertThat(run("verify pair.csv straight.json --obstacles wall.wkt").out())
        .contains("made without roads or obstacles", "Measured latency 24");
  }

  @Test
  void everyExportFollowsThePath() throws Exception {
    file("ends.csv", ENDS);
    file("a.osm", OSM);
    assertThat(run("solve ends.csv --roads a.osm -k 2 --format json").out())
        .contains("\"path\":[[10.0,0.0],[10.0,0.0]]");
    Run run =
        run("solve ends.csv --roads a.osm -k 1 --dwell 5 --format json -o p.wkt -o p.geojson -o p.gpx -o p.kml -o p.svg")
            .succeeds();
    assertThat(run.out())
        .contains(
            "\"path\":[[10.0,0.0],[10.0,0.001],[10.001,0.001],[10.001,0.0],[10.001,0.001],[10.0,0.001],[10.0,0.0]]");
    run("mst ends.csv --roads a.osm -o tree.wkt").succeeds();
    for (String export : List.of("p.wkt", "p.geojson", "p.gpx", "p.kml", "tree.wkt")) {
      assertThat(SiteReader.readGeometry(directory.resolve(export)).getLength())
          .as(export)
          .isCloseTo(export.startsWith("p") ? 0.006 : 0.003, within(1e-12));
    }
    assertThat(directory.resolve("p.svg"))
        .content(StandardCharsets.UTF_8)
        .contains("© OpenStreetMap contributors", "<path");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp", "ptas", "local", "christofides"})
  void theBackendsAndTheProofsWorkOnTheCampus(String backend) {
    String campus =
        Run.example("campus.csv") + " --obstacles " + Run.example("campus.wkt") + " --dwell stay";
    run("solve " + campus + " -k 4 --eps 0.2 --strict --proof -o plan.json --backend " + backend)
        .succeeds();
    assertThat(run("verify " + campus + " plan.json").succeeds().out()).contains("Confirmed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pair.csv --roads street.wkt --obstacles wall.wkt | either keep to roads or roam
      pair.csv --join 1 | pass --roads too
      pair.csv --roads street.wkt --clearance 1 | pass --obstacles or --within too
      pair.csv --obstacles wall.wkt --clearance -1 | --clearance is -1
      pair.csv --roads wall.wkt | wall.wkt: there are no lines
      pair.csv --within street.wkt | street.wkt: there are no polygons
      pair.csv --within yard.wkt --clearance 5 | no room is left
      pair.csv --roads far.wkt | far.wkt: this lies nowhere near the sites
      pair.csv --roads a.osm | the sites have no reference system
      pair.csv --roads graph.edges | has no lines or polygons
      pair.csv --roads broken.wkt | broken.wkt:2: invalid WKT
      pair.csv --roads mine.wkt -o mine.wkt | never written over
      ends.csv --roads far.wkt | has no place in EPSG:4326
      ends.csv --obstacles a.osm | only roads are read
      graph.edges --roads street.wkt | distances of their own
      space.csv --roads street.wkt | name two with --columns
      many.csv --obstacles wall.wkt --backend arora | joins its portals by straight lines
      pair.csv --dwell 2min | pass --speed too
      pair.csv --dwell -1 | negative; use 0 or more
      stays.csv --dwell pause | choose among 'stay'
      bad.csv --dwell b | bad.csv:2: the dwell in 'b' is '-1', which is negative
      bad.csv --dwell c | bad.csv:3: the dwell in 'c' is 'long'
      """)
  void whatMeansNothingIsRefused(String line, String message) throws IOException {
    file("far.wkt", "LINESTRING (5000 5000, 5010 5000)");
    file("mine.wkt", "LINESTRING (0 0, 10 0)");
    file("broken.wkt", "LINESTRING (0 0, 10 0)\nLINESTRING (0 0, 10)");
    file("a.osm", OSM);
    file("ends.csv", ENDS);
    file("graph.edges", "a b 1\n");
    file("space.csv", "x,y,z\n0,0,0\n1,1,1\n");
    file("bad.csv", "x,y,a,b,c\n0,0,1,-1,1\n1,1,,1,long\n");
    file("many.csv", Run.of("generate uniform -n 30").out());
    Run run = run("tour " + line);
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }
}
