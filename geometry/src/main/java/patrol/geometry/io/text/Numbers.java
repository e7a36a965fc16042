package patrol.geometry.io.text;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

/** Reads the numbers of one file, which must agree on their decimal mark. */
public final class Numbers {
  private static final Pattern NUMERIC =
      Pattern.compile("[-+\u2212]?(?:[.,]?\\d[\\d.,]*+(?:[eE][-+]?\\d++)?|(?i:nan|inf|infinity))");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3}){1,9}(?:\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\.\\d{3}){1,9}(?:,\\d*)?");

  /** Stands for a decimal mark that the user did not state. */
  public static final char UNSTATED = ' ';

  private final Source source;
  private final char stated;
  private char seen = UNSTATED;
  private boolean settled;
  private @Nullable InputException doubt;

  /**
   * {@code commaIsLikely} says that a value such as 1,234 needs no further evidence to be a
   * fraction.
   */
  public Numbers(Source source, char stated, boolean commaIsLikely) {
    this.source = source;
    this.stated = stated;
    settled = commaIsLikely;
  }

  /** Reads numbers of a format whose decimal mark is always a point. */
  public static double plain(Source source, int line, String text, String what) {
    double value = Double.NaN;
    try {
      char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
      // Java alone would also take hexadecimal, and a suffix of d or f.
      if ((last == '.' || (last >= '0' && last <= '9'))
          && text.indexOf('x') < 0
          && text.indexOf('X') < 0) {
        value = Double.parseDouble(text);
      }
    } catch (NumberFormatException e) {
      throw notANumber(source, line, text, what);
    }
    if (Double.isNaN(value)) {
      throw notANumber(source, line, text, what);
    }
    if (Math.abs(value) > Sites.MAX_MAGNITUDE) {
      throw source.error(
          line, what + " " + Source.quote(text) + " is too large; use values up to 1e250");
    }
    return value;
  }

  private static InputException notANumber(Source source, int line, String text, String what) {
    return source.error(
        line,
        what
            + (text.isEmpty()
                ? " is missing; fill it in"
                : " is " + Source.quote(text) + ", not a finite number; correct it")
            + " or remove the row");
  }

  /** Refuses a setting of the library that is out of range. */
  public static void checkRange(String setting, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InputException(setting + " is " + value + "; use " + least + " to " + most);
    }
  }

  /** Returns the value as an integer, which must lie in the given range. */
  public static int whole(Source source, int line, double value, String what, int least, int most) {
    if (value != Math.rint(value) || value < least || value > most) {
      throw source.error(
          line,
          what + " is " + shortest(value) + "; use a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** Writes a value in full precision, and a whole number without a fraction. */
  public static String shortest(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Writes words such as "1 site" or "1,200 sites". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /**
   * Writes a distance with its unit, which may be empty. From 1,000 on, metres become kilometres.
   */
  public static String distance(double value, String unit, DoubleFunction<String> digits) {
    return unit.equals("m") && value >= 1000
        ? digits.apply(value / 1000) + " km"
        : (digits.apply(value) + " " + unit).strip();
  }

  public static boolean looksNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }

  public double parse(int line, String cell, String what) {
    String text = cell.replace('\u2212', '-');
    boolean comma = text.indexOf(',') >= 0;
    boolean point = text.indexOf('.') >= 0;
    if (stated == '.') {
      return plain(
          source,
          line,
          comma && COMMA_GROUPS.matcher(text).matches() ? text.replace(",", "") : text,
          what);
    }
    if (stated == ',') {
      return plain(
          source,
          line,
          (point && POINT_GROUPS.matcher(text).matches() ? text.replace(".", "") : text)
              .replace(',', '.'),
          what);
    }
    if ((comma && (point || seen == '.')) || (point && seen == ',')) {
      throw looksNumeric(text)
          ? ambiguous(line, cell, "the file has both commas and points in numbers")
          : notANumber(source, line, cell, what);
    }
    if (comma && !COMMA_GROUPS.matcher(text).matches()) {
      settled = true;
    } else if (comma && doubt == null) {
      doubt = ambiguous(line, cell, "its comma may mark decimals or thousands");
    }
    seen = comma ? ',' : point ? '.' : seen;
    if (comma && text.indexOf(',') != text.lastIndexOf(',')) {
      throw ambiguous(line, cell, "it has several commas");
    }
    return plain(source, line, comma && looksNumeric(text) ? text.replace(',', '.') : text, what);
  }

  private InputException ambiguous(int line, String cell, String why) {
    return source.error(
        line,
        Source.quote(cell)
            + " is ambiguous, as "
            + why
            + "; use ReadOptions.withDecimalMark('.') or ReadOptions.withDecimalMark(',')");
  }

  /** Refuses the file if none of its values showed what a comma means. */
  public void finish() {
    if (doubt != null && !settled) {
      throw doubt;
    }
  }
}
