package patrol.geometry.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The rows of delimited text, without blank rows and comments. The delimiter is the first of tab,
 * semicolon, comma and bar that divides most rows, and otherwise spaces.
 *
 * @param caption the last comment above the first row, in which NumPy writes its header
 */
public record Sheet(Source source, char delimiter, List<Row> rows, Optional<Row> caption) {
  /** How many rows a title and a header may take. */
  public static final int HEAD = 30;

  private static final Pattern STATED = Pattern.compile("\\A\"?sep=([^\"\\n])\"?\\n");
  private static final Pattern SPACED_FRACTIONS =
      Pattern.compile("[^,;]*\\d,\\d++ ++[-+]?\\d++(?:,\\d++)?(?: [^;]*)?");
  private static final Pattern HASH_LABEL =
      Pattern.compile("#[^#\\s,;\"][^\"]*[,;\\t] *[-+]?\\d.*|#[,;\\t].*");

  public static Sheet of(Source source) {
    Matcher stated = STATED.matcher(source.text());
    boolean isStated = stated.lookingAt();
    List<String> lines =
        new ArrayList<>(
            (isStated ? source.text().substring(stated.end() - 1) : source.text())
                .lines()
                .toList());
    int captionLine = blankComments(lines);
    char delimiter = isStated ? stated.group(1).charAt(0) : delimiter(lines);
    if (delimiter == ' ') {
      lines.replaceAll(line -> line.strip().replace('\t', ' '));
    }
    Optional<Row> caption =
        source
            .text()
            .lines()
            .skip(Math.max(0, captionLine - 1))
            .limit(Math.min(1, captionLine))
            .findFirst()
            .map(
                line ->
                    new Row(
                        captionLine,
                        List.of(
                            line.replaceFirst("^[\\s#/%]+", "")
                                .strip()
                                .split(
                                    delimiter == ' ' ? "\\s+" : Pattern.quote("" + delimiter),
                                    -1))));
    return new Sheet(
        source, delimiter, parse(source, String.join("\n", lines), delimiter), caption);
  }

  /**
   * Empties the comment lines, and returns the number of the last one above the first row, or 0.
   */
  private static int blankComments(List<String> lines) {
    int caption = 0;
    boolean started = false;
    boolean quoted = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).stripLeading();
      // A row may begin with a label such as #12. The readers tell those from rows that are
      // commented out.
      if (!quoted
          && (line.startsWith("//")
              || line.startsWith("%")
              || (line.startsWith("#") && !HASH_LABEL.matcher(line).matches()))) {
        caption = started ? caption : i + 1;
        lines.set(i, "");
      } else {
        started |= !line.isEmpty();
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
          quoted = !quoted && (at == 0 || ",;\t |\"".indexOf(line.charAt(at - 1)) >= 0);
        }
      }
    }
    return caption;
  }

  private static char delimiter(List<String> lines) {
    List<String> sample =
        lines.stream()
            .filter(line -> !line.isBlank())
            .limit(100)
            .map(line -> line.strip().replaceAll("\"[^\"]*+\"", "q"))
            .toList();
    for (char mark : "\t;,|".toCharArray()) {
      long divided = sample.stream().filter(line -> line.indexOf(mark) >= 0).count();
      long fractions =
          sample.stream()
              .filter(
                  line ->
                      line.length() < 500
                          && SPACED_FRACTIONS.matcher(line).matches()
                          && !line.contains(", "))
              .count();
      boolean last = divided > 0 && sample.get(sample.size() - 1).indexOf(mark) >= 0;
      if (mark == ',' && fractions > 0 && sample.stream().allMatch(line -> line.contains(" "))) {
        return ' ';
      }
      if (2 * divided > sample.size() || (last && divided > 1)) {
        return mark;
      }
    }
    return ' ';
  }

  private static List<Row> parse(Source source, String text, char delimiter) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
          if (delimiter != ' ' || !cell.isEmpty()) {
            cells.add(cell.strip());
          }
        }
        Row row = new Row(line, List.copyOf(cells));
        if (row.width() > 0) {
          rows.add(row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw source.error(
          line,
          "a quoted field is not closed, or text follows its closing quote; repair the quotes");
    }
    if (rows.isEmpty()) {
      throw source.error(1, "the file has no rows; give at least one");
    }
    return rows;
  }

  /** Returns the position of the first row near the top that passes the test, or -1. */
  public int find(Predicate<Row> test) {
    return IntStream.range(0, Math.min(HEAD, rows.size()))
        .filter(i -> test.test(rows.get(i)))
        .findFirst()
        .orElse(-1);
  }

  public List<Row> rowsFrom(int first) {
    return rows.subList(first, rows.size());
  }

  public Numbers numbers(char decimalMark) {
    return new Numbers(source, decimalMark, delimiter == ';');
  }

  /** Refuses a row whose cells cannot all belong to the columns. */
  public void checkWidth(Row row, int columns) {
    if (row.width() > columns || (delimiter == ' ' && row.width() < columns)) {
      throw source.error(
          row.line(),
          "the row has "
              + row.width()
              + " fields where "
              + columns
              + " are expected; give every row the same fields, and quote any that hold the"
              + " delimiter");
    }
  }
}
