package patrol.geometry.io.detect;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.io.InputFormat;
import patrol.geometry.io.collect.PlausibilityCheck;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.container.Archive;
import patrol.geometry.io.container.ForeignFormats;
import patrol.geometry.io.container.JsonTable;
import patrol.geometry.io.container.TableKinds;
import patrol.geometry.io.gis.GeoJsonFormat;
import patrol.geometry.io.gis.GpxFormat;
import patrol.geometry.io.gis.KmlFormat;
import patrol.geometry.io.gis.MissionFormat;
import patrol.geometry.io.gis.OsmFormat;
import patrol.geometry.io.gis.WktFormat;
import patrol.geometry.io.graph.EdgeListFormat;
import patrol.geometry.io.graph.PatrolMapFormat;
import patrol.geometry.io.graph.TsplibFormat;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;

/** Unpacks a file, finds its format from its content and extension, and has it read. */
public final class FormatDetection {
  private static final Pattern TSPLIB =
      Pattern.compile(
          "(?im)^\\h*+(?:NODE_COORD_SECTION|EDGE_WEIGHT_SECTION|(?:EDGE_WEIGHT_TYPE|DIMENSION)\\h*+:)");

  private static final Pattern XML_ROOT = Pattern.compile("<(?:\\w+:)?(gpx|kml)[\\s>]");

  /** A format is recognised by this many characters at the start of a file. */
  private static final int HEAD = 8192;

  private FormatDetection() {}

  /** Reads the lines and polygons of a GIS file, or the highways of an OpenStreetMap extract. */
  public static Shapes shapes(
      Bytes bytes, @Nullable Boolean geographic, @Nullable Charset encoding) {
    boolean planar = Boolean.FALSE.equals(geographic);
    Bytes unpacked = Archive.matches(bytes) ? new Archive(bytes).onlyFile().orElse(bytes) : bytes;
    if (OsmFormat.matches(unpacked)) {
      return OsmFormat.read(unpacked, planar);
    }
    ParsedFile file =
        unpackAndRead(bytes, ReadRequest.of(ReadRequest.Content.SHAPES, geographic, encoding));
    if (file.shapes().isEmpty()) {
      throw new InputException(
          bytes.name()
              + ": this file has no lines or polygons; give WKT, GeoJSON, KML, GPX or a table with a column of WKT");
    }
    return new Shapes(
        bytes.name(), file.shapes().get(), file.description(), file.warnings(), planar, "");
  }

  public static ParsedFile sites(Bytes given, ReadRequest options) {
    ParsedFile file = unpackAndRead(given, options);
    if (Boolean.TRUE.equals(options.geographic()) && !file.sites().isGeographic()) {
      throw new InputException(
          given.name()
              + ": the file has no longitudes and latitudes; leave out ReadOptions.withGeographic");
    }
    // TSPLIB's planar instances are planar by definition.
    boolean unstated =
        options.geographic() == null && file.reference().isEmpty() && !file.isTsplib();
    return file.withWarnings(PlausibilityCheck.of(file, unstated));
  }

  private static ParsedFile unpackAndRead(Bytes given, ReadRequest options) {
    refuseForeign(given, options);
    Bytes bytes = given;
    if (Archive.matches(given)) {
      Archive archive = new Archive(given);
      if (archive.isWorkbook()) {
        checkOptions(new Source(given.name(), ""), InputFormat.AUTO, options);
        return archive.workbook(options);
      }
      if (archive.hasMaps()) {
        checkOptions(new Source(given.name(), ""), InputFormat.KML, options);
        return archive.maps(options);
      }
      bytes = archive.content();
      refuseForeign(bytes, options);
    }
    return read(Source.of(bytes, options.encoding()), bytes.extension(), options);
  }

  /** Text is the user's to name, even if it begins like another format. */
  private static void refuseForeign(Bytes bytes, ReadRequest options) {
    if (options.format() == InputFormat.AUTO || bytes.start().contains("\0\0")) {
      ForeignFormats.refuse(bytes);
    }
  }

