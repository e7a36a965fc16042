package patrol.geometry.io.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Rows of cells, without blank rows and plain comments. Only the first are kept, and the others are
 * parsed as they are read, so a large file takes little memory and is refused before it takes much.
 *
 * @param delimiter a space stands for any run of them
 * @param size the number of rows, without marked ones
 * @param caption the last comment above the first row, in which NumPy writes its header
 */
public record Sheet(
    Source source,
    char delimiter,
    List<Row> head,
    int size,
    Iterable<Row> rows,
    Optional<Row> caption) {
  /** How many rows a title and a header may take. */
  public static final int HEAD = 30;

  /** How many are kept, to judge the kind of table by. */
  private static final int KEPT = 100;

  /** Reads delimited text. */
  public static Sheet of(Source source) {
    return new DelimitedText(source).sheet();
  }

  /** Takes rows that come from another format, in which numbers have a decimal point. */
  public static Sheet of(Source source, List<Row> rows) {
    List<Row> placed =
        IntStream.range(0, rows.size())
            .mapToObj(at -> new Row(rows.get(at).line(), at + 1, rows.get(at).cells(), false))
            .toList();
    return of(source, ',', rows.size(), placed, Optional.empty());
  }

  static Sheet of(
      Source source, char delimiter, int size, Iterable<Row> rows, Optional<Row> caption) {
    List<Row> head = new ArrayList<>();
    Iterator<Row> each = rows.iterator();
    for (int plain = 0; plain < KEPT && head.size() < KEPT * KEPT && each.hasNext(); ) {
      head.add(each.next());
      plain += head.get(head.size() - 1).marked() ? 0 : 1;
    }
    if (head.isEmpty()) {
      throw source.error(1, "the file has no rows; give at least one");
    }
    return new Sheet(source, delimiter, head, size, rows, caption);
  }

  /** Returns the first rows without the marked ones, unless there are no others. */
  public List<Row> plain() {
    return head.stream().allMatch(Row::marked)
        ? head
        : head.stream().filter(row -> !row.marked()).toList();
  }

  /** Returns the first of the plain rows near the top that passes the test. */
  public Optional<Row> find(Predicate<Row> test) {
    return plain().stream().limit(HEAD).filter(test).findFirst();
  }

  /** Returns the sheet from one of its first rows on, with each plain row changed. */
  public Sheet from(Row first, UnaryOperator<Row> change) {
    Iterable<Row> changed =
        () ->
            below(first.place() - 1).map(row -> row.marked() ? row : change.apply(row)).iterator();
    return of(source, delimiter, countBelow(first.place() - 1), changed, caption);
  }

  /** Returns the rows after a place, marked ones too. */
  public Stream<Row> below(int place) {
    return StreamSupport.stream(rows.spliterator(), false).filter(row -> row.place() > place);
  }

  /** Returns the number of plain rows after a place near the top. */
  public int countBelow(int place) {
    return size - (int) head.stream().filter(row -> !row.marked() && row.place() <= place).count();
  }

  public Numbers numbers(char decimalMark) {
    return new Numbers(source, decimalMark, delimiter == ';');
  }

  /** Refuses a row whose cells cannot all belong to the columns. */
  public void checkWidth(Row row, int columns) {
    if (row.width() > columns || (delimiter == ' ' && row.width() < columns)) {
      throw source.error(
          row.line(),
          "the row has %s fields where %s are expected; give every row the same fields, and quote any that hold the delimiter"
              .formatted(row.width(), columns));
    }
  }
}
