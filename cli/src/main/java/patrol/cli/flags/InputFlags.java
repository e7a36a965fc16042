package patrol.cli.flags;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.Shell;
import patrol.geometry.InputException;
import patrol.geometry.io.InputFormat;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.Symmetry;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.detect.FormatDetection;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to read sites. */
public final class InputFlags {
  public static final String SITES =
      "A file of sites (a table, WKT, GeoJSON, GPX, KML, TSPLIB, a matrix or a graph), or - for standard input.";

  enum Mark {
    POINT,
    COMMA
  }

  @Option(
      names = "--input-format",
      paramLabel = "F",
      description =
          "auto, csv, wkt, geojson, tsplib, matrix, edges, graph, json, gpx, kml or waypoints.")
  InputFormat format = InputFormat.AUTO;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "C",
      description =
          "The coordinate columns, or for edges the two ends and the weight, by name or by position from 1.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--geographic",
      description = "The coordinates are longitude and latitude; measure great-circle metres.")
  boolean geographic;

  @Option(
      names = "--planar",
      description = "The coordinates are not longitude and latitude, whatever the file says.")
  boolean planar;

  @Option(
      names = "--decimal-mark",
      paramLabel = "M",
      description = "point or comma, where the file leaves it open.")
  @Nullable Mark mark;

  @Option(
      names = "--symmetric",
      paramLabel = "S",
      description =
          "max, mean or min: which of a pair's two shortest paths is its distance, where they differ by direction. Without it they are solved as they are.")
  @Nullable Symmetry symmetry;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a file that is not Unicode, such as windows-1250.")
  @Nullable String encoding;

  @Mixin GroundFlags ground = new GroundFlags();

  private List<String> values = List.of();
  private int threads = Runtime.getRuntime().availableProcessors();

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding is "
              + Source.quote(name)
              + "; give a name such as windows-1250, ISO-8859-2, Shift_JIS or GBK");
    }
  }

  public char decimalMark() {
    return mark == null ? Numbers.UNSTATED : mark == Mark.POINT ? '.' : ',';
  }

  /** Returns all the files that are read with some others, which no output may replace. */
  public List<String> files(String... names) {
    return Stream.of(
            Stream.of(names), ground.files().stream(), ground.column().stream(), values.stream())
        .flatMap(each -> each)
        .toList();
  }

  /** Has {@link #read} keep some further values of each site. */
  public void keep(List<String> names) {
    values = names;
  }

  /** Reads for a command that knows no speed. */
  public ParsedFile read(String name, boolean tsplibDistances, Console console) {
    return read(name, tsplibDistances, OptionalDouble.empty(), file -> {}, console);
  }

  /** Sets the threads that find shortest paths on real ground. */
  public void useThreads(int count) {
    threads = count;
  }

  /**
   * Reads the sites, and puts them on any ground.
   *
   * @param speed turns a dwell that is a time into a distance
   * @param check may refuse the file before its shortest paths are found, which can take minutes
   */
  public ParsedFile read(
      String name,
      boolean tsplibDistances,
      OptionalDouble speed,
      Consumer<ParsedFile> check,
      Console console) {
    if (geographic && planar) {
      throw new InputException("--geographic and --planar contradict each other; pass one");
    }
    Boolean degrees = (geographic || planar) ? geographic : null;
    Charset charset = encoding == null ? null : charset(encoding);
    GroundFlags.Loaded loaded = ground.load(name, degrees, charset, symmetry, console);
    ReadRequest request =
        new ReadRequest(
            format,
            columns,
            degrees,
            decimalMark(),
            tsplibDistances,
            symmetry,
            charset,
            loaded.sharesFile() ? ReadRequest.Content.POINTS : ReadRequest.Content.VERTICES,
            Stream.concat(ground.column().stream(), values.stream()).distinct().toList());
    ParsedFile file = FormatDetection.sites(bytes(name, console), request);
    file.warnings().forEach(warning -> console.warn(name, warning));
    check.accept(file);
    SiteFile withDwell = new SiteFile(ground.withDwell(name, file, decimalMark(), speed, console));
    ParsedFile placed = loaded.ground().withThreads(threads).place(withDwell).parsed();
    placed.warnings().stream()
        .skip(file.warnings().size())
        .forEach(warning -> console.warn(name, warning));
    return placed;
  }

  public static Source source(String name, Console console) {
    return Source.of(bytes(name, console), null);
  }

  private static Bytes bytes(String name, Console console) {
    return name.equals("-") ? Bytes.read("stdin", "stdin", console.in()) : Bytes.read(path(name));
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          Source.quote(name)
              + " is not a path in this locale; rename the file, or set LC_ALL=C.UTF-8");
    }
  }

  /** Returns these flags as they would be typed, each after a space. */
  public String typed() {
    return Shell.flag("--input-format", format == InputFormat.AUTO ? null : format)
        + Shell.flag("--columns", columns.isEmpty() ? null : String.join(",", columns))
        + (geographic ? " --geographic" : "")
        + Shell.flag("--symmetric", symmetry)
        + Shell.flag("--encoding", encoding)
        + (planar ? " --planar" : "")
        + ground.typed()
        + Shell.flag("--decimal-mark", mark);
  }
}
