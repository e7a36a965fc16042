package patrol.geometry.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.geometry.io.collect.NameColumn;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;

/** Finds the header of a table of sites, or makes one, and from it the columns that hold them. */
final class TableLayout {
  /**
   * What was found.
   *
   * @param header its place is the last one above the sites
   * @param name the column of names, or -1
   * @param named whether the file gave the columns their names
   */
  record Found(Row header, Columns columns, int name, boolean named) {}

  private final Sheet sheet;
  private final Source source;
  private final ReadRequest options;
  private final List<Row> head;
  private final Consumer<String> warn;

  TableLayout(Sheet sheet, ReadRequest options, Consumer<String> warn) {
    this.sheet = sheet;
    this.options = options;
    this.warn = warn;
    source = sheet.source();
    head = sheet.plain();
  }

  /** Returns the first rows below a place, which are marked ones only if there are no others. */
  List<Row> sampleBelow(int place) {
    List<Row> rows = head.stream().filter(row -> row.place() > place).toList();
    return rows.isEmpty()
        ? sheet.head().stream().filter(row -> row.place() > place).toList()
        : rows;
  }

  Found find() {
    int data = sheet.find(this::isData).map(head::indexOf).orElse(-1);
    // The header is the last known one above the data, since a title may mention x and y too.
    Optional<Row> header =
        head.stream()
            .limit(data < 0 ? Sheet.HEAD : data + 1)
            .filter(this::isHeader)
            .reduce((a, b) -> b);
    if (header.isEmpty() && data >= 0) {
      header = sheet.find(row -> isHeader(row) && row.numbers() == 0 && row.width() > 1);
    }
    if (header.isPresent()) {
      return below(header.get());
    }
    if (data < 0) {
      throw source.error(
          head.get(0).line(),
          "no coordinates were found; give a header such as x,y and rows of numbers");
    }
    Row first = head.get(data);
    Optional<Row> caption =
        sheet
            .caption()
            .filter(
                row ->
                    row.width() == first.width()
                        && isHeader(row)
                        && row.cells().stream().noneMatch(cell -> cell.strip().contains(" ")));
    if (data == 0 && caption.isPresent()) {
      return below(caption.get());
    }
    if (first.width() > 1 && first.cell(0).isEmpty() && countsFrom(first, 1)) {
      return options.columns().isEmpty()
          ? new Found(
              first,
              new Columns(
                  IntStream.range(1, first.width()).boxed().toList(), Columns.Holding.PLAIN),
              -1,
              false)
          : below(first);
    }
    // Rows without coordinates may stand between the header and the first site.
    int above = data - 1;
    while (above > 0
        && head.get(above).cells().size() == first.cells().size()
        && filled(head.get(above)) < filled(first)
        && filled(head.get(above - 1)) >= filled(head.get(above))) {
      above--;
    }
    if (above >= 0 && head.get(above).width() >= first.width()) {
      return below(head.get(above));
    }
    for (Row title : head.subList(0, data)) {
      warn.accept("line " + title.line() + " was taken for a title or a comment");
    }
    return unlabelled(isNoSite(first) ? first.place() : data > 0 ? head.get(data - 1).place() : 0);
  }

  private boolean isData(Row row) {
    // Split at spaces, a title such as "Survey of 2024" holds a number too.
    boolean numeric =
        sheet.delimiter() == ' '
            ? row.numbers() > 0 && row.numbers() >= Math.min(2, row.width())
            : row.numbers() > 0;
    return numeric || Columns.byValues(row).isPresent();
  }

  private boolean isHeader(Row row) {
    List<String> named = Columns.namedKeys(options.columns());
    return named.isEmpty()
        ? Columns.recognises(row)
            && (row.numbers() == 0
                || row.cells().stream().filter(cell -> cell.matches("(?i)x|y|lat.*|lon.*")).count()
                    > 1)
        : row.keys().containsAll(named);
  }

  /** Tells whether the cells from one on are 0, 1, 2 and so on, as pandas names columns. */
  private static boolean countsFrom(Row row, int first) {
    return IntStream.range(first, row.width())
        .allMatch(i -> row.cell(i).equals(Integer.toString(i - first)));
  }

  /**
   * Tells whether the first row of numbers holds counts or the columns' numbers, and says what it
   * is taken for.
   */
  private boolean isNoSite(Row first) {
    List<Row> rest = sampleBelow(first.place());
    if (rest.size() < 2 || !first.cells().stream().allMatch(cell -> cell.matches("\\d*"))) {
      return false;
    }
    int width = rest.get(0).width();
    boolean counts =
        first.cell(0).equals("" + sheet.countBelow(first.place()))
            || (first.width() == 2
                && first.cell(0).equals("" + width)
                && first.cell(1).equals("" + sheet.countBelow(first.place())));
    boolean numbers = first.width() > 1 && countsFrom(first, 0);
    if (!counts && !numbers) {
      return false;
    }
    boolean othersHaveFractions =
        rest.stream().allMatch(row -> row.cells().stream().allMatch(cell -> cell.contains(".")));
    boolean sure =
        othersHaveFractions
            || first.width() != width
            || (counts && width == 2 && first.cell(1).equals("2") && rest.size() > 2);
    warn.accept(
        "line "
            + first.line()
            + (sure ? " holds " : " may hold ")
            + (counts ? "the number of sites" : "the columns' numbers")
            + (sure
                ? ", and is left out; if it is a site, add a header such as x,y"
                : ", but is read as a site; remove it, or else add a header such as x,y"));
    return sure;
  }

