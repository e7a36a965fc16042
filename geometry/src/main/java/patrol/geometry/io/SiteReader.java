package patrol.geometry.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.text.Sheet;
import patrol.geometry.text.Source;

/**
 * Reads sites from a file of any {@link InputFormat}. Bad input raises an {@link InputException}
 * with the file, line and cause.
 */
public final class SiteReader {
  private static final Pattern TSPLIB =
      Pattern.compile(
          "(?im)^\\h*+(?:NODE_COORD_SECTION|EDGE_WEIGHT_SECTION|(?:EDGE_WEIGHT_TYPE|DIMENSION)\\h*+:)");

  private SiteReader() {}

  /** Reads a file, detecting its format. */
  public static Sites read(Path file) {
    return read(file, ReadOptions.defaults()).sites();
  }

  /** Reads a file as the options say. */
  public static SiteFile read(Path file, ReadOptions options) {
    return read(Source.read(file), options);
  }

  /**
   * Reads a stream to its end, and leaves it open. The name serves messages and, by its extension,
   * detection.
   */
  public static SiteFile read(String name, InputStream in, ReadOptions options) {
    return read(Source.read(name, in), options);
  }

  private static SiteFile read(Source source, ReadOptions options) {
    InputFormat format = options.format == InputFormat.AUTO ? detect(source) : options.format;
    if (options.tsplibDistances && format != InputFormat.TSPLIB) {
      throw source.error("this is not a TSPLIB file; leave out --tsplib-distances");
    }
    if (!options.columns.isEmpty() && format != InputFormat.AUTO && format != InputFormat.CSV) {
      throw source.error("only CSV files of sites have coordinate columns; leave out --columns");
    }
    SiteFile file =
        switch (format) {
          case WKT -> WktFormat.read(source, options);
          case GEOJSON -> GeoJsonFormat.read(source, options);
          case TSPLIB -> TsplibFormat.read(source, options);
          case GRAPH -> PatrolMapFormat.read(source);
          case MATRIX -> MatrixFormat.read(Sheet.of(source), options);
          case EDGES -> EdgeListFormat.read(Sheet.of(source), options);
          case CSV -> SiteTableFormat.read(Sheet.of(source), options);
          case AUTO -> readSheet(Sheet.of(source), options);
        };
    if (Boolean.TRUE.equals(options.geographic) && !file.sites().isGeographic()) {
      throw source.error("the file has no longitudes and latitudes; leave out --geographic");
    }
    return source.encodingGuessed() && !file.sites().names().isEmpty()
        ? file.withWarning(
            "the file is not Unicode, so names are read as Windows-1252; if they look wrong, save"
                + " it as UTF-8")
        : file;
  }

  /** Returns AUTO for delimited text, whose kind shows only in its rows. */
  private static InputFormat detect(Source source) {
    String extension =
        source.name().substring(source.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String head = source.text().substring(0, Math.min(8192, source.text().length()));
    String first =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !WktFormat.isComment(line))
            .findFirst()
            .orElse("");
    if (first.startsWith("{")) {
      return InputFormat.GEOJSON;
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
      case "tsp", "atsp" -> InputFormat.TSPLIB;
      case "graph" -> InputFormat.GRAPH;
      case "matrix", "dist" -> InputFormat.MATRIX;
      case "edges", "edgelist" -> InputFormat.EDGES;
      default -> InputFormat.AUTO;
    };
  }

  private static SiteFile readSheet(Sheet sheet, ReadOptions options) {
    if (options.columns.isEmpty()) {
      if (MatrixFormat.isLabelled(sheet)) {
        return MatrixFormat.read(sheet, options);
      }
      if (sheet.find(row -> Columns.recognises(row)) < 0
          && sheet.find(EdgeListFormat::isHeader) >= 0) {
        return EdgeListFormat.read(sheet, options);
      }
      if (MatrixFormat.resembles(sheet)) {
        throw sheet
            .source()
            .error(
                sheet.rows().get(0).line(),
                "a square table with a zero diagonal may be distances or coordinates; pass"
                    + " --input-format matrix or --input-format csv");
      }
    }
    return SiteTableFormat.read(sheet, options);
  }
}
