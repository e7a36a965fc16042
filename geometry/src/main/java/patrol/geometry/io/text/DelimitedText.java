package patrol.geometry.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;

/**
 * Turns text into a {@link Sheet}. One quick pass finds the comments, counts the rows and checks
 * their width; Commons CSV then parses each row that has a quote.
 */
final class DelimitedText {
  /** More than a spreadsheet or the largest matrix has. */
  private static final int MAX_FIELDS = 20_000;

  /** The lines by which the delimiter is chosen. */
  private static final int SAMPLE = 100;

  private static final Pattern STATED = Pattern.compile("\\A\"?sep=([^\"\\n])\"?\\n");

  /** A header may call its first column #. */
  private static final Pattern COMMENT = Pattern.compile("[ \\t]*+(?://|%|#(?![,;\\t]))");

  private final Source source;
  private final String text;
  private final int start;
  private final char delimiter;

  DelimitedText(Source source) {
    this.source = source;
    text = source.text();
    Matcher stated = STATED.matcher(text);
    start = stated.lookingAt() ? stated.end() : 0;
    delimiter = start > 0 ? stated.group(1).charAt(0) : Delimiters.of(sample());
  }

  /** Steps through the records: lines, joined where a quoted field goes on. */
  private final class Records {
    private final Matcher comment = COMMENT.matcher(text);
    int from;
    int to = start - 1;
    int line;
    int nextLine = start > 0 ? 2 : 1;
    boolean marked;
    boolean hasQuote;

    boolean advance() {
      from = to + 1;
      line = nextLine++;
      if (from >= text.length()) {
        return false;
      }
      marked =
          " \t#%/".indexOf(text.charAt(from)) >= 0
              && comment.region(from, text.length()).lookingAt();
      hasQuote = false;
      boolean quoted = false;
      for (to = from; to < text.length(); to++) {
        char c = text.charAt(to);
        if (c == '\n' && (!quoted || marked)) {
          break;
        }
        nextLine += c == '\n' ? 1 : 0;
        if (c == '"') {
          hasQuote = true;
          quoted = !quoted && (to == from || ",;\t |\"".indexOf(text.charAt(to - 1)) >= 0);
        }
      }
      return true;
    }

    boolean isBlank(char mark) {
      int at = from;
      while (at < to
          && (text.charAt(at) <= ' ' || text.charAt(at) == mark || text.charAt(at) == '"')) {
        at++;
      }
      return at == to;
    }

    String content() {
      return text.substring(from, to);
    }
  }

  /** Comments have a say only if nearly every line looks like one. */
  private List<String> sample() {
    List<String> plain = new ArrayList<>();
    List<String> marked = new ArrayList<>();
    for (Records records = new Records(); plain.size() < SAMPLE && records.advance(); ) {
      if (!records.isBlank(' ') && (!records.marked || marked.size() < SAMPLE)) {
        (records.marked ? marked : plain).add(records.content());
      }
    }
    return plain.size() > 1 || Delimiters.of(plain) != ' '
        ? plain
        : Stream.concat(
                plain.stream(), marked.stream().filter(line -> !line.matches("\\s*[#%/]+\\s.*")))
            .toList();
  }

  Sheet sheet() {
    int size = 0;
    Row caption = null;
    for (Records records = new Records(); records.advance(); ) {
      if (records.to - records.from > MAX_FIELDS) {
        checkFields(records);
      }
      if (records.marked && size == 0) {
        String words = records.content().replaceFirst("^[\\s#/%]+", "").strip();
        caption =
            new Row(
                records.line,
                List.of(
                    words.split(delimiter == ' ' ? "\\s+" : Pattern.quote("" + delimiter), -1)));
      }
      size += records.marked || records.isBlank(delimiter) ? 0 : 1;
    }
    return Sheet.of(source, delimiter, size, Rows::new, Optional.ofNullable(caption));
  }

  private void checkFields(Records records) {
    int fields = 1;
    boolean quoted = false;
    for (int at = records.from + 1; at < records.to; at++) {
      quoted ^= text.charAt(at - 1) == '"';
      fields +=
          !quoted
                  && text.charAt(at) == delimiter
                  && (delimiter != ' ' || text.charAt(at - 1) != ' ')
              ? 1
              : 0;
    }
    if (fields > MAX_FIELDS) {
      throw source.error(
          records.line,
          "the row has %s fields; the limits are %s dimensions, and %s sites in a matrix"
              .formatted(fields, Sites.MAX_DIMENSION, Sites.MAX_TABLE_SITES));
    }
  }

  private final class Rows implements Iterator<Row> {
    private final Records records = new Records();
    private final CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
            .get();
    private @Nullable Row next;

    @Override
    public boolean hasNext() {
      while (next == null && records.advance()) {
        Row row = new Row(records.line, records.line, cells(), records.marked);
        next = row.width() > (row.marked() ? 1 : 0) ? row : null;
      }
      return next != null;
    }

    @Override
    public Row next() {
      Row row = hasNext() ? next : null;
      if (row == null) {
        throw new NoSuchElementException();
      }
      next = null;
      return row;
    }

    private List<String> cells() {
      String content =
          delimiter == ' ' ? records.content().strip().replace('\t', ' ') : records.content();
      List<String> cells = new ArrayList<>(4);
      Consumer<String> add =
          cell -> {
            if (delimiter != ' ' || !cell.isEmpty()) {
              cells.add(cell.strip());
            }
          };
      if (!records.hasQuote) {
        int from = 0;
        for (int to = content.indexOf(delimiter);
            to >= 0;
            from = to + 1, to = content.indexOf(delimiter, from)) {
          add.accept(content.substring(from, to));
        }
        add.accept(content.substring(from));
        return cells;
      }
      try (CSVParser parser = CSVParser.parse(content, format)) {
        for (CSVRecord record : parser) {
          record.forEach(add);
        }
        return cells;
      } catch (IOException | UncheckedIOException e) {
        if (records.marked) {
          return List.of();
        }
        throw source.error(
            records.line,
            "a quoted field is not closed, or text follows its closing quote; repair the quotes");
      }
    }
  }
}
