package patrol.geometry.io.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;

/**
 * A number with the unit that it was written in: a time, a length, a percentage, a rate or a bare
 * number. This is the one reader of durations, for cells and flags alike. docs/formats.md lists the
 * forms.
 *
 * @param isRate whether the value counts visits in one of the unit
 */
public record Amount(double value, Unit unit, boolean isRate) {
  /** Some of the forms, for a refusal to show. */
  public static final String FORMS = "20min, 1.5h, 1h 30min, 0:20:00 or PT20M";

  private static final String NUMBER =
      "(?:\\d++(?:[.,]\\d++)*+\\.?+|[.,]\\d++)(?:[eE][-+]?\\d++)?+";

  /** A number and a word, as each half of "1 h 30 min" is. */
  private static final Pattern TERM =
      Pattern.compile("(" + NUMBER + ") ?([\\p{L}%]*+)\\.?(?:,? (?:and )?|,(?=\\d))?");

  /** A clock's hours, minutes and seconds, after any days as Python, .NET or Slurm write them. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:(\\d++)(?: ?d(?:ays?)?,? |[.-]))?(\\d++):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d++)?(?: ?(\\p{L}+))?");

  /** A duration of ISO 8601. Years and months have no one length, and must be 0. */
  private static final Pattern ISO =
      Pattern.compile(
          "(?i)P(?=.*\\d)(?:0+Y)?(?:0+M)?(?:(#)W)?(?:(#)D)?(?:T(?:(#)H)?(?:(#)M)?(?:(#)S)?)?"
              .replace("#", "\\d++(?:[.,]\\d++)?"));

  private static final List<Unit> ISO_UNITS =
      List.of(Unit.WEEKS, Unit.DAYS, Unit.HOURS, Unit.MINUTES, Unit.SECONDS);

  private static final Pattern RATE =
      Pattern.compile(
          "(?i)("
              + NUMBER
              + "|once|twice) ?(?:[x×]|times?|visits?|checks?)? ?(?:/ ?|per |an? )?(\\p{L}+)");

  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /** Says why a text is no amount, or cannot serve. The words follow "which is". */
  public static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String why;

    public Unreadable(String why) {
      super(why);
      this.why = why;
    }