  private Found below(Row given) {
    for (Row above : head) {
      if (above.place() < given.place() && above.numbers() == above.width() && above.width() > 1) {
        throw source.error(
            above.line(),
            "this row of numbers stands above the header; move it below, or remove it");
      }
    }
    List<Row> sample = sampleBelow(given.place());
    Row header =
        lacksRowNames(given, sample)
            ? given.withCells(Stream.concat(Stream.of(""), given.cells().stream()).toList())
            : given;
    // Some rows may have no coordinates, so the fullest shows what the columns hold.
    Row fullest =
        sample.stream()
            .reduce((a, b) -> filled(b) > filled(a) ? b : a)
            .orElse(new Row(0, List.of()));
    Columns columns = columns(header, fullest);
    return new Found(header, columns, NameColumn.of(header, sample, columns.coordinates()), true);
  }

  private static long filled(Row row) {
    return row.cells().stream().filter(cell -> !SiteTableFormat.isBlank(cell)).count();
  }

  /** R writes a name before each row, and no column for it in the header. */
  private boolean lacksRowNames(Row header, List<Row> sample) {
    return (sheet.delimiter() != ',' || source.text().startsWith("\""))
        && sample.size() > 1
        && sample.stream().allMatch(row -> row.width() == header.cells().size() + 1)
        && (source.text().contains("\n\"" + sample.get(0).cell(0) + '"')
            || IntStream.range(0, sample.size())
                .allMatch(i -> sample.get(i).cell(0).equals("" + (i + 1))));
  }

  private Columns columns(Row header, Row first) {
    if (!options.columns().isEmpty()) {
      return Columns.requested(source, header, options.columns()).judgedBy(first);
    }
    if (Columns.recognises(header)) {
      Columns columns = Columns.named(source, header, options).judgedBy(first);
      boolean hasOthers =
          header.width() > (header.cells().stream().anyMatch(NameColumn::mayBe) ? 2 : 1);
      if (columns.coordinates().size() == 1
          && hasOthers
          && columns.kind() == Columns.Holding.PLAIN
          && first.width() > 0) {
        throw source.error(
            header.line(),
            "only "
                + Source.quote(header.cell(columns.coordinates().get(0)))
                + " is a known coordinate column; name the coordinates with ReadOptions.withColumns");
      }
      return columns;
    }
    // R calls columns without names V1, V2 and so on.
    List<Integer> unnamed = Columns.numbered(header, "v");
    boolean allNumbers =
        unnamed.size() > 1 && unnamed.stream().map(first::cell).allMatch(Numbers::looksNumeric);
    return Columns.byValues(first)
        .or(
            () ->
                Optional.of(new Columns(unnamed, Columns.Holding.PLAIN)).filter(any -> allNumbers))
        .orElseThrow(
            () ->
                source.error(
                    header.line(),
                    "no coordinate columns among "
                        + Source.quote(String.join(", ", header.cells()))
                        + "; call them x, y, z or lon, lat, name them with ReadOptions.withColumns, or use ReadOptions.withFormat"));
  }

  /** Without a header every column is a coordinate, except one that has text in every row. */
  private Found unlabelled(int above) {
    List<Row> rows = sampleBelow(above);
    Row first = rows.get(0);
    Row header =
        new Row(
            above, IntStream.rangeClosed(1, first.width()).mapToObj(Integer::toString).toList());
    if (!options.columns().isEmpty()) {
      return new Found(
          header,
          Columns.requested(source, new Row(first.line(), header.cells()), options.columns())
              .judgedBy(first),
          -1,
          false);
    }
    Optional<Columns> evident =
        Columns.byValues(first)
            .filter(columns -> columns.kind() != Columns.Holding.PAIR || first.numbers() < 2);
    if (evident.isPresent()) {
      return new Found(header, evident.get(), -1, false);
    }
    boolean several = sheet.head().stream().filter(row -> row.place() > above).count() > 1;
    List<Integer> text =
        IntStream.range(0, first.width())
            .filter(
                i ->
                    several
                        && rows.stream()
                            .allMatch(
                                each ->
                                    !each.cell(i).isEmpty() && !Numbers.looksNumeric(each.cell(i))))
            .boxed()
            .toList();
    warnOfNumbering(rows);
    List<Integer> coordinates =
        IntStream.range(0, first.width()).boxed().filter(i -> !text.contains(i)).toList();
    return new Found(
        header,
        new Columns(coordinates, Columns.Holding.PLAIN),
        text.isEmpty() ? -1 : text.get(0),
        false);
  }

  private void warnOfNumbering(List<Row> rows) {
    Row first = rows.get(0);
    if (first.width() <= 2 || rows.size() <= 3) {
      return;
    }
    int start = first.cell(0).equals("0") ? 0 : 1;
    boolean joins =
        first.width() == 3
            && rows.stream()
                .allMatch(
                    row ->
                        (row.cell(0) + " " + row.cell(1)).matches("\\d{1,9} \\d{1,9}")
                            && !row.cell(0).equals(row.cell(1)))
            && rows.stream()
                    .flatMap(row -> row.cells().stream().limit(2))
                    .mapToInt(Integer::parseInt)
                    .max()
                    .orElse(0)
                <= sheet.size() + 1;
    if (joins) {
      warn.accept(
          "the rows look like edges but, with no header, are read as sites in space; if they are edges, use ReadOptions.withFormat(EDGES)");
    }
    if (IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(start + i)))) {
      warn.accept(
          "column 1 counts the rows but, with no header, is read as a coordinate; if it is an id, use ReadOptions.withColumns(List.of(\"2\", \"3\"))");
    }
  }
}
