package patrol.geometry.io.container;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.XmlTags;

/** Formats that are known and not read, each with the way to convert it. */
public final class ForeignFormats {
  /**
   * The extensions name a binary file or an archive's entry, and the pattern matches the start of
   * its content.
   */
  private record Foreign(String name, String extensions, String start, String advice) {}

  private static final String OGR = "convert it with: ogr2ogr -f GeoJSON OUT FILE";

  /** GeoJSON holds one layer. */
  private static final String OGR_LAYER =
      "list its layers with: ogrinfo -q FILE ; and convert one with: ogr2ogr -f GeoJSON OUT FILE LAYER";

  private static final String TO_JSON =
      "convert it with: python3 -c 'import sys, json, yaml; json.dump(yaml.safe_load(sys.stdin), sys.stdout)' <FILE >sites.json";
  private static final String SAVE = "save it as CSV or .xlsx";
  private static final String UNPACK = "unpack it; only gzip and zip are read";
  private static final String XML = XmlTags.PROLOGUE + "<(?:\\w++:)?";
  private static final List<Foreign> KNOWN =
      List.of(
          new Foreign("a shapefile", "shp|shx|dbf", "\0\0'\n", OGR),
          new Foreign(
              "a GeoPackage or SQLite database", "gpkg|sqlite", "SQLite format 3\0", OGR_LAYER),
          new Foreign("a file geodatabase", "gdbtable", "", OGR_LAYER),
          new Foreign("FlatGeobuf", "fgb", "fgb\3", OGR),
          new Foreign(
              "OpenStreetMap data",
              "osm|pbf",
              "\0\0\0.\n\tOSMHeader|" + XML + "osm\\b",
              "give this file to Ground.withRoads, and for sites convert its points with: ogr2ogr -f GeoJSON OUT FILE points"),
          new Foreign("GML", "", XML + "FeatureCollection\\b", OGR),
          new Foreign("a DXF drawing", "dxf", "\\s*0\\s+SECTION\\s", OGR),
          new Foreign("a MapInfo file", "mif", "(?i)version\\s+\\d+\\s+charset", OGR),
          new Foreign("TopoJSON", "topojson", "\\s*\\{\\s*\"type\"\\s*:\\s*\"Topology\"", OGR),
          new Foreign("Esri JSON", "", "\\s*\\{.*\"geometryType\"\\s*:\\s*\"esri", OGR),
          new Foreign(
              "YAML",
              "",
              "(?:#[^\\n]*+\\n|\\s)*+(?:%YAML|---\\r?\\n[\\w-]++[: ]|- (?:\\w++: |[\\[{])|\\w++: *+\\r?\\n(?: *+- | ++\\w++:))",
              TO_JSON),
          new Foreign("GraphML", "graphml", XML + "graphml\\b", networkx("graphml")),
          new Foreign("GEXF", "gexf", XML + "gexf\\b", networkx("gexf")),
          new Foreign("a graph in GML", "", "(?:Creator[^\\n]*\\s+)?graph\\s*\\[", networkx("gml")),
          new Foreign("a Pajek network", "", "(?i)\\*(?:network|vertices)\\s", networkx("pajek")),
          new Foreign(
              "a Graphviz graph",
              "",
              "\\s*(?:strict\\s+)?(?:di)?graph\\b[^\\n,;]*\\{",
              "write its edges as rows of from,to,weight"),
          new Foreign(
              "a Matrix Market file",
              "mtx",
              "%%MatrixMarket",
              "remove the line of sizes and this one, and use ReadOptions.withFormat(EDGES)"),
          new Foreign(
              "a DIMACS graph",
              "",
              "(?:c[^\\n]*\\n)*+p (?:sp|edge) \\d",
              "keep the three numbers of each edge, and use ReadOptions.withFormat(EDGES)"),
          new Foreign("an old Excel workbook", "xls|xlsb", "\u00D0\u00CF\21\u00E0", SAVE),
          new Foreign(
              "an OpenDocument file", "ods", "PK\3\4.{26}mimetypeapplication/vnd.oasis", SAVE),
          new Foreign(
              "Parquet or Arrow",
              "parquet|feather",
              "PAR1[^ -~]|ARROW1\0",
              "convert it with pandas' read_parquet or read_feather, and to_csv"),
          new Foreign("a NumPy array", "npy", "\u0093NUMPY", "write it with numpy.savetxt"),
          new Foreign(
              "HDF5, NetCDF or MATLAB data",
              "",
              "\u0089HDF|CDF[\1\2]|MATLAB \\d\\.\\d MAT",
              "export the table as CSV"),
          new Foreign("an R object", "", "(?:RDX\\d\n)?X\n\0\0\0", "write it with write.csv"),
          new Foreign(
              "a point cloud",
              "las|laz",
              "LASF[^ -~]|ply\r?\nformat ",
              "export its points as CSV, as with 'pdal translate FILE sites.csv'"),
          new Foreign(
              "packed by bzip2, xz, zstd or 7-Zip",
              "",
              "BZh\\d1AY|\u00FD7zXZ|\\(\u00B5/\u00FD|7z\u00BC\u00AF",
              UNPACK),
          new Foreign("a tar archive", "", ".{257}ustar[ \0]", UNPACK));