  private static void checkOptions(Source source, InputFormat format, ReadRequest options) {
    if (options.tsplibDistances() && format != InputFormat.TSPLIB) {
      throw source.error("this is not a TSPLIB file; leave out ReadOptions.withTsplibDistances");
    }
    if (!options.columns().isEmpty()
        && !List.of(InputFormat.AUTO, InputFormat.CSV, InputFormat.JSON, InputFormat.EDGES)
            .contains(format)) {
      throw source.error(
          "only tables of sites or edges have columns to choose; leave out ReadOptions.withColumns");
    }
  }

  private static ParsedFile read(Source given, String extension, ReadRequest options) {
    String head = given.text().substring(0, Math.min(HEAD, given.text().length()));
    String first =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !WktFormat.isComment(line))
            .findFirst()
            .orElse("");
    boolean json = first.matches("(?s)\36?(\\{|\\[\\s*([\\[{\\]]|null\\b|$)).*");
    Source source = json ? JsonText.joinLines(given) : given;
    InputFormat format = options.format();
    if (format == InputFormat.AUTO) {
      format = json ? detectJson(source, head, extension) : detect(source, head, first, extension);
    }
    checkOptions(source, format, options);
    ParsedFile file =
        switch (format) {
          case WKT -> WktFormat.read(source, options);
          case GEOJSON -> GeoJsonFormat.read(source, options);
          case JSON -> JsonTable.read(source, options);
          case GPX -> GpxFormat.read(source, options);
          case KML -> KmlFormat.read(source, options);
          case WAYPOINTS -> MissionFormat.read(source, options);
          case TSPLIB -> TsplibFormat.read(source, options);
          case GRAPH -> PatrolMapFormat.read(source, options);
          case EDGES ->
              json ? JsonTable.read(source, options) : EdgeListFormat.read(source, options);
          case MATRIX, CSV, AUTO ->
              json
                  ? JsonTable.read(source, options)
                  : TableKinds.read(Sheet.of(source), "CSV", format, options);
        };
    return source.encodingDoubt().isEmpty() || file.sites().names().isEmpty()
        ? file
        : file.withWarnings(List.of(source.encodingDoubt()));
  }

  private static InputFormat detectJson(Source source, String head, String extension) {
    if (extension.equals("plan") || MissionFormat.isPlan(head)) {
      return InputFormat.WAYPOINTS;
    }
    return extension.equals("geojson") || GeoJsonFormat.matches(source)
        ? InputFormat.GEOJSON
        : InputFormat.JSON;
  }

  /** Returns AUTO for delimited text, whose kind shows only in its rows. */
  private static InputFormat detect(Source source, String head, String first, String extension) {
    if (first.matches("<[?!a-z].*")) {
      Matcher root = XML_ROOT.matcher(head);
      if (!root.find()) {
        throw source.error(
            1, "this XML is neither GPX nor KML; export it as one of those, as GeoJSON or as CSV");
      }
      return root.group(1).equals("gpx") ? InputFormat.GPX : InputFormat.KML;
    }
    if (first.startsWith("QGC WPL")) {
      return InputFormat.WAYPOINTS;
    }
    if (WktFormat.startsGeometry(first)) {
      return InputFormat.WKT;
    }
    if (TSPLIB.matcher(head).find()) {
      return InputFormat.TSPLIB;
    }
    return switch (extension) {
      case "wkt", "ewkt" -> InputFormat.WKT;
      case "json", "geojson" -> InputFormat.GEOJSON;
      case "tsp", "atsp", "vrp" -> InputFormat.TSPLIB;
      case "graph" -> InputFormat.GRAPH;
      case "matrix", "dist" -> InputFormat.MATRIX;
      case "edges", "edgelist" -> InputFormat.EDGES;
      default -> EdgeListFormat.hasDictionaries(first) ? InputFormat.EDGES : InputFormat.AUTO;
    };
  }
}
