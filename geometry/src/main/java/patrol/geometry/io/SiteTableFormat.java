package patrol.geometry.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patrol.geometry.metric.Vertices;
import patrol.geometry.text.Numbers;
import patrol.geometry.text.Row;
import patrol.geometry.text.Sheet;
import patrol.geometry.text.Source;

/**
 * Delimited text with one site a row: finds the header, then reads the coordinate or WKT columns.
 */
final class SiteTableFormat {
  private final Sheet sheet;
  private final Source source;
  private final ReadOptions options;
  private final PointList points;

  private SiteTableFormat(Sheet sheet, ReadOptions options) {
    this.sheet = sheet;
    this.options = options;
    source = sheet.source();
    points = new PointList(source);
  }

  static SiteFile read(Sheet sheet, ReadOptions options) {
    return new SiteTableFormat(sheet, options).read();
  }

  private SiteFile read() {
    int data = sheet.find(row -> isData(row) && !row.cell(0).startsWith("#"));
    int header = -1;
    // The header is the last known one above the data, since a title may mention x and y too.
    for (int i = 0; i < Math.min(sheet.rows().size(), data < 0 ? Sheet.HEAD : data + 1); i++) {
      header = isHeader(sheet.rows().get(i)) ? i : header;
    }
    if (header < 0 && data >= 0) {
      header = sheet.find(row -> isHeader(row) && row.numbers() == 0 && row.width() > 1);
    }
    if (header >= 0) {
      return readBelow(sheet.rows().get(header), header + 1);
    }
    if (data < 0) {
      throw source.error(
          sheet.rows().get(0).line(),
          "no coordinates were found; give a header such as x,y and rows of numbers");
    }
    Row first = sheet.rows().get(data);
    Optional<Row> caption =
        sheet
            .caption()
            .filter(
                row ->
                    row.width() == first.width()
                        && isHeader(row)
                        && row.cells().stream().noneMatch(cell -> cell.strip().contains(" ")));
    if (data == 0 && caption.isPresent()) {
      return readBelow(caption.get(), 0);
    }
    if (isPandasHeader(first)) {
      return options.columns.isEmpty()
          ? readRows(
              first,
              data + 1,
              new Columns(IntStream.range(1, first.width()).boxed().toList(), -1, false))
          : readBelow(first, data + 1);
    }
    if (data > 0 && sheet.rows().get(data - 1).width() >= first.width()) {
      return readBelow(sheet.rows().get(data - 1), data);
    }
    return readUnlabelled(data);
  }

  private boolean isData(Row row) {
    // Split at spaces, a title such as "Survey of 2024" holds a number too.
    boolean numeric =
        sheet.delimiter() == ' '
            ? row.numbers() > 0 && row.numbers() >= Math.min(2, row.width())
            : row.numbers() > 0;
    return numeric || row.cells().stream().anyMatch(WktFormat::startsGeometry);
  }

  private boolean isHeader(Row row) {
    List<String> named =
        options.columns.stream().filter(name -> !name.matches("\\d+")).map(Row::key).toList();
    return named.isEmpty()
        ? Columns.recognises(row)
            && (row.numbers() == 0
                || row.cells().stream().filter(cell -> cell.matches("(?i)x|y|lat.*|lon.*")).count()
                    > 1)
        : row.keys().containsAll(named);
  }

  private static boolean isPandasHeader(Row row) {
    return row.width() > 1
        && row.cell(0).isEmpty()
        && IntStream.range(1, row.width())
            .allMatch(i -> row.cell(i).equals(Integer.toString(i - 1)));
  }

