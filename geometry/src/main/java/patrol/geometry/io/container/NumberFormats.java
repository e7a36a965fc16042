package patrol.geometry.io.container;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import patrol.geometry.io.text.XmlTags;
import patrol.geometry.io.unit.Unit;

/**
 * The number formats of a workbook's cells (ECMA-376, part 1, 18.8.30 and 18.8.31). A spreadsheet
 * stores a time as a part of a day and a date as a count of days, so only a cell's format tells
 * what its number means. Such a number is turned into the text that says so.
 */
final class NumberFormats {
  /** For a workbook without styles. */
  static final NumberFormats NONE = new NumberFormats(List.of());

  /**
   * What a format shows as it stands: quoted text, an escaped or padding character, a colour or a
   * locale.
   */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]");

  /** The day from which spreadsheets count, if the leap day that 1900 lacked is allowed for. */
  private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

  /** The first day of the year 10,000, which no spreadsheet shows. */
  private static final double LAST_DAY = 2_958_466;

  /** For each style of cell, how its stored number is written. */
  private final List<UnaryOperator<String>> styles;

  private NumberFormats(List<UnaryOperator<String>> styles) {
    this.styles = styles;
  }

  static NumberFormats read(XmlTags tags) {
    Map<String, String> custom = new HashMap<>();
    List<UnaryOperator<String>> styles = new ArrayList<>();
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      if (tag.equals("numFmt") && tags.isInside("numFmts")) {
        custom.put(tags.attribute("numFmtId"), tags.attribute("formatCode"));
      } else if (tag.equals("xf") && tags.isInside("cellXfs")) {
        String id = tags.attribute("numFmtId");
        styles.add(writer(custom.getOrDefault(id, builtIn(id))));
      }
    }
    return new NumberFormats(styles);
  }

  /** Returns a code of the same kind as a format that the standard numbers. */
  private static String builtIn(String id) {
    return id.matches("1[89]|2[01]|3[23]|4[5-7]") ? "h:mm" : id.matches("1[4-7]|22") ? "yy" : "";
  }

  private static UnaryOperator<String> writer(String code) {
    String codes =
        LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").replace("general", "");
    if (codes.contains("y")
        || codes.contains("mmm")
        || (codes.contains("m") && !codes.matches(".*[hs\\[].*"))) {
      return stored -> ofDays(stored, days -> EPOCH.plusDays((long) Math.floor(days)).toString());
    }
    if (codes.matches(".*[dhms].*")) {
      return stored -> ofDays(stored, NumberFormats::clock);
    }
    // A format such as 0 "min" shows a unit after the number. A capital S may be the south.
    String word =
        code.replaceFirst(";.*", "")
            .replaceFirst("^(?:General|[#0?,.]+)", "")
            .replaceAll("[\"\\\\ ]", "");
    boolean showsTime = Unit.named(word).filter(Unit::isTime).isPresent() && !word.matches("[A-Z]");
    return showsTime ? stored -> stored + " " + word : UnaryOperator.identity();
  }

  private static String ofDays(String stored, DoubleFunction<String> writer) {
    double days =
        stored.matches("-?[\\d]*\\.?\\d+(?:[eE][-+]?\\d+)?")
            ? Double.parseDouble(stored)
            : Double.NaN;
    return Math.abs(days) < LAST_DAY ? writer.apply(days) : stored;
  }

  /** Rounds to a microsecond, which takes away the error of the stored fraction. */
  private static String clock(double days) {
    Duration time = Duration.of(Math.round(Math.abs(days) * 86_400e6), ChronoUnit.MICROS);
    String text =
        String.format(
            Locale.ROOT,
            "%d:%02d:%02d.%09d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart(),
            time.toNanosPart());
    return (days < 0 ? "-" : "") + text.replaceFirst("\\.?0{1,9}$", "");
  }

  /** Returns a stored number as text that says what it is. A cell without a style has the first. */
  String text(String style, String stored) {
    int index = style.matches("\\d{1,9}") ? Integer.parseInt(style) : 0;
    return index < styles.size() && !stored.isEmpty() ? styles.get(index).apply(stored) : stored;
  }
}
