package patrol.geometry.io.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;

/**
 * Where the distances stand in a sheet.
 *
 * @param above the place of the last row above the distances
 * @param labels the header's, or none
 * @param skip 1 if each row begins with its label, and else 0
 * @param rows how many rows hold distances
 */
public record MatrixLayout(int above, List<String> labels, int skip, int rows, Shape shape) {
  /** A triangle without its diagonal has a row fewer than it has sites. */
  enum Shape {
    SQUARE,
    LOWER,
    LOWER_WITHOUT_DIAGONAL,
    UPPER,
    UPPER_WITHOUT_DIAGONAL
  }

  static final Pattern NO_EDGE = Pattern.compile("(?i)|-|inf|infinity|na|nan|null|none");
  private static final Pattern ZERO = Pattern.compile("(?i)-|0*+[.,]?0*+(e[-+]?0+)?");

  static boolean isDistance(String cell) {
    return Numbers.looksNumeric(cell) || NO_EDGE.matcher(cell).matches();
  }

  private static boolean isZero(String cell) {
    return ZERO.matcher(cell).matches();
  }

  /**
   * Programs write a site's distance to itself as zero, as no edge, or as a spreadsheet's error.
   */
  static boolean isDiagonal(String cell) {
    return isZero(cell) || NO_EDGE.matcher(cell).matches() || cell.matches("#[A-Z/0]++[!?]?");
  }

  public static MatrixLayout of(Sheet sheet) {
    List<Row> head = new ArrayList<>(sheet.plain());
    int above = 0;
    if (head.size() > 2
        && head.get(0).cells().size() == 1
        && head.get(0).cell(0).equals("" + (sheet.size() - 1))
        && !isTriangle(head)) {
      above = head.remove(0).place();
    }
    Row top = head.get(0);
    Row last = head.get(head.size() - 1);
    int below = sheet.countBelow(top.place());
    // A header has words, or repeats the rows' labels, or is one row more than a square takes.
    boolean headed =
        !top.cells().stream()
                .skip(isDistance(last.cell(0)) ? 0 : 1)
                .allMatch(MatrixLayout::isDistance)
            || namesRows(top, sheet)
            || (below > 1
                && top.cells().size() == below
                && last.cells().size() >= below
                && !isZero(head.get(1).cell(1)))
            || (below > 1
                && top.cell(0).isEmpty()
                && top.cells().size() == below + 1
                && top.cell(1).matches("[01]")
                && isZero(head.get(1).cell(1)));
    int lastAbove = headed ? top.place() : above;
    List<Row> rows =
        sheet.head().stream().filter(row -> row.place() > lastAbove && isRow(row, top)).toList();
    int count =
        sheet.countBelow(lastAbove)
            + (headed && rows.stream().anyMatch(Row::marked)
                ? (int)
                    sheet.below(lastAbove).filter(row -> row.marked() && isRow(row, top)).count()
                : 0);
    int skip =
        (headed && namesRows(top, sheet))
                || rows.stream().noneMatch(row -> isDistance(row.cell(0)))
                || rows.stream().allMatch(row -> row.width() == count + 1)
            ? 1
            : 0;
    List<String> labels =
        headed ? top.cells().subList(Math.max(0, top.width() - count), top.width()) : List.of();
    return new MatrixLayout(lastAbove, labels, skip, count, shape(rows, skip, count));
  }

  /** A row that begins like a comment counts if the header has its label. */
  static boolean isRow(Row row, Row header) {
    return !row.marked() || header.cells().contains(row.cell(0));
  }