  /** Most files begin with a plain row, and are spared the patterns. */
  private static final Pattern PLAIN_TABLE =
      Pattern.compile("[\\w ,;.\\t-]*,[\\w ,;.\\t-]*\\r?\\n");

  private ForeignFormats() {}

  private static String networkx(String reader) {
    return "write its edges with networkx.write_weighted_edgelist(networkx.read_"
        + reader
        + "(FILE), 'graph.edges')";
  }

  public static void refuse(Bytes bytes) {
    String start = bytes.start();
    if (bytes.extension().matches("ya?ml") && !start.stripLeading().startsWith("{\"")) {
      throw refusal(bytes.name(), "", "this is ", new Foreign("YAML", "", "", TO_JSON));
    }
    if (start.indexOf(0) < 0 && PLAIN_TABLE.matcher(start).lookingAt()) {
      return;
    }
    for (Foreign format : KNOWN) {
      boolean named =
          !format.extensions().isEmpty()
              && bytes.extension().matches(format.extensions())
              && start.contains("\0\0");
      if (named
          || (!format.start().isEmpty()
              && Pattern.compile(format.start(), Pattern.DOTALL).matcher(start).lookingAt())) {
        throw refusal(
            bytes.name(),
            bytes.inner().equals(bytes.name()) || bytes.name().equals(bytes.inner() + ".gz")
                ? ""
                : bytes.inner(),
            "this is ",
            format);
      }
    }
  }

  static void refuseEntries(String name, List<String> entries) {
    for (Foreign format : KNOWN) {
      // The first extension of a format is that of its main file.
      for (String extension :
          format.extensions().isEmpty() ? new String[0] : format.extensions().split("\\|", -1)) {
        Optional<String> entry =
            entries.stream().filter(each -> each.matches("(?is).*\\." + extension)).findFirst();
        if (entry.isPresent()) {
          throw refusal(name, entry.get(), "this archive holds ", format);
        }
      }
    }
  }

  private static InputException refusal(String name, String entry, String lead, Foreign format) {
    String advice =
        format.advice().contains("ogr2ogr")
            ? forGdal(format.advice(), name, entry)
            : format.advice();
    boolean packed = !advice.contains("ogr2ogr") && (!entry.isEmpty() || name.endsWith(".gz"));
    return new InputException(
        name
            + ": "
            + lead
            + format.name()
            + ", which is not read; "
            + (packed ? "unpack it, and then " : "")
            + advice);
  }

  /**
   * Fills in a command of GDAL for a file. GDAL reads a packed one only by a special path, and the
   * output is named after the input, so that it replaces nothing else.
   *
   * @param entry the file inside a zip archive, or an empty string
   */
  public static String forGdal(String command, String name, String entry) {
    String path =
        !entry.isEmpty()
            ? "/vsizip/" + name + "/" + entry
            : name.endsWith(".gz")
                ? "/vsigzip/" + name
                : name.endsWith(".zip") ? "/vsizip/" + name : name;
    String stem = name.substring(name.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\..*", "");
    Map<String, String> words =
        Map.of(
            "FILE",
            path.replaceFirst("/[^/]*\\.gdbtable$", "").replaceFirst("\\.(shx|dbf)$", ".shp"),
            "OUT",
            stem + "-converted.geojson");
    return Pattern.compile("FILE|OUT")
        .matcher(command)
        .replaceAll(
            word -> {
              String text =
                  Objects.requireNonNull(words.get(word.group())).replaceAll("\\p{Cc}", "?");
              return Matcher.quoteReplacement(
                  text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'");
            });
  }
}
