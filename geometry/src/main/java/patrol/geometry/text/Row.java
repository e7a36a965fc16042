package patrol.geometry.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One row of a sheet, and the line on which it starts. */
public record Row(int line, List<String> cells) {
  /** Returns a cell, which is empty past the end of the row. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public int numbers() {
    return (int) cells.stream().filter(Numbers::looksNumeric).count();
  }

  /**
   * Returns the cells as column names: in lower case, without punctuation or a unit in brackets.
   */
  public List<String> keys() {
    return cells.stream().map(Row::key).toList();
  }

  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[(\\[][^()\\[\\]]*+[)\\]]|[^\\p{L}\\p{N}]", "");
  }

  /** Returns the column of the first of the keys that this row has, or -1. */
  public int find(String... wanted) {
    List<String> keys = keys();
    return Arrays.stream(wanted)
        .mapToInt(keys::indexOf)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }
}
