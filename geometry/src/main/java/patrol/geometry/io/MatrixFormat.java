package patrol.geometry.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patrol.geometry.text.Numbers;
import patrol.geometry.text.Row;
import patrol.geometry.text.Sheet;
import patrol.geometry.text.Source;

/**
 * A square table of distances, with or without labels. An empty cell, a dash or "inf" is no edge.
 */
final class MatrixFormat {
  private static final Pattern NO_EDGE = Pattern.compile("(?i)|-|inf|infinity");

  private MatrixFormat() {}

  /** Tells whether the first row names the others, in order. */
  static boolean isLabelled(Sheet sheet) {
    Row header = sheet.rows().get(0);
    int n = sheet.rows().size() - 1;
    int skip = header.width() - n;
    return n > 1
        && (skip == 0 || skip == 1)
        && (header.cell(0).isEmpty() || header.numbers() == 0)
        && IntStream.range(0, n)
            .allMatch(
                i ->
                    sheet.rows().get(i + 1).cell(0).equals(header.cell(i + skip))
                        && isZero(sheet.rows().get(i + 1).cell(i + 1)));
  }

  /** Tells whether unlabelled rows look more like distances than coordinates do by chance. */
  static boolean resembles(Sheet sheet) {
    List<Row> rows = sheet.rows();
    int n = rows.size();
    return n > 2
        && IntStream.range(0, n)
            .allMatch(
                i ->
                    rows.get(i).width() == n
                        && rows.get(i).cell(i).matches("0([.,]0*)?(e\\+00)?")
                        && rows.get(i).cells().stream().filter(MatrixFormat::isZero).count()
                            < n - 1);
  }

  private static boolean isZero(String cell) {
    return cell.matches("-|0*+[.,]?0*+(e\\+00)?");
  }

  static SiteFile read(Sheet sheet, ReadOptions options) {
    Source source = sheet.source();
    Row top = sheet.rows().get(0);
    boolean labelled = isLabelled(sheet);
    boolean headed = labelled || (top.numbers() == 0 && sheet.rows().size() > 1);
    List<Row> rows = sheet.rowsFrom(headed ? 1 : 0);
    int n = rows.size();
    int skip =
        labelled
                || rows.stream()
                    .noneMatch(
                        row ->
                            Numbers.looksNumeric(row.cell(0))
                                || NO_EDGE.matcher(row.cell(0)).matches())
            ? 1
            : 0;
    if (headed && skip == 1 && !labelled) {
      throw source.error(
          top.line(),
          "the header does not list the rows' labels in order, or the diagonal is not 0; correct"
              + " the matrix");
    }
    WeightedGraph graph =
        new WeightedGraph(
            source,
            skip == 1
                ? rows.stream().map(row -> row.cell(0)).toList()
                : headed && top.width() == n
                    ? top.cells().subList(0, n)
                    : WeightedGraph.numbered(n, 0));
    Numbers numbers = sheet.numbers(options.decimalMark);
    for (int a = 0; a < n; a++) {
      Row row = rows.get(a);
      if (row.width() > n + skip || row.cells().size() < n + skip) {
        throw source.error(
            row.line(),
            "the row has "
                + (row.width() - skip)
                + " distances and the matrix has "
                + n
                + " rows; make it square");
      }
      for (int b = 0; b < n; b++) {
        String cell = row.cell(b + skip);
        String mirror = rows.get(b).cell(a + skip);
        if (NO_EDGE.matcher(cell).matches()) {
          if (cell.length() > 1 && !NO_EDGE.matcher(mirror).matches()) {
            throw source.error(
                row.line(),
                "the distances are asymmetric: column "
                    + (b + skip + 1)
                    + " is infinite in one direction only; make them equal");
          }
          continue;
        }
        double weight = numbers.parse(row.line(), cell, "a distance");
        if (a == b && weight != 0) {
          throw source.error(
              row.line(),
              "the diagonal holds "
                  + Source.quote(cell)
                  + "; make each site's distance to itself 0");
        }
        graph.add(row.line(), a, b, weight);
      }
    }
    numbers.finish();
    return new SiteFile(graph.sites(), "distance matrix, shortest paths", "", List.of(), null);
  }
}
