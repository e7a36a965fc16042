package patrol.geometry.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patrol.geometry.io.text.Angles;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Source;

/**
 * Reads a longitude and a latitude from a row, with any hemispheres, minutes and seconds beside
 * them.
 */
final class DegreeColumns {
  private static final List<String> LETTERS = List.of("EW", "NS");
  private static final Pattern HEMISPHERE_NAME =
      Pattern.compile("ns|ew|we|sn|.*hem.*|(gps)?(lat|lon|lng).*(ref|dir|direction|ns|ew)");
  private final Source source;
  private final List<Integer> columns;
  private final int[] hemisphere = new int[2];
  private final int[][] finer = new int[2][];

  /** Takes the columns, longitude first, and some rows to judge the others by. */
  DegreeColumns(Source source, Row header, List<Integer> columns, List<Row> sample) {
    this.source = source;
    this.columns = columns;
    for (int axis = 0; axis < 2; axis++) {
      int own = columns.get(axis);
      Pattern letter = Pattern.compile(axis == 0 ? "(?i)e|w|east|west" : "(?i)n|s|north|south");
      hemisphere[axis] =
          IntStream.range(0, header.cells().size())
              .filter(
                  at ->
                      Math.abs(at - own) == 1
                          || HEMISPHERE_NAME.matcher(Row.key(header.cell(at))).matches())
              .filter(
                  at ->
                      !sample.isEmpty()
                          && sample.stream()
                              .allMatch(row -> letter.matcher(row.cell(at)).matches()))
              .findFirst()
              .orElse(-1);
      String key = Row.key(header.cell(own));
      String stem = key.replaceFirst("deg(rees)?$", "");
      finer[axis] =
          stem.equals(key)
              ? new int[] {-1, -1}
              : new int[] {
                header.find(stem + "min", stem + "minutes"),
                header.find(stem + "sec", stem + "seconds")
              };
    }
  }

  double read(Row row, int axis, Numbers numbers, String what) {
    String cell = row.cell(columns.get(axis));
    double degrees =
        !isPlain(cell) && Angles.isWrittenOut(cell)
            ? Angles.parse(source, row.line(), cell, LETTERS.get(axis))
            : numbers.parse(row.line(), cell, what);
    for (int part = 0; part < 2 && finer[axis][part] >= 0; part++) {
      degrees +=
          Math.copySign(
              numbers.parse(
                      row.line(),
                      row.cell(finer[axis][part]),
                      part == 0 ? "the minutes" : "the seconds")
                  / Math.pow(60, part + 1),
              degrees);
    }
    if (hemisphere[axis] < 0) {
      return degrees;
    }
    String side = row.cell(hemisphere[axis]).toUpperCase(Locale.ROOT);
    return Angles.signed(
        source,
        row.line(),
        degrees,
        side.matches("NORTH|SOUTH|EAST|WEST") ? side.substring(0, 1) : side,
        LETTERS.get(axis));
  }

  /** Most cells are, and then need no pattern. */
  private static boolean isPlain(String cell) {
    return cell.chars().allMatch(c -> c >= '+' && c <= '9');
  }
}