  private SiteFile readBelow(Row header, int first) {
    for (Row above : sheet.rows().subList(0, Math.max(0, first - 1))) {
      if (above.numbers() == above.width()) {
        throw source.error(
            above.line(),
            "this row of numbers stands above the header; move it below, or remove it");
      }
    }
    if (!options.columns.isEmpty()) {
      return readRows(header, first, Columns.requested(source, header, options.columns));
    }
    if (Columns.recognises(header)) {
      Columns columns = Columns.named(source, header, options);
      boolean hasOthers = header.width() > (columns.name() < 0 ? 1 : 2);
      if (columns.coordinates().size() == 1 && hasOthers && wktColumn(first) < 0) {
        throw source.error(
            header.line(),
            "only "
                + Source.quote(header.cell(columns.coordinates().get(0)))
                + " is a known coordinate column; name the coordinates with --columns");
      }
      return readRows(header, first, columns);
    }
    if (wktColumn(first) >= 0) {
      return readRows(
          header, first, new Columns(List.of(wktColumn(first)), Columns.nameColumn(header), false));
    }
    throw source.error(
        header.line(),
        "no coordinate columns among "
            + Source.quote(String.join(", ", header.cells()))
            + "; call them x, y, z or lon, lat, or name them with --columns");
  }

  private int wktColumn(int row) {
    List<String> cells = row < sheet.rows().size() ? sheet.rows().get(row).cells() : List.of();
    return IntStream.range(0, cells.size())
        .filter(i -> WktFormat.startsGeometry(cells.get(i)))
        .findFirst()
        .orElse(-1);
  }

  /** Without a header every column is a coordinate, except one that has text in every row. */
  private SiteFile readUnlabelled(int first) {
    Row row = sheet.rows().get(first);
    List<Row> rows = sheet.rowsFrom(first);
    Row header =
        new Row(
            row.line(), IntStream.rangeClosed(1, row.width()).mapToObj(Integer::toString).toList());
    for (Row title : sheet.rows().subList(0, first)) {
      points.warn("line " + title.line() + " was taken for a title or a comment");
    }
    if (!options.columns.isEmpty()) {
      return readRows(header, first, Columns.requested(source, header, options.columns));
    }
    if (wktColumn(first) >= 0) {
      return readRows(header, first, new Columns(List.of(wktColumn(first)), -1, false));
    }
    List<Integer> text =
        IntStream.range(0, row.width())
            .filter(
                i ->
                    rows.size() > 1
                        && rows.stream()
                            .allMatch(
                                each ->
                                    !each.cell(i).isEmpty() && !Numbers.looksNumeric(each.cell(i))))
            .boxed()
            .toList();
    int start = row.cell(0).equals("0") ? 0 : 1;
    if (row.width() > 2
        && rows.size() > 3
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(start + i)))) {
      points.warn(
          "column 1 counts the rows but, with no header, is read as a coordinate; if it is an id,"
              + " pass --columns 2,3");
    }
    return readRows(
        header,
        first,
        new Columns(
            IntStream.range(0, row.width()).boxed().filter(i -> !text.contains(i)).toList(),
            text.isEmpty() ? -1 : text.get(0),
            false));
  }

  private SiteFile readRows(Row header, int first, Columns columns) {
    List<Integer> at = columns.coordinates();
    boolean wkt = at.size() == 1 && at.get(0) == wktColumn(first);
    List<String> labels =
        at.stream().map(column -> "column " + Source.quote(header.cell(column))).toList();
    Numbers numbers = sheet.numbers(options.decimalMark);
    points.declare(header.line(), columns.geographic() ? Vertices.WGS84 : 0);
    for (Row row : sheet.rowsFrom(first)) {
      if (row.cell(0).startsWith("#") && (at.contains(0) || row.width() < header.width())) {
        continue;
      }
      sheet.checkWidth(row, header.cells().size());
      String name = columns.name() < 0 ? "" : row.cell(columns.name());
      if (wkt) {
        WktFormat.add(source, row.line(), row.cell(at.get(0)), name, points);
        continue;
      }
      double[] point = new double[at.size()];
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] = numbers.parse(row.line(), row.cell(at.get(axis)), labels.get(axis));
      }
      points.add(row.line(), point, name);
    }
    numbers.finish();
    Row last = sheet.rows().get(sheet.rows().size() - 1);
    if (last.find("total", "sum", "grandtotal", "average") >= 0) {
      points.warn(
          "line "
              + last.line()
              + " looks like a total, and is read as a site; remove it if it is none");
    }
    String named = columns.name() < 0 ? "" : "; names from " + header.cell(columns.name());
    return points.finish(
        "CSV column"
            + (at.size() > 1 ? "s " : " ")
            + at.stream().map(header::cell).collect(Collectors.joining(", "))
            + named,
        options);
  }
}
