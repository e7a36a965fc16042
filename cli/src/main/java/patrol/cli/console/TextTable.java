package patrol.cli.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows that are laid out in right-aligned columns. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(Object... headings) {
    add(headings);
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
  }

  public List<String> lines() {
    return lines(rows);
  }

  public static List<String> lines(List<List<String>> rows) {
    int[] width = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(width, i -> Math.max(width[i], row.get(i).length()));
    }
    return rows.stream().map(row -> line(row, width)).toList();
  }

  private static String line(List<String> row, int[] width) {
    return IntStream.range(0, width.length)
        .mapToObj(i -> " ".repeat(width[i] - row.get(i).length()) + row.get(i))
        .collect(Collectors.joining("  "))
        .stripTrailing();
  }
}
