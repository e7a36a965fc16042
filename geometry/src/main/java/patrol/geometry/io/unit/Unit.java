package patrol.geometry.io.unit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit that a value or a heading may name, with the words that people write for it. */
public enum Unit {
  /** Stands for a bare number. */
  NONE(Kind.NUMBER, 1, "(?!)"),
  PERCENT(Kind.NUMBER, 0.01, "%|percent"),
  NANOSECONDS(Kind.TIME, 1e-9, "ns|nanos|nanoseconds?"),
  MICROSECONDS(Kind.TIME, 1e-6, "[µμ]s|micros|microseconds?"),
  MILLISECONDS(Kind.TIME, 1e-3, "ms|msecs?|millis|millisec(?:ond)?s?"),
  SECONDS(Kind.TIME, 1, "s|secs?|seconds?|sek|sekunden?|secondes?|segundos?"),
  MINUTES(Kind.TIME, 60, "mins?|mn|minutes?|minuten|minutos?|minuti"),
  HOURS(Kind.TIME, 3600, "h|hrs?|hours?|std|stunden?|heures?|horas?"),
  DAYS(Kind.TIME, 86_400, "d|days?|tage|jours?|d[ií]as?"),
  WEEKS(Kind.TIME, 604_800, "w|wks?|weeks?|wochen?|semaines?|semanas?"),
  METRES(Kind.LENGTH, 1, "metres?|meters?"),
  KILOMETRES(Kind.LENGTH, 1000, "kms?|kilometres?|kilometers?"),
  CENTIMETRES(Kind.LENGTH, 0.01, "cm|centimetres?|centimeters?"),
  FEET(Kind.LENGTH, 0.3048, "ft|foot|feet"),
  YARDS(Kind.LENGTH, 0.9144, "yds?|yards?"),
  MILES(Kind.LENGTH, 1609.344, "mi|miles?"),
  /** The letter m, which is written for minutes and for metres. */
  MINUTES_OR_METRES(Kind.UNCLEAR, Double.NaN, "m"),
  /** A span of time that has no one length. */
  VARYING(Kind.UNCLEAR, Double.NaN, "mos?|months?|yrs?|years?|shifts?|nights?");

  /** What a unit measures. */
  public enum Kind {
    NUMBER,
    TIME,
    LENGTH,
    UNCLEAR
  }

  private static final List<Unit> ALL = List.of(values());

  private final Kind kind;
  private final double size;
  private final Pattern spellings;

  Unit(Kind kind, double size, String spellings) {
    this.kind = kind;
    this.size = size;
    this.spellings = Pattern.compile("(?iu)" + spellings);
  }

  public static Optional<Unit> named(String word) {
    return ALL.stream().filter(unit -> unit.spellings.matcher(word).matches()).findFirst();
  }

  /** Returns the span of time in a word such as "daily". */
  static Optional<Unit> ofAdverb(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "hourly" -> Optional.of(HOURS);
      case "daily" -> Optional.of(DAYS);
      case "weekly" -> Optional.of(WEEKS);
      case "nightly", "monthly", "yearly" -> Optional.of(VARYING);
      default -> Optional.empty();
    };
  }

  public boolean isTime() {
    return kind == Kind.TIME;
  }

  public boolean isLength() {
    return kind == Kind.LENGTH;
  }

  /** Returns its size in seconds, in metres or as a plain number. */
  public double size() {
    return size;
  }

  /** Returns its name in the plural, such as "minutes". */
  public String plural() {
    return name().toLowerCase(Locale.ROOT);
  }
}
