package patrol.geometry.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the delimiter of a text from a sample of its lines. */
final class Delimiters {
  private static final Pattern SPACED_FRACTIONS =
      Pattern.compile("[^,;]*\\d,\\d++ ++[-+]?\\d++(?:,\\d++)?(?: [^;]*)?");
  private static final Pattern QUOTED = Pattern.compile("(?<![^,;\\t |\"])\"[^\"]*+\"");

  /** A line is judged by this much of it. */
  private static final int LONGEST = 200_000;

  private record Clue(char mark, long divided, long numbers) {}

  private Delimiters() {}

  /**
   * Of tab, semicolon, comma and bar, takes those that divide most lines. The one that divides most
   * wins, so the header has a say; then the one that sets most numbers apart. With none, it is
   * spaces.
   */
  static char of(List<String> lines) {
    List<String> sample =
        lines.stream()
            .map(line -> line.substring(0, Math.min(LONGEST, line.length())).strip())
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .toList();
    boolean spacedFractions =
        sample.stream().allMatch(line -> line.contains(" "))
            && sample.stream()
                .anyMatch(
                    line ->
                        line.length() < 500
                            && SPACED_FRACTIONS.matcher(line).matches()
                            && !line.contains(", "));
    return "\t;,|"
        .chars()
        .filter(
            mark ->
                divides((char) mark, sample) && !(spacedFractions && (mark == ',' || mark == '|')))
        .mapToObj(mark -> evidence((char) mark, sample))
        .reduce(
            (a, b) ->
                b.divided() > a.divided()
                        || (b.divided() == a.divided() && b.numbers() > a.numbers())
                    ? b
                    : a)
        .map(Clue::mark)
        .orElse(' ');
  }

  private static boolean divides(char mark, List<String> sample) {
    long divided = sample.stream().filter(line -> line.indexOf(mark) >= 0).count();
    return 2 * divided > sample.size()
        || (divided > 1 && sample.get(sample.size() - 1).indexOf(mark) >= 0);
  }

  private static Clue evidence(char mark, List<String> sample) {
    List<String[]> rows =
        sample.stream()
            .map(line -> line.split(Pattern.quote("" + mark), -1))
            .filter(cells -> cells.length > 1)
            .toList();
    long numbers =
        rows.stream()
            .flatMap(Arrays::stream)
            .filter(cell -> Numbers.looksNumeric(cell.strip()))
            .count();
    return new Clue(mark, rows.size(), numbers);
  }
}
