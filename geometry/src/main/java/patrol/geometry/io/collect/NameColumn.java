package patrol.geometry.io.collect;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.geometry.io.text.Row;

/** Finds the column, or the property, that names the sites. */
public final class NameColumn {
  /** The keys that may hold names, the likeliest first. */
  private static final List<Pattern> KEYS =
      Stream.of(
              "name",
              "sitename",
              "label",
              "title",
              "site",
              "station",
              ".+name",
              "city",
              "place",
              "location",
              "id",
              "siteid",
              "code",
              "fid",
              "(?:object|stop|station|location|node|point)id")
          .map(Pattern::compile)
          .toList();

  private NameColumn() {}

  private static int rank(String name) {
    String key = Row.key(name);
    return IntStream.range(0, KEYS.size())
        .filter(at -> KEYS.get(at).matcher(key).matches())
        .findFirst()
        .orElse(-1);
  }

  public static boolean mayBe(String name) {
    return rank(name) >= 0;
  }

  /**
   * Returns the likeliest column that tells some rows apart, or -1. It must have more than half as
   * many different values as the best one, and more than one.
   */
  public static int of(Row header, List<Row> rows, List<Integer> taken) {
    List<Integer> columns =
        IntStream.range(0, header.width())
            .filter(column -> !taken.contains(column) && mayBe(header.cell(column)))
            .boxed()
            .sorted(Comparator.comparingInt(column -> rank(header.cell(column))))
            .toList();
    long most = columns.stream().mapToLong(column -> values(rows, column)).max().orElse(0);
    return columns.stream()
        .filter(column -> 2 * values(rows, column) > most)
        .filter(column -> most > 1 || rows.size() < 2 || rank(header.cell(column)) == 0)
        .findFirst()
        .orElse(-1);
  }

  private static long values(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .count();
  }
}
