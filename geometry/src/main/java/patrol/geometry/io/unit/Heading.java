package patrol.geometry.io.unit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the heading of a column says of the bare numbers under it, as "stay (min)", {@code
 * revisit_hours} and "visits per day" do.
 *
 * @param isRate whether the numbers count visits in one of the unit
 * @param doubt a word that may be a unit and was not taken for one, or an empty string
 */
public record Heading(Unit unit, boolean isRate, String doubt) {
  /** Says nothing, as for the value of a flag. */
  public static final Heading NONE = new Heading(Unit.NONE, false, "");

  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*+)[)\\]]");

  /**
   * Parts words at punctuation and in camelCase. A number keeps the letters after it, as in 24h.
   */
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}%/]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A unit at the end of a longer word, as in "dwellminutes". */
  private static final Pattern GLUED =
      Pattern.compile(
          "(?i)(?<=\\p{L}{3})(?<!milli|micro|nano)(?=(?:minutes|mins|seconds|secs|hours|hrs)\\b)");

  /** Outside brackets, these are as likely to be plain words, as in "day limit" and "min stay". */
  private static final Pattern EVERYDAY =
      Pattern.compile(
          ".|min|mi|mo|std|dia|second|minute|hour|day|night|shift|week|month|year|foot|yard");

  private static final Pattern COUNTS =
      Pattern.compile(
          "visits?|checks?|patrols?|rounds?|passes|inspections?|times|count|freq|frequency|rate");

  /** Words in a heading that are known to be no unit. */
  private static final Pattern PLAIN =
      Pattern.compile("in|per|each|max|maximum|approx|optional|visit|stop|site|time|%|/");

  /** Reads a heading. One with two different units has none, and a doubt. */
  public static Heading of(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.matches("(?s).*(?:(?<![a-z])h+\\W?mm|hh_?mm).*")) {
      return new Heading(Unit.HOURS, false, "");
    }
    if (lower.matches("(?s).*(?:(?<![a-z])m+:ss|mm_?ss).*")) {
      return new Heading(Unit.MINUTES, false, "");
    }
    List<String> all = words(text);
    Optional<Heading> rate = rate(all);
    if (rate.isPresent()) {
      return rate.get();
    }
    List<String> bracketed =
        BRACKETS.matcher(text).results().flatMap(match -> words(match.group(1)).stream()).toList();
    List<String> unknown =
        bracketed.stream()
            .filter(word -> Unit.named(word).isEmpty() && !PLAIN.matcher(word).matches())
            .toList();

    List<String> named = bracketed.stream().filter(word -> Unit.named(word).isPresent()).toList();
    if (named.isEmpty()) {
      named =
          IntStream.range(0, all.size())
              .filter(at -> isUnitAt(all, at))
              .mapToObj(all::get)
              .toList();
    }
    List<Unit> units =
        named.stream().flatMap(word -> Unit.named(word).stream()).distinct().toList();
    if (!units.isEmpty()) {
      return units.size() == 1
          ? new Heading(units.get(0), false, "")
          : doubting(String.join(" ", named));
    }
    Stream<String> suspects =
        IntStream.range(0, all.size()).filter(at -> mayBeUnitAt(all, at)).mapToObj(all::get);
    return doubting(Stream.concat(unknown.stream(), suspects).findFirst().orElse(""));
  }

  private static Heading doubting(String word) {
    return new Heading(Unit.NONE, false, word);
  }

  private static List<String> words(String text) {
    String spaced = GLUED.matcher(text.replace("/", " / ")).replaceAll(" ");
    return BETWEEN_WORDS
        .splitAsStream(spaced)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /**
   * Reads a heading such as "visits per day", "checks a week", "daily visits" or "Hz", or doubts
   * one that is like them.
   */
  private static Optional<Heading> rate(List<String> words) {
    boolean counts = words.stream().anyMatch(word -> COUNTS.matcher(word).matches());
    // In "limit / min" the slash sets off the unit, and in "minutes per day" nothing is counted.
    for (int at = 0; at < words.size(); at++) {
      String before = at == 0 ? "" : words.get(at - 1);
      Optional<Unit> span =
          Unit.named(words.get(at)).filter(unit -> unit.isTime() || unit == Unit.VARYING);
      if (span.isPresent()
          && before.matches("per|a|an|each|/")
          && (before.equals("per") || !words.get(at).endsWith("s"))) {
        boolean sure = counts || at == 1 || words.get(at - 2).equals("1");
        if (sure || before.equals("per")) {
          return Optional.of(
              sure ? new Heading(span.get(), true, "") : doubting("per " + words.get(at)));
        }
      }
      // In "visits per 8 hours" or "stay (10 min)" a number scales the unit.
      if (span.isPresent() && before.matches("x?\\d+") && (counts || !before.equals("1"))) {
        return Optional.of(doubting(before + " " + words.get(at)));
      }
      span =
          words.get(at).equals("hz")
              ? Optional.of(Unit.SECONDS)
              : Unit.ofAdverb(words.get(at)).filter(any -> counts);
      if (span.isPresent()) {
        return Optional.of(new Heading(span.get(), true, ""));
      }
    }
    return Optional.empty();
  }

  /** Tells whether a word outside brackets is surely a unit. */
  private static boolean isUnitAt(List<String> words, int at) {
    String word = words.get(at);
    boolean last = at > 0 && at == words.size() - 1;
    return Unit.named(word).isPresent()
        && (!EVERYDAY.matcher(word).matches()
            || (last && word.matches("[shm]|min|mi|minute|hour"))
            || (at > 0 && words.get(at - 1).matches("in|/"))
            || (at + 1 < words.size() && words.get(at + 1).equals("per")));
  }

  private static boolean mayBeUnitAt(List<String> words, int at) {
    String word = words.get(at);
    return word.matches("visits|checks|patrols|rounds|freq|frequency|rate")
        || word.matches("ticks|steps|cycles|laps|frames|quarters|fortnights")
        || (at > 0 && words.get(at - 1).equals("in"))
        || (at > 0 && Unit.named(word.replaceFirst("^\\d+", "")).isPresent());
  }
}
