package patrol.geometry.io.graph;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;

/**
 * Brings a matrix into the usual form: no title, each row's label first, and the columns in the
 * order of the rows.
 */
public final class MatrixLabels {
  private MatrixLabels() {}

  /** Returns the sheet in that form, if a row near its top has the labels of all those below. */
  public static Optional<Sheet> straightened(Sheet sheet) {
    return sheet.plain().stream()
        .limit(Sheet.HEAD)
        .filter(header -> !isPoint(header, sheet))
        .flatMap(
            header ->
                MatrixLayout.namesRows(header, sheet)
                    ? Stream.of(sheet.from(header, UnaryOperator.identity()))
                    : Stream.of(false, true)
                        .flatMap(last -> reordered(sheet, header, last).stream()))
        .findFirst();
  }

  /**
   * Numbers under another row as wide are a point, even if the first cells below happen to repeat
   * them.
   */
  private static boolean isPoint(Row row, Sheet sheet) {
    return row.numbers() == row.width()
        && sheet.plain().stream()
            .anyMatch(above -> above.place() < row.place() && above.width() == row.width());
  }

  /** Also takes a matrix without a header. A triangle may begin with a lone label. */
  static Sheet usual(Sheet sheet) {

    int count = sheet.size();
    if (sheet.plain().stream()
        .allMatch(
            row ->
                row.width() == count + 1
                    && row.numbers() > 0
                    && MatrixLayout.isDistance(row.cell(0))
                    && !MatrixLayout.isDistance(row.cell(count)))) {
      return sheet.from(
          sheet.plain().get(0),
          row ->
              row.withCells(
                  Stream.concat(Stream.of(row.cell(count)), row.cells().stream().limit(count))
                      .toList()));
    }
    Optional<Row> first = sheet.find(row -> row.width() > 1 || row.numbers() > 0);
    return straightened(sheet)
        .or(
            () ->
                first
                    .filter(row -> row.width() > 2)
                    .map(row -> sheet.from(row, UnaryOperator.identity())))
        .orElse(sheet);
  }

  private static Optional<Sheet> reordered(Sheet sheet, Row header, boolean labelsLast) {
    int count = sheet.countBelow(header.place());
    int corner = header.width() - count;
    if (count < 2 || corner < 0 || corner > 1) {
      return Optional.empty();
    }
    int own = labelsLast ? count : 0;
    List<String> top =
        header.cells().subList(labelsLast ? 0 : corner, labelsLast ? count : header.width());
    List<String> side =
        sheet
            .below(header.place())
            .filter(row -> !row.marked())
            .takeWhile(row -> row.width() > (labelsLast ? count : 0) && row.width() <= count + 1)
            .map(row -> row.cell(own))
            .takeWhile(label -> !Numbers.looksNumeric(label) && top.contains(label))
            .toList();
    if (new HashSet<>(side).size() < count) {
      return Optional.empty();
    }
    int[] column =
        side.stream().mapToInt(label -> top.indexOf(label) + (labelsLast ? 0 : 1)).toArray();
    return Optional.of(
        sheet.from(
            header,
            row ->
                row.withCells(
                    row.place() == header.place()
                        ? Stream.concat(Stream.of(""), side.stream()).toList()
                        : Stream.concat(
                                Stream.of(row.cell(own)), Arrays.stream(column).mapToObj(row::cell))
                            .toList())));
  }
}
