package patrol.geometry.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.Sites;

/** Whatever a file holds is used, or is left out with a word. In a row, ~ ends a line. */
class OmissionsTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private static SiteFile read(String text) {
    return Samples.read("a", text.replace('~', '\n').replace('\'', '"'), DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "name,x,y~a,,~b,1,2~c,3,~d,NA,NA~e,3,4|3 rows (the first: line 2) are left out, as the coordinates",
        "name,lat,ns,lon,ew~a,,,,~b,1.5,N,2,E~c,1.6,N,2,E|1 row (line 2)",
        "name,latlng~a,~b,'1.5, 2.5'~c,'1.6, 2.5'|1 row (line 2)",
        "id,WKT~1,~2,POINT (1 2)~3,POINT (3 4)|1 row (line 2)",
        "POINT (1 2)~POINT EMPTY~POINT (3 4)|1 shape (line 2)",
        "[{'x':1,'y':2},~null,~{'x':3,'y':4}]|1 row (line 2)",
        "[null,{'x':1,'y':2},{'x':3,'y':4}]|1 row (line 1)",
        "x,y~1,2~NaN,nan~3,4|1 row (line 3)",
        "[[1,2],~[null,null],[3,4]]|1 row (line 2)",
        "<gpx><wpt lat='1' lon='2'/><wpt lat='3' lon='4'/>~<wpt lat='' lon=''/></gpx>|1 point (line 2)",
        "{'type':'FeatureCollection','features':[null,{'type':'Feature','geometry':{'type':'Point','coordinates':[null,null]}},{'type':'Feature','geometry':{'type':'MultiPoint','coordinates':[[1,2],[3,4]]}}]}|2 features (the first: line 1)",
        "lat,lon,Altitude_AGL~1,2,5~1,2,7|from 5 to 7",
        "{'a':[1,2],~'b':null,~'c':[3,4]}|1 row (line 2)",
        "{'sites':[{'x':1,'y':2},{'x':3,'y':4}],'robots':[{'speed':1}]}|1 table ('robots')",
        "{'type':'FeatureCollection','features':[~{'type':'Feature','geometry':null},~{'type':'Feature','geometry':{'type':'MultiPoint','coordinates':[[1,2],[3,4]]}}]}|1 feature (line 2)",
        "<kml><Placemark><Point><coordinates>1,2 3,4</coordinates></Point></Placemark>~<Placemark/></kml>|1 placemark (line 2)",
        "<kml><Placemark><Point><coordinates>1,2 3,4</coordinates></Point></Placemark>~<NetworkLink><Link><href>b.kml</href></Link></NetworkLink></kml>|1 link (line 2)",
        "<gpx><wpt lat='1' lon='2'/><wpt lat='3' lon='4'/>~<trk><trkpt lat='1' lon='2'/></trk></gpx>|1 track point (line 2)",
        "QGC WPL 110~0 1 0 16 0 0 0 0 1 2 9 1~1 0 3 195 0 0 0 0 5 5 0 1~2 0 3 16 0 0 0 0 3 4 9 1|1 item (line 3)",
        "lat,lon,elevation~1,2,10~1,2,70.5|the heights, from 10 to 70.5, are left out of great-circle",
        "x,y,altitude~1,2,10~1,2,70|name all three coordinates with ReadOptions.withColumns",
        "<kml><Placemark><LineString><coordinates>1,2,5 3,4,7</coordinates></LineString></Placemark></kml>|from 5 to 7",
        "<gpx><wpt lat='1' lon='2'><ele>5</ele></wpt><wpt lat='1' lon='2'><ele>7</ele></wpt></gpx>|from 5 to 7",
        "SRID=4326;MULTIPOINT Z (1 2 5, 1 2 7)|from 5 to 7",
        "QGC WPL 110~0 1 0 16 0 0 0 0 1 2 5 1~1 0 3 16 0 0 0 0 1 2 7 1|from 5 to 7"
      })
  void twoSitesAreReadAndTheRestIsNamed(String text, String warning) {
    assertThat(read(text).sites().size()).isEqualTo(2);
    assertThat(read(text).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,0 3,4,0 5,6,0",
        "1,2,0, 3,4,0, 5,6,0,",
        "1,2, 3,4, 5,6",
        "1,2,0,3,4,0,5,6,0",
        "1, 2, 0, 3, 4, 0, 5, 6, 0",
        "1, 2, 0 3, 4, 0 5, 6, 0",
        "1 , 2 3 ,4~5,~6",
        "1,2, 0 3,4, 0 5,6, 0"
      })
  void kmlVerticesAreFoundWhereverTheSpacesAre(String coordinates) {
    SiteFile file =
        read(
            "<kml><Placemark><LineString><coordinates>"
                + coordinates
                + "</coordinates></LineString></Placemark></kml>");
    assertThat(Samples.coordinates(file.sites())).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<kml><Placemark><Point>~<coordinates>~8,5,47,3</coordinates></Point></Placemark></kml>|a:3: a position has 4 numbers",
        "x,y~,~NA,NA|the file has no sites; give at least one. 1 row (line 3) is left out",
        "- x: 1~  y: 2|this is YAML",
        "# a comment~sites:~  gate: [1, 2]|this is YAML"
      })
  void refusalsSayWhy(String text, String message) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "name,lat,lon~a,48.2,11.4~b,0,0~c,48.3,11.4|1 site (line 3, 'b') lies at 0,0",
        "x,y~0,0~500100,5300000~500200,5300000~0,0~500200,5300100|2 sites (the first: line 2) lie at 0,0",
        "lat,lon~48.21,11.4~48.22,11.41~11.4,48.2~48.2,11.42~48.23,11.4|1 site (line 4) lies far from the others",
        "4,2,0~3,0,2~0,3,4|ReadOptions.withFormat(MATRIX)",
        "lat,lon~48.21,11.4~-1,-1~48.22,11.41~-1,-1~48.2,11.42~48.23,11.4|2 sites (the first: line 3) lie far",
        "1.5,2,3,4,5~1,2,3,4,6|more dimensions than sites, 5 and 2",
        "POINT (0 0)~POINT (1 1)~LINESTRING (0 0, 1 1)|beside its points the file has 1 line (line 3)",
        "from,to,weight~a,b,1~b,c,1~c,d,1~d,e,1~e,f,9999|1 site (site 5, 'f') lies far from the others"
      })
  void sitesThatCannotBeMeantAreKeptAndPointedOut(String text, String warning) {
    assertThat(read(text).warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void aStrayDoesNotHideThatTheOthersAreDegrees() {
    assertThat(read("x,y~11.41,48.2~11.42,48.2~11.4,48.21~11.43,48.22~-9999,-9999").warnings())
        .satisfiesExactly(
            stray -> assertThat(stray).contains("line 6"),
            degrees -> assertThat(degrees).contains("ReadOptions.withGeographic(true)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "city,stop name,x,y~Here,a,1,2~Here,b,3,4~Here,c,5,6|a b c",
        "name,id,x,y~Shop,7,1,2~Shop,8,3,4~Shop,9,5,6|7 8 9",
        "id,name,x,y~7,a,1,2~8,a,3,4~9,c,5,6|a a c",
        "city,x,y~Here,1,2~Here,3,4~Here,5,6|``",
        "{'a':{'x':1,'y':2},'b':{'x':3,'y':4},'c':{'x':5,'y':6}}|a b c",
        "{'version':1,'sites':{'a':[1,2],'b':[3,4],'c':[5,6]}}|a b c",
        "{'a':{'pos':[1,2]},'b':{'pos':[3,4]},'c':{'pos':[5,6]}}|a b c",
        "{'x':[1,3,5],'y':[2,4,6]}|``"
      })
  void namesTellTheSitesApart(String text, String names) {
    Sites sites = read(text).sites();
    assertThat(String.join(" ", sites.names())).isEqualTo(names);
    assertThat(Samples.coordinates(sites)).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void soDoTheNamesOfFeatures() {
    String features =
        IntStream.range(0, 3)
            .mapToObj(
                at ->
                    "{'type':'Feature','properties':{'city':'Here','PARK_NAME':'p%d'},'geometry':{'type':'Point','coordinates':[1,%d]}}"
                        .formatted(at, at))
            .collect(Collectors.joining("~"));
    assertThat(read(features).sites().names()).containsExactly("p0", "p1", "p2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "51.5 N 0.5 W~51.6 S 0.5 E",
        "N,51.5,W,0.5~S,51.6,E,0.5",
        "7 0.5 W 51.5 N~8 0.5 E 51.6 S"
      })
  void hemispheresNeedNoHeader(String text) {
    assertThat(Samples.coordinates(read(text).sites())).containsExactly(-0.5, 51.5, 0.5, -51.6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Walks~,a,b,c~a,NaN,2,4~b,2,NaN,3~c,4,3,NaN|AUTO|",
        "c,a,b,~4,0,2,a~3,2,0,b~0,4,3,c|AUTO|",
        ",c,b,a~a,4,2,0~b,3,0,2~c,0,3,4|AUTO|",
        "0,2,4,a~2,0,3,b~4,3,0,c|MATRIX|",
        "Walks,,~0,2,4~2,0,3~4,3,0|MATRIX|",
        "id,tail,head,metres~1,a,b,2~2,b,c,3~3,a,c,4|EDGES|tail head metres",
        "7,2,a,b~8,3,b,c~9,4,a,c|EDGES|3 4 2"
      })
  void tablesOfDistancesComeInManyForms(String text, InputFormat format, String columns) {
    ReadOptions options =
        DEFAULTS
            .withFormat(format)
            .withColumns(columns == null ? List.of() : List.of(columns.split(" ")));
    Sites sites = Samples.read("a", text.replace('~', '\n'), options).sites();
    assertThat(List.of(sites.distance(0, 1), sites.distance(1, 2), sites.distance(0, 2)))
        .containsExactly(2.0, 3.0, 4.0);
  }

  @Test
  void aSurveysWaypointsAreSitesAndOtherPatternsAreNamed() {
    String item = "{'command':16,'frame':3,'params':[0,0,0,null,%d,2,9]}";
    SiteFile file =
        read(
            "{'fileType':'Plan','geoFence':{'polygons':[]},'mission':{'items':[~{'type':'ComplexItem','TransectStyleComplexItem':{'Items':["
                + item.formatted(1)
                + ","
                + item.formatted(3)
                + "]}},~{'type':'ComplexItem','polygon':[[1,2]]}]}}");
    assertThat(Samples.coordinates(file.sites())).containsExactly(2, 1, 2, 3);
    assertThat(file.warnings()).singleElement().asString().contains("1 pattern (line 3)");
  }

  @Test
  void anErrorInAnArchiveNamesItsFile() throws IOException {
    byte[] zip = Samples.zip("a.kml", Samples.KML, "b.kml", Samples.KML.replace("0.5", "95"));
    assertThatThrownBy(() -> Samples.read("a.kmz", zip, DEFAULTS))
        .hasMessageStartingWith("a.kmz:b.kml:2:");
  }

  /** Laid out in full, this sheet would have 80 million cells. */
  @Test
  void aWorkbookTakesMemoryOnlyForItsValues() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 5000)
            .mapToObj(
                row ->
                    "<row><c><v>%d</v></c><c><f t='array' ref='B1'>1</f><v>2</v></c><c r='XFD%d' s='1'/></row>"
                        .formatted(row, row))
            .collect(Collectors.joining());
    String header =
        "<row><c t='str'><v>x</v></c><c t='str'><v>y</v></c><c r='XFD1' t='str'><v>note</v></c></row>";
    byte[] workbook =
        Samples.workbook("<worksheet><sheetData>" + header + rows + "</sheetData></worksheet>");
    assertThat(Samples.read("a.xlsx", workbook, DEFAULTS).sites().size()).isEqualTo(5000);
  }
}
