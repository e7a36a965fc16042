package patrol.cli.console;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out rows in aligned columns. */
public final class TextTable {
  private TextTable() {}

  public static List<String> lines(List<List<String>> rows) {
    int[] width = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(width, i -> Math.max(width[i], row.get(i).length()));
    }
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, width.length)
                    .mapToObj(i -> " ".repeat(width[i] - row.get(i).length()) + row.get(i))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }
}