  private static boolean isTriangle(List<Row> rows) {
    return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).cells().size() == i + 1);
  }

  private static Shape shape(List<Row> rows, int skip, int count) {
    if (rows.size() < 2 || rows.get(0).cells().size() == rows.get(1).cells().size()) {
      return Shape.SQUARE;
    }
    int first = rows.get(0).cells().size() - skip;
    boolean diagonal =
        rows.stream()
            .allMatch(
                row ->
                    row.cells().size() > skip
                        && isZero(row.cell(first == count ? skip : row.cells().size() - 1)));
    if (first <= 1 && rows.get(1).cells().size() == skip + first + 1) {
      return diagonal || first == 0 ? Shape.LOWER : Shape.LOWER_WITHOUT_DIAGONAL;
    }
    if (first == count
        && count > 2
        && rows.get(1).cells().size() == skip + first - 1
        && rows.get(rows.size() - 1).cells().size() == skip + first - rows.size() + 1) {
      return diagonal ? Shape.UPPER : Shape.UPPER_WITHOUT_DIAGONAL;
    }
    return Shape.SQUARE;
  }

  /** Tells whether a row names those below it, in order. */
  static boolean namesRows(Row header, Sheet sheet) {
    List<Row> rows =
        sheet.head().stream()
            .filter(row -> row.place() > header.place() && isRow(row, header))
            .toList();
    int count = Math.max(rows.size(), sheet.countBelow(header.place()));
    int skip = header.width() - count;
    return count > 1
        && (skip == 0 || skip == 1)
        && (skip == 0 || header.cell(0).isEmpty() || !Numbers.looksNumeric(header.cell(0)))
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    rows.get(i).cell(0).equals(header.cell(i + skip))
                        && isDiagonal(rows.get(i).cell(i + 1)));
  }

  int sites() {
    return shape == Shape.LOWER_WITHOUT_DIAGONAL || shape == Shape.UPPER_WITHOUT_DIAGONAL
        ? rows + 1
        : rows;
  }

  /** Returns the site whose distances a row holds. */
  int site(int row) {
    return shape == Shape.LOWER_WITHOUT_DIAGONAL ? row + 1 : row;
  }

  /** Returns the site to which a row's first distance leads. */
  int firstColumn(int row) {
    return shape == Shape.UPPER ? row : shape == Shape.UPPER_WITHOUT_DIAGONAL ? row + 1 : 0;
  }

  /** Returns how many distances a row holds. */
  int width(int row) {
    return shape == Shape.LOWER || shape == Shape.LOWER_WITHOUT_DIAGONAL
        ? row + 1
        : sites() - firstColumn(row);
  }

  /** Tells whether the rows look more like distances than coordinates do by chance. */
  public boolean resembles(Sheet sheet) {
    List<Row> all = sheet.plain().stream().filter(row -> row.place() > above).toList();
    int n = all.size();
    if (rows < 3
        || !IntStream.range(0, n).allMatch(i -> all.get(i).cells().size() == width(i) + skip)) {
      return false;
    }
    if (shape != Shape.SQUARE) {
      return true;
    }
    BiFunction<Integer, Integer, String> cell = (a, b) -> all.get(a).cell(b + skip);
    IntPredicate dense =
        a -> all.get(a).cells().stream().skip(skip).filter(MatrixLayout::isZero).count() < rows - 1;
    boolean hollow = IntStream.range(0, n).allMatch(a -> isDiagonal(cell.apply(a, a)));
    boolean even = IntStream.range(0, n).allMatch(a -> cell.apply(a, a).equals(cell.apply(0, 0)));
    boolean mirrored =
        IntStream.range(0, n)
            .allMatch(
                a ->
                    IntStream.range(0, a).allMatch(b -> cell.apply(a, b).equals(cell.apply(b, a))));
    boolean half =
        IntStream.range(0, n)
            .allMatch(
                a ->
                    IntStream.range(0, a)
                        .allMatch(b -> isZero(cell.apply(a, b)) != isZero(cell.apply(b, a))));
    return ((hollow || even)
            && (hollow || mirrored || rows > 3)
            && IntStream.range(0, n).allMatch(dense))
        || (hollow && rows > 3 && (half || mirrored));
  }
}