    public String why() {
      return why;
    }
  }

  /**
   * Reads a text. A bare number has the unit {@link Unit#NONE}, whatever its heading.
   *
   * @param heading settles whether 1:30 starts with hours or with minutes
   * @param numbers reads each number, by the file's decimal mark
   * @throws Unreadable if it is in none of the forms, or could be read in two ways
   */
  public static Amount parse(String text, Heading heading, ToDoubleFunction<String> numbers) {
    if (Numbers.looksNumeric(text)) {
      return new Amount(numbers.applyAsDouble(text), Unit.NONE, false);
    }
    String plain = SPACES.matcher(text).replaceAll(" ").strip();
    if (plain.matches("[-−].*\\d.*")) {
      throw new Unreadable("negative; use 0 or more");
    }
    String body =
        plain
            .replaceFirst("(?i)^(?:\\+|every (?=\\d))", "")
            .replaceFirst("(?i)^(?:every|an?) (?=\\p{L}+$)", "1 ");
    return Unit.ofAdverb(body)
        .map(span -> new Amount(1, span, true))
        .or(() -> iso(body))
        .or(() -> clock(body, heading))
        .or(() -> rate(body, numbers))
        .orElseGet(() -> terms(body, numbers));
  }

  /** Reads the value of a flag, whose decimal mark is a point. */
  public static Amount parse(String text) {
    return parse(
        text.strip(),
        Heading.NONE,
        number -> {
          if (!number.matches("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?")) {
            throw new Unreadable("not a finite number; write it as 1.5 or 1500");
          }
          return Double.parseDouble(number);
        });
  }

  /** Tells whether a text was meant as an amount, readable or not, rather than as a name. */
  public static boolean looksLike(String text) {
    try {
      // Any number will do, as only the form is asked about.
      return !parse(text.strip(), new Heading(Unit.HOURS, false, ""), number -> 1).isRate
          || text.matches(".*\\d.*");
    } catch (Unreadable e) {
      return text.matches("\\s*[-−][\\d.].*");
    }
  }

  private static Amount ofSeconds(double seconds) {
    return new Amount(seconds, Unit.SECONDS, false);
  }

  /** Reads digits that are never grouped in thousands, so that a comma is a decimal mark. */
  private static double ungrouped(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  private static Optional<Amount> iso(String text) {
    Matcher iso = ISO.matcher(text);
    return iso.matches()
        ? Optional.of(
            ofSeconds(
                IntStream.range(0, ISO_UNITS.size())
                    .mapToDouble(at -> ungrouped(iso.group(at + 1)) * ISO_UNITS.get(at).size())
                    .sum()))
        : Optional.empty();
  }

  private static Optional<Amount> clock(String text, Heading heading) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Optional.empty();
    }
    Unit first =
        clock.group(6) == null ? heading.unit() : Unit.named(clock.group(6)).orElse(Unit.NONE);
    if (clock.group(6) != null
        && first != Unit.HOURS
        && (first != Unit.MINUTES || clock.group(4) != null)) {
      throw new Unreadable("a time of day or in an unknown unit; give a duration such as " + FORMS);
    }
    double start = ungrouped(clock.group(2));
    double middle = ungrouped(clock.group(3));
    double fraction = ungrouped(clock.group(5));
    if (clock.group(4) == null && clock.group(1) == null) {
      if (clock.group(5) != null || first == Unit.MINUTES) {
        return Optional.of(ofSeconds(60 * start + middle + fraction));
      }
      if (first != Unit.HOURS) {
        throw new Unreadable(
            "hours and minutes, or minutes and seconds; write %1$s:%2$s:00 or %1$smin %2$ss"
                .formatted(clock.group(2), clock.group(3)));
      }
    }
    double hours = 24 * ungrouped(clock.group(1)) + start;
    return Optional.of(
        ofSeconds(3600 * hours + 60 * middle + ungrouped(clock.group(4)) + fraction));
  }

  /** Reads "24/day", "3 times an hour" or "twice daily". */
  private static Optional<Amount> rate(String text, ToDoubleFunction<String> numbers) {
    Matcher rate = RATE.matcher(text);
    if (!rate.matches()) {
      return Optional.empty();
    }
    boolean divides = text.substring(0, rate.start(2)).matches("(?i).*(?:/ ?|per |\\ban? )");
    return (divides
            ? Unit.named(rate.group(2)).filter(unit -> unit.isTime() || unit == Unit.VARYING)
            : Unit.ofAdverb(rate.group(2)))
        .map(
            span ->
                new Amount(
                    switch (rate.group(1).toLowerCase(Locale.ROOT)) {
                      case "once" -> 1;
                      case "twice" -> 2;
                      default -> numbers.applyAsDouble(rate.group(1));
                    },
                    span,
                    true));
  }

  /** Reads a number with its unit, or several times in falling units such as 1h30m. */
  private static Amount terms(String text, ToDoubleFunction<String> numbers) {
    List<Amount> terms = new ArrayList<>();
    Matcher term = TERM.matcher(text);
    int end = 0;
    for (; term.region(end, text.length()).lookingAt(); end = term.end()) {
      String word = term.group(2);
      // In 1h30 and 2min30 the last unit goes without saying.
      Unit before =
          terms.isEmpty() || !term.group(1).matches("[0-5]\\d")
              ? Unit.NONE
              : terms.get(terms.size() - 1).unit;
      Unit unit =
          word.isEmpty()
              ? before == Unit.HOURS
                  ? Unit.MINUTES
                  : before == Unit.MINUTES ? Unit.SECONDS : Unit.NONE
              : Unit.named(word)
                  .orElseThrow(
                      () ->
                          new Unreadable(
                              "in the unknown unit %s; give a number, or a time such as %s"
                                  .formatted(Source.quote(word), FORMS)));
      terms.add(new Amount(numbers.applyAsDouble(term.group(1)), unit, false));
    }
    if (end < text.length() || terms.isEmpty()) {
      throw noAmount();
    }
    if (terms.size() == 1) {
      return terms.get(0);
    }
    double seconds = 0;
    double larger = Double.POSITIVE_INFINITY;
    for (Amount each : terms) {
      Unit unit = each.unit == Unit.MINUTES_OR_METRES ? Unit.MINUTES : each.unit;
      if (!unit.isTime() || unit.size() >= larger) {
        throw noAmount();
      }
      larger = unit.size();
      seconds += each.value * larger;
    }
    return ofSeconds(seconds);
  }

  private static Unreadable noAmount() {
    return new Unreadable("neither a number nor a time; give a number, or a time such as " + FORMS);
  }

  /** Returns a bare number in the unit of its heading, and any other amount as it is. */
  public Amount under(Heading heading) {
    return unit == Unit.NONE ? new Amount(value, heading.unit(), heading.isRate()) : this;
  }

  /**
   * Returns a time in seconds, where only a time can be meant. So a bare number is seconds, and m
   * is minutes.
   *
   * @throws Unreadable if it is not a time
   */
  public double seconds() {
    if (isRate || unit.isLength()) {
      throw new Unreadable("not a duration; give seconds, or such as " + FORMS);
    }
    return value * (unit == Unit.MINUTES_OR_METRES ? Unit.MINUTES.size() : secondsInUnit());
  }

  /**
   * Returns the seconds in one of its unit, which is a time or none.
   *
   * @throws Unreadable if the unit has no such size
   */
  public double secondsInUnit() {
    if (unit == Unit.MINUTES_OR_METRES) {
      throw new Unreadable("in minutes or in metres; write min or metres for m");
    }
    if (unit == Unit.VARYING) {
      throw new Unreadable("in a unit of no fixed length; give hours, days or weeks");
    }
    if (unit == Unit.PERCENT) {
      throw new Unreadable("a percentage; give a number, or a time such as " + FORMS);
    }
    return unit.size();
  }
}
