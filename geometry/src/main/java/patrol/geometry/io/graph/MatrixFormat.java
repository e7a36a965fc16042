package patrol.geometry.io.graph;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.geometry.Sites;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.WeightedGraph;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;

/** A square or triangular table of distances, with or without labels. */
public final class MatrixFormat {
  /**
   * Two sites at no distance have the same distances to all others, up to this share of the
   * greatest.
   */
  private static final double MOST_TWIN_DIFFERENCE = 0.1;

  private final Source source;
  private final MatrixLayout layout;
  private final WeightedGraph graph;
  private final Numbers numbers;

  private MatrixFormat(Sheet sheet, MatrixLayout layout, List<String> labels, ReadRequest options) {
    this.layout = layout;
    source = sheet.source();
    graph = new WeightedGraph(source, labels);
    numbers = sheet.numbers(options.decimalMark());
  }

  public static ParsedFile read(Sheet sheet, ReadRequest options) {
    return readUsual(MatrixLabels.usual(sheet), options);
  }

  /** Reads a matrix that is in the usual form of {@link MatrixLabels}. */
  public static ParsedFile readUsual(Sheet sheet, ReadRequest options) {
    MatrixLayout layout = MatrixLayout.of(sheet);
    WeightedGraph.checkSize(sheet.source(), sheet.head().get(0).line(), layout.sites());
    Row header = new Row(layout.above(), layout.labels());
    Supplier<Stream<Row>> rows =
        () -> sheet.below(layout.above()).filter(row -> MatrixLayout.isRow(row, header));
    MatrixFormat format =
        new MatrixFormat(sheet, layout, labels(sheet.source(), layout, rows), options);
    int index = 0;
    for (Iterator<Row> each = rows.get().iterator();
        each.hasNext() && index < layout.rows();
        index++) {
      format.add(each.next(), index);
    }
    format.numbers.finish();
    format.settleZeros();
    Sites sites = format.graph.sites(options.symmetry());
    format.graph.shortcuts(sites, ", as robots may pass other sites").ifPresent(format.graph::warn);
    return new ParsedFile(
        sites,
        "distance matrix, " + WeightedGraph.paths(sites, options.symmetry()),
        "",
        format.graph.warnings(),
        null);
  }

  private static List<String> labels(
      Source source, MatrixLayout layout, Supplier<Stream<Row>> rows) {
    List<String> top = layout.labels();
    List<String> side =
        layout.skip() == 1 ? rows.get().map(row -> row.cell(0)).toList() : List.of();
    if (side.size() != layout.sites()) {
      return top.size() == layout.sites() ? top : WeightedGraph.numbered(layout.sites(), 0);
    }
    // R calls the columns V1 or X1, and the rows 1. Labels that are shared must be in one order.
    if (!top.equals(side) && top.stream().anyMatch(new HashSet<>(side)::contains)) {
      throw source.error(
          Math.max(1, layout.above()),
          "the header does not list the rows' labels in order; correct the matrix");
    }
    return side;
  }

  private void add(Row row, int index) {
    int site = layout.site(index);
    int width = layout.width(index);
    int given = row.cells().size() - layout.skip();
    if (row.width() - layout.skip() > width
        || given < (layout.shape() == MatrixLayout.Shape.LOWER ? width - 1 : width)) {
      throw source.error(
          row.line(),
          "the row has %s distances and the matrix has %s rows; make it square or triangular"
              .formatted(row.width() - layout.skip(), layout.rows()));
    }
    graph.mention(row.line(), site);
    double diagonal = 0;
    double greatest = 0;
    for (int at = 0; at < width; at++) {
      String cell = row.cell(at + layout.skip());
      int other = layout.firstColumn(index) + at;
      boolean plain = !cell.isEmpty() && Character.isDigit(cell.charAt(0));
      if (!plain && MatrixLayout.NO_EDGE.matcher(cell).matches()) {
        if (cell.regionMatches(true, 0, "inf", 0, 3)) {
          graph.add(row.line(), site, other, Double.POSITIVE_INFINITY);
        }
      } else if (other == site) {
        diagonal =
            MatrixLayout.isDiagonal(cell) ? 0 : numbers.parse(row.line(), cell, "a distance");
      } else {
        double weight = numbers.parse(row.line(), cell, "a distance");
        greatest = Math.max(greatest, weight);
        graph.add(row.line(), site, other, weight);
      }
    }
    // Solvers bar the diagonal with a large number. A small one means that these are no distances.
    if (diagonal != 0 && (diagonal < greatest || (diagonal == 1 && greatest < 1))) {
      throw source.error(
          row.line(),
          "the diagonal holds "
              + Numbers.shortest(diagonal)
              + "; make each site's distance to itself 0");
    }
  }

  /** A zero may be the unused half of a triangle, a missing edge, or two sites at one place. */
  private void settleZeros() {
    long all = (long) graph.size() * (graph.size() - 1) / 2;
    long zeros = graph.pairs((there, back) -> there == 0 || back == 0);
    if (zeros == 0) {
      return;
    }
    boolean upperUnused = graph.pairs((there, back) -> there == 0) == all;
    boolean lowerUnused = graph.pairs((there, back) -> back == 0) == all;
    if (upperUnused != lowerUnused) {
      graph.mirror(upperUnused);
      zeros = graph.pairs((there, back) -> there == 0);
    }
    if (zeros > 0 && !areTwins()) {
      graph.replaceAll(weight -> weight == 0 ? Double.POSITIVE_INFINITY : weight);
      graph.warn(
          "a zero is read as no edge, since the sites that it joins differ in their other distances; write a tiny distance for sites at one place");
    } else if (4 * zeros > all) {
      graph.warn(
          "a zero is read as two sites at one place; if it means no edge, leave the cell empty");
    }
  }

  private boolean areTwins() {
    int n = graph.size();
    double greatest =
        IntStream.range(0, n)
            .mapToDouble(b -> graph.weight(0, b))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        for (int c = 0; a != b && graph.weight(a, b) == 0 && c < n; c++) {
          if (Math.abs(graph.weight(a, c) - graph.weight(b, c)) > MOST_TWIN_DIFFERENCE * greatest) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
