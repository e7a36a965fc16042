package patrol.geometry.io.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.ShapeList;
import patrol.geometry.io.gis.WktFormat;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Angles;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;
import patrol.geometry.metric.Vertices;
import patrol.geometry.work.Indices;

/** A table with one site, or one geometry, in each row. */
public final class SiteTableFormat {
  /** What programs write for no value. A lone NaN is not, as it may be a failed computation. */
  private static final Set<String> BLANKS =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "NULL", "null", "None", "\\N", "-");

  private static final Pattern HEIGHT =
      Pattern.compile("z|ele|alt(?:m|ft|[am]sl|agl)?|(?:altitude|elev|height|depth).*");

  private final Sheet sheet;
  private final Source source;
  private final ReadRequest options;
  private final PointList points;
  private final Row header;
  private final Columns columns;
  private final int name;
  private final int height;

  /** The columns whose values are kept. */
  private final int[] wanted;

  private final boolean named;
  private final List<Row> sample;
  private final List<String> labels;
  private final Numbers numbers;
  private final @Nullable DegreeColumns degrees;
  private boolean warnedOfMark;
  private Row last;

  private SiteTableFormat(Sheet sheet, ReadRequest options) {
    this.sheet = sheet;
    this.options = options;
    source = sheet.source();
    points = new PointList(source, options);
    TableLayout layout = new TableLayout(sheet, options, points::warn);
    TableLayout.Found found = layout.find();
    header = found.header();
    columns = found.columns();
    named = found.named();
    last = header;
    name = found.name();
    sample = layout.sampleBelow(header.place()).stream().filter(row -> !isUnplaced(row)).toList();
    // Columns that the user chose are all the coordinates, unless they are on the globe.
    boolean chosen = !options.columns().isEmpty() && columns.kind() != Columns.Holding.DEGREES;
    List<String> keys = header.keys();
    wanted =
        Indices.where(
            named ? header.width() : 0,
            at -> !columns.coordinates().contains(at) && points.attributes.wants(header.cell(at)));
    boolean inSpace = columns.coordinates().size() > 2;
    height =
        IntStream.range(0, chosen || inSpace ? 0 : keys.size())
            .filter(
                at -> !columns.coordinates().contains(at) && HEIGHT.matcher(keys.get(at)).matches())
            .findFirst()
            .orElse(-1);
    labels =
        columns.coordinates().stream()
            .map(column -> "column " + Source.quote(header.cell(column)))
            .toList();
    numbers = sheet.numbers(options.decimalMark());
    boolean angles =
        columns.kind() == Columns.Holding.DEGREES
            || (Boolean.TRUE.equals(options.geographic()) && labels.size() > 1);
    degrees = angles ? new DegreeColumns(source, header, columns.coordinates(), sample) : null;
  }

  /** {@code kind} names the file's format in the description. */
  public static ParsedFile read(Sheet sheet, String kind, ReadRequest options) {
    return new SiteTableFormat(sheet, options).read(kind);
  }

  private ParsedFile read(String kind) {
    int line = sample.isEmpty() ? header.line() : sample.get(0).line();
    PointList.checkSize(source, line, sheet.countBelow(header.place()), labels.size());
    points.declare(line, columns.kind() == Columns.Holding.DEGREES ? Vertices.WGS84 : 0);
    Function<Row, double[]> reader = columns.kind() == Columns.Holding.PAIR ? pairs() : this::point;
    sheet
        .below(header.place())
        .filter(row -> !row.marked() || isSite(row))
        .forEach(row -> add(row, reader));
    numbers.finish();
    if (last.place() > header.place() && last.find("total", "sum", "grandtotal", "average") >= 0) {
      points.warn(
          "line "
              + last.line()
              + " looks like a total, and is read as a site; remove it if it is none");
    }
    List<String> names = columns.coordinates().stream().map(header::cell).toList();
    boolean orderGuessed =
        degrees != null
            && columns.kind() == Columns.Holding.PLAIN
            && !named
            && options.columns().isEmpty();
    if (orderGuessed) {
      points.warn(
          "column %1$s is taken for the longitude and column %2$s for the latitude; if the latitude is first, use ReadOptions.withColumns(List.of(\"%2$s\", \"%1$s\"))"
              .formatted(names.get(0), names.get(1)));
    }
    return points.finish(
        kind
            + " column"
            + (names.size() > 1 ? "s " : " ")
            + String.join(", ", names)
            + (degrees != null && columns.kind() == Columns.Holding.PLAIN
                ? " as longitude and latitude"
                : "")
            + (name < 0 ? "" : "; names from " + header.cell(name)));
  }

  static boolean isBlank(String cell) {
    return cell.length() <= 4 && BLANKS.contains(cell);
  }

  /** Without a header to say how wide it should be, a short row is more likely damaged. */
  private boolean isUnplaced(Row row) {
    List<Integer> own = columns.coordinates();
    String first = row.cell(own.get(0));
    String second = row.cell(own.get(Math.min(1, own.size() - 1)));
    return (named || row.cells().size() == header.cells().size())
        && (isBlank(first)
            || isBlank(second)
            || (first.equalsIgnoreCase("nan") && second.equalsIgnoreCase("nan")));
  }

  private void add(Row row, Function<Row, double[]> reader) {
    sheet.checkWidth(row, header.cells().size());
    if (isUnplaced(row)) {
      points.leaveOut(row.line(), "row", PointList.NO_COORDINATES);
      return;
    }
    last = row;
    String[] record = points.attributes.blank();
    for (int column : wanted) {
      points.attributes.put(record, header.cell(column), row.cell(column));
    }
    points.describe(record);
    points.leaveOutHeight(height < 0 ? "" : row.cell(height));
    String label = name < 0 ? "" : row.cell(name);
    if (columns.kind() == Columns.Holding.GEOMETRY) {
      WktFormat.add(source, row.line(), row.cell(columns.coordinates().get(0)), label, points);
    } else {
      double[] point = reader.apply(row);
      points.add(row.line(), point, label);
      if (points.keepsShapes()) {
        points.shapes.add(ShapeList.Outline.POINTS, List.of(point));
      }
    }
    points.tagShapes(record);
  }

  private double[] point(Row row) {
    double[] point = new double[labels.size()];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] =
          degrees != null && axis < 2
              ? degrees.read(row, axis, numbers, labels.get(axis))
              : numbers.parse(
                  row.line(), row.cell(columns.coordinates().get(axis)), labels.get(axis));
    }
    return point;
  }

  /**
   * Two numbers in one cell are a latitude and a longitude, as maps give them, unless something
   * says not.
   */
  private Function<Row, double[]> pairs() {
    int column = columns.coordinates().get(0);
    Function<Row, double[]> pair = row -> Columns.pair(source, row.line(), row.cell(column));
    List<double[]> seen = sample.stream().filter(row -> !row.marked()).map(pair).toList();
    String key = Row.key(header.cell(column));
    boolean latitudeFirst =
        !key.matches(".*(lon|lng).*lat.*")
            && seen.stream().allMatch(values -> Vertices.isOnEarth(values[1], values[0]));
    if (Boolean.FALSE.equals(options.geographic())
        || key.matches("xy|pos|position")
        || !(latitudeFirst
            || seen.stream().allMatch(values -> Vertices.isOnEarth(values[0], values[1])))) {
      return pair;
    }
    points.declare(header.line(), Vertices.WGS84);
    if (!key.contains("lat")) {
      points.warn(
          labels.get(0)
              + " is read as "
              + (latitudeFirst
                  ? "latitude, then longitude; if it is the other way round, call it lonlat"
                  : "longitude, then latitude")
              + "; use ReadOptions.withGeographic(false) if it is not degrees");
    }
    return latitudeFirst ? pair.andThen(DoubleArrays::reverse) : pair;
  }

  /**
   * A row that begins like a comment is a site if the sign belongs to a name such as #12 and the
   * rest is whole. As it may also be a site commented out, the first such row gets a warning either
   * way.
   */
  private boolean isSite(Row row) {
    if (columns.coordinates().contains(0) || !isWhole(row)) {
      return false;
    }
    if (!warnedOfMark) {
      points.warn(markWarning(row, row.isSetOff() ? "" : "a site"));
      warnedOfMark = true;
    }
    return !row.isSetOff();
  }

  private boolean isWhole(Row row) {
    List<String> cells = columns.coordinates().stream().map(row::cell).toList();
    boolean fits =
        sheet.delimiter() == ' '
            ? row.width() == header.cells().size()
            : row.width() <= header.cells().size();
    return fits
        && cells.stream()
            .allMatch(
                cell ->
                    Numbers.looksNumeric(cell)
                        || Angles.isWrittenOut(cell)
                        || Columns.isPair(cell)
                        || WktFormat.isGeometry(cell));
  }

  /** Says what a marked row, and any like it, is read as: the given thing, or else a comment. */
  public static String markWarning(Row row, String thing) {
    return "line "
        + row.line()
        + " begins with "
        + Source.quote(row.cell(0))
        + (thing.isEmpty()
            ? ", and such lines are taken for comments; if that is a name, put it in quotes"
            : ", and is read as "
                + thing
                + " like any such line; to make it a comment, put a space after the sign");
  }
}
