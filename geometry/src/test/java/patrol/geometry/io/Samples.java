package patrol.geometry.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import patrol.geometry.Sites;

/** Small files of every kind, and a way to read them. */
final class Samples {
  static final String TSPLIB =
      "NAME: t\n"
          + "TYPE: TSP\n"
          + "DIMENSION: 3\n"
          + "EDGE_WEIGHT_TYPE: EUC_2D\n"
          + "NODE_COORD_SECTION\n"
          + "1 1.5 2\n"
          + "2 3 4.25\n"
          + "3 -5 6\n"
          + "EOF\n";
  static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"name": "a"}, "geometry": {"type": "Point", "coordinates": [1.5, 2]}},
      {"geometry": {"coordinates": [[3, 4.25], [-5, 6]], "type": "LineString"}, "type": "Feature", "id": 7, "properties": null}]}
      """;
  static final String GRAPH =
      "3 100 100 0.5 0 0\n0 0 0 1 1 E 4\n1 4 0 2 0 W 4 2 N 6\n2 4 6 1 1 S 6\n";
  static final String MATRIX = ",a,b,c\na,0,2,9\nb,2,0,3\nc,9,3,0\n";
  static final String EDGES = "from,to,weight\na,b,2\nb,c,3\n";
  static final String GPX =
      "<gpx><wpt lat='-0.5' lon='-7'><name>a</name></wpt>\n<wpt lat='0.5' lon='-7'/></gpx>";
  static final String KML =
      "<kml><Placemark><name>a</name><LineString>\n<coordinates>-7,-0.5,0 -7,0.5,0</coordinates></LineString></Placemark></kml>";
  static final String MISSION =
      "QGC WPL 110\n0 1 0 16 0 0 0 0 -0.5 -7 9 1\n1 0 3 178 0 5 0 0 0 0 0 1\n2 0 3 16 0 0 0 0 0.5 -7 9 1\n";
  static final String SHEET =
      "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>lat</t></is></c><c r='B1' t='inlineStr'><is><t>lon</t></is></c></row>"
          + "<row r='2'><c r='A2'><v>-0.5</v></c><c r='B2'><v>-7</v></c></row><row r='3'><c r='A3'><v>0.5</v></c><c r='B3'><v>-7</v></c></row></sheetData></worksheet>";

  private Samples() {}

  /** The two places of {@link #GPX}, packed in each way. */
  static Map<String, byte[]> packed() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(gzip)) {
      out.write(GPX.getBytes(StandardCharsets.UTF_8));
    }
    return new TreeMap<>(
        Map.of(
            "a.gpx.gz",
            gzip.toByteArray(),
            "a.kmz",
            zip("files/icon.png", "", "doc.kml", KML),
            "a.xlsx",
            workbook(SHEET)));
  }

  static byte[] workbook(String sheet) throws IOException {
    String schemas = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    return zip(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
        "xl/workbook.xml",
        "<workbook xmlns:r='"
            + schemas
            + "'><sheets><sheet name='s' sheetId='1' r:id='r1'/></sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='r1' Type='"
            + schemas
            + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
        "xl/worksheets/sheet1.xml",
        sheet);
  }

  static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        ZipEntry entry = new ZipEntry(namesAndTexts[i]);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static SiteFile read(String name, byte[] bytes, ReadOptions options) {
    return SiteReader.read(name, new ByteArrayInputStream(bytes), options);
  }

  static SiteFile read(String name, String text, ReadOptions options) {
    return read(name, text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Sites read(String name, String text) {
    return read(name, text, ReadOptions.defaults()).sites();
  }

  static double[] coordinates(Sites sites) {
    return IntStream.range(0, sites.size() * sites.dimension())
        .mapToDouble(i -> sites.coordinate(i / sites.dimension(), i % sites.dimension()))
        .toArray();
  }

  static String explicit(String layout, String weights) {
    return "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
        + layout
        + "\nEDGE_WEIGHT_SECTION\n"
        + weights
        + "\nEOF\n";
  }
}
