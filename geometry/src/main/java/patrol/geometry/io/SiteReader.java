package patrol.geometry.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.collect.Oddities;
import patrol.geometry.io.collect.Shapes;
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
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;

/**
 * Reads sites from a file of any {@link InputFormat} or from a workbook, which may be packed by
 * gzip or zip. Bad input raises an {@link InputException} with the file, line and cause.
 */
public final class SiteReader {
  private static final Pattern TSPLIB =
      Pattern.compile(
          "(?im)^\\h*+(?:NODE_COORD_SECTION|EDGE_WEIGHT_SECTION|(?:EDGE_WEIGHT_TYPE|DIMENSION)\\h*+:)");

  private static final Pattern XML_ROOT = Pattern.compile("<(?:\\w+:)?(gpx|kml)[\\s>]");

  /** The format shows within so many characters. */
  private static final int HEAD = 8192;

  private SiteReader() {}

  /** Reads a file, detecting its format. */
  public static Sites read(Path file) {
    return read(file, ReadOptions.defaults()).sites();
  }

  /** Reads a file as the options say. */
  public static SiteFile read(Path file, ReadOptions options) {
    return read(Bytes.read(file), options);
  }

  /**
   * Reads a stream to its end, and leaves it open. The name serves messages and, by its extension,
   * detection.
   */
  public static SiteFile read(String name, InputStream in, ReadOptions options) {
    return read(Bytes.read(name, name, in), options);
  }

  /**
   * Reads the lines and polygons of a GIS file, or the highways of an OpenStreetMap extract, for
   * real ground. Their SRID is the EPSG code of the file's reference system, or 0.
   */
  public static Geometry readGeometry(Path file) {
    return readShapes(file, ReadOptions.defaults()).geometry();
  }

  /**
   * Likewise, with how the file was understood.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public static Shapes readShapes(Path path, ReadOptions options) {
    Bytes bytes = Bytes.read(path);
    boolean planar = Boolean.FALSE.equals(options.geographic());
    if (OsmFormat.matches(bytes)) {
      return OsmFormat.read(bytes, planar);
    }
    SiteFile file = unpackAndRead(bytes, options.withReading(ReadOptions.Reading.SHAPES));
    Geometry shapes =
        file.shapes()
            .orElseThrow(
                () ->
                    new InputException(
                        bytes.name()
                            + ": this file has no lines or polygons; give WKT, GeoJSON, KML, GPX or a table with a column of WKT"));
    return new Shapes(bytes.name(), shapes, file.description(), file.warnings(), planar, "");
  }

  private static SiteFile read(Bytes given, ReadOptions options) {
    SiteFile file = unpackAndRead(given, options);
    if (Boolean.TRUE.equals(options.geographic()) && !file.sites().isGeographic()) {
      throw new InputException(
          given.name() + ": the file has no longitudes and latitudes; leave out --geographic");
    }
    // TSPLIB's planar instances are planar by definition.
    boolean unstated =
        options.geographic() == null && file.reference().isEmpty() && !file.isTsplib();
    return file.withWarnings(Oddities.of(file, unstated));
  }

  private static SiteFile unpackAndRead(Bytes given, ReadOptions options) {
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
  private static void refuseForeign(Bytes bytes, ReadOptions options) {
    if (options.format() == InputFormat.AUTO || bytes.start().contains("\0\0")) {
      ForeignFormats.refuse(bytes);
    }
  }

  private static void checkOptions(Source source, InputFormat format, ReadOptions options) {
    if (options.tsplibDistances() && format != InputFormat.TSPLIB) {
      throw source.error("this is not a TSPLIB file; leave out --tsplib-distances");
    }
    if (!options.columns().isEmpty()
        && !List.of(InputFormat.AUTO, InputFormat.CSV, InputFormat.JSON, InputFormat.EDGES)
            .contains(format)) {
      throw source.error(
          "only tables of sites or edges have columns to choose; leave out --columns");
    }
  }

  private static SiteFile read(Source given, String extension, ReadOptions options) {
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
    SiteFile file =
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
                  : TableKinds.read(Sheet.of(source), "CSV", options.withFormat(format));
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
