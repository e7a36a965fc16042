package patrol.cli.flags;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.container.NamedValues;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.SiteColumn;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.unit.Amount;
import patrol.geometry.io.unit.Heading;
import patrol.geometry.io.unit.Unit;
import patrol.geometry.work.Indices;

/**
 * The dwells, weights or limits that a flag names, one for each site. Where the reading may not be
 * the one that was meant, a warning says how it was read. Where there is no likely one, it is
 * refused.
 */
record SiteValues(SiteColumn column, Role role, char decimalMark) {
  static final String RATE_AS_DWELL =
      "a rate, and not the time that a visit takes; a rate can serve as --limits";

  /** The most headings that an error lists. */
  private static final int MOST_LISTED = 12;

  private static final Pattern NO_LIMIT =
      Pattern.compile("(?i)none|no[ _-]?limit|unlimited|\\+?inf(?:inity|inite)?|∞");

  private static final Pattern LIKE_RANKS =
      Pattern.compile(".*(?:rank|tier|order|prio|level|class).*");

  /** What the values are for. */
  enum Role {
    DWELL("--dwell", "the dwell", "10min for High and 2min for Low"),
    WEIGHT("--weights", "the weight", "3 for High, 2 for Medium and 1 for Low"),
    LIMIT("--limits", "the limit", "20min for High, 2h for Low and none for no limit");

    private final String flag;
    private final String noun;
    private final String forWords;

    Role(String flag, String noun, String forWords) {
      this.flag = flag;
      this.noun = noun;
      this.forWords = forWords;
    }
  }

  /**
   * A value for each site.
   *
   * @param how the column and the unit in which it was read, for a summary
   */
  record Reading(double[] values, String how) {}

  /** Looks for a flag's value in the sites' own file, or else for a file of that name. */
  static SiteValues find(String name, ParsedFile file, Role role, String value, char decimalMark) {
    Optional<SiteColumn> own = file.column(value);
    if (own.isEmpty() && !Files.isRegularFile(InputFlags.path(value))) {
      List<String> headings =
          file.headings().stream().limit(MOST_LISTED).map(Source::quote).toList();
      String advice =
          headings.isEmpty() ? "add such a column" : "choose among " + String.join(", ", headings);
      throw new InputException(
          "%s: %s is %s, which is no column or property here, nor a file; %s, or give a file of names and values%s"
              .formatted(
                  name,
                  role.flag,
                  Source.quote(value),
                  advice,
                  role == Role.DWELL ? ", or a time such as " + Amount.FORMS : ""));
    }
    SiteColumn column =
        own.orElseGet(() -> NamedValues.ofFile(Source.read(InputFlags.path(value)), file));
    return new SiteValues(column, role, decimalMark);
  }

  /** Reads numbers, percentages, or rates as visits a day. */
  Reading weights(Console console) {
    Heading heading = Heading.of(column.heading());
    Amount[] amounts = amounts(heading, console);
    double[] values = convert(amounts, SiteValues::weight);
    warnOfBareNumbers(amounts, "as it stands", console);
    if ((heading.unit().isTime() && !heading.isRate())
        || WeightFlags.looksLikeLimits(column.heading())) {
      warn(
          quotedHeading()
              + " looks like times, and a greater weight waits less; if these are the longest waits, pass --limits in place of --weights and -k",
          console);
    } else if (looksLikeRanks(values)) {
      warn(
          quotedHeading()
              + " looks like ranks, and 1 is read as the least important; if it is the most, give it the greatest weight",
          console);
    }
    boolean rates = Arrays.stream(amounts).anyMatch(Amount::isRate);
    return new Reading(values, quotedHeading() + (rates ? ", in visits a day" : ""));
  }

  private static double weight(Amount amount) {
    if (amount.isRate() && amount.unit().isTime()) {
      return amount.value() * Unit.DAYS.size() / amount.unit().size();
    }
    if (amount.unit() != Unit.NONE && amount.unit() != Unit.PERCENT) {
      throw new Amount.Unreadable(
          amount.isRate()
              ? "in a unit of no fixed length; give a bare number"
              : "a time or a length, and not a weight; if it is the longest wait, pass --limits in place of --weights and -k");
    }
    return amount.value() * amount.unit().size();
  }

  /**
   * Ranks are all the whole numbers from 1 to some last one, each once or under a heading that says
   * so.
   */
  private boolean looksLikeRanks(double[] values) {
    double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
    return distinct.length > 1
        && IntStream.range(0, distinct.length).allMatch(at -> distinct[at] == at + 1)
        && (LIKE_RANKS.matcher(Row.key(column.heading())).matches()
            || (distinct.length == values.length && values.length > 2));
  }

  /** Reads dwells or limits as distances. No limit is an infinite one. */
  Reading distances(Units units, Console console) {
    Heading heading = headingFor(units, console);
    Amount[] amounts = amounts(heading, console);
    double[] values =
        convert(
            amounts,
            amount -> {
              Amount whole = amount.under(heading);
              if (whole.isRate() && role == Role.DWELL) {
                throw new Amount.Unreadable(RATE_AS_DWELL);
              }
              return isUnitless(amount) && (role == Role.DWELL || amount.value() > 0)
                  ? amount.value()
                  : Amounts.distance(whole, units.speed(), units.unit());
            });
    String how =
        heading.unit() == Unit.NONE
            ? units.speed().isPresent() ? "in seconds" : "as a distance"
            : heading.isRate()
                ? "as visits per " + heading.unit().plural().replaceFirst("s$", "")
                : "in " + heading.unit().plural();
    if (Arrays.stream(amounts).noneMatch(SiteValues::isBare)) {
      return new Reading(values, quotedHeading() + ", in the units of its cells");
    }
    if (heading.unit() == Unit.NONE) {
      warnOfBareNumbers(amounts, how, console);
    }
    if (!heading.doubt().isEmpty()) {
      warn(
          "%s is read %s%s, as %s is not clearly a unit; if that is wrong, put one in the heading, as in 'limit (min)'%s"
              .formatted(
                  quotedHeading(),
                  how,
                  role == Role.LIMIT ? " between visits" : "",
                  Source.quote(heading.doubt()),
                  role == Role.LIMIT ? " or 'visits per day'" : ""),
          console);
    }
    return new Reading(values, quotedHeading() + ", read " + how);
  }

  /**
   * Without a speed there are no times. So m is then metres, the min of dwell_min may be a minimum,
   * and a length is in the unit of the coordinates if they have no other.
   */
  private Heading headingFor(Units units, Console console) {
    Heading heading = Heading.of(column.heading());
    if (units.speed().isPresent()) {
      return heading;
    }
    if (heading.unit() == Unit.MINUTES_OR_METRES) {
      return new Heading(Unit.METRES, false, "");
    }
    if (heading.unit().isLength() && heading.unit() != Unit.METRES && units.unit().isEmpty()) {
      warn(
          "the sites' coordinates have no unit, and are taken to be in that of " + quotedHeading(),
          console);
      return Heading.NONE;
    }
    return column.heading().matches("(?i).*[ _.-]min")
        ? new Heading(Unit.NONE, false, "min")
        : heading;
  }

  /** Tells whether an amount is the same in every unit, as 0 and no limit are. */
  private static boolean isUnitless(Amount amount) {
    return amount.unit() == Unit.NONE && (amount.value() == 0 || Double.isInfinite(amount.value()));
  }

  private static boolean isBare(Amount amount) {
    return amount.unit() == Unit.NONE && !isUnitless(amount);
  }

  private Amount[] amounts(Heading heading, Console console) {
    Numbers numbers = new Numbers(column.source(), decimalMark, false);
    Amount[] amounts = new Amount[column.cells().size()];
    String label = label();
    Arrays.setAll(
        amounts,
        site ->
            amount(site, heading, text -> numbers.parse(column.lines().getInt(site), text, label)));
    numbers.finish();
    int[] blank = Indices.where(amounts.length, site -> column.cells().get(site).isEmpty());
    if (blank.length > 0) {
      warn(
          "%s is blank for %s (the first: line %s), and is taken as 0"
              .formatted(label, Units.count(blank.length, "site"), column.lines().getInt(blank[0])),
          console);
    }
    return amounts;
  }

  private Amount amount(int site, Heading heading, ToDoubleFunction<String> numbers) {
    String cell = column.cells().get(site);
    if (role == Role.DWELL && (cell.isEmpty() || cell.equalsIgnoreCase("none"))) {
      return new Amount(0, Unit.NONE, false);
    }
    if (role == Role.LIMIT && NO_LIMIT.matcher(cell).matches()) {
      return new Amount(Double.POSITIVE_INFINITY, Unit.NONE, false);
    }
    if (cell.isEmpty()) {
      String orElse = role == Role.LIMIT ? "none for no limit" : "0 for no visit";
      throw column
          .source()
          .error(
              column.lines().getInt(site), label() + " is missing; fill it in, or write " + orElse);
    }
    try {
      return Amount.parse(cell, heading, numbers);
    } catch (Amount.Unreadable e) {
      boolean isWord = cell.chars().noneMatch(Character::isDigit);
      String forms = role == Role.WEIGHT ? "" : ". Times may be written as " + Amount.FORMS;
      throw refusal(
          site,
          isWord || role == Role.WEIGHT
              ? "not a number; put numbers in the column or in a file of names and values, such as "
                  + role.forWords
                  + forms
              : e.why());
    }
  }

  private double[] convert(Amount[] amounts, ToDoubleFunction<Amount> conversion) {
    double[] values = new double[amounts.length];
    for (int site = 0; site < values.length; site++) {
      Amount amount = amounts[site];
      try {
        values[site] = conversion.applyAsDouble(amount) + 0.0;
      } catch (Amount.Unreadable e) {
        throw refusal(site, e.why());
      }
      if (amount.value() < 0) {
        throw refusal(site, "negative; use 0 or more");
      }
      // Only no limit and a rate of 0 are infinite.
      if (values[site] > Sites.MAX_MAGNITUDE && amount.value() != 0 && !isUnitless(amount)) {
        throw refusal(site, "too large; correct it");
      }
    }
    return values;
  }

  private void warnOfBareNumbers(Amount[] amounts, String how, Console console) {
    int[] bare = Indices.where(amounts.length, site -> isBare(amounts[site]));
    if (bare.length > 0 && Arrays.stream(amounts).anyMatch(amount -> amount.unit() != Unit.NONE)) {
      warn(
          "%s has no unit for %s, though it has for others; %s on line %s is read %s"
              .formatted(
                  label(),
                  Units.count(bare.length, "site"),
                  Source.quote(column.cells().get(bare[0])),
                  column.lines().getInt(bare[0]),
                  how),
          console);
    }
  }

  private void warn(String warning, Console console) {
    console.warn(column.source().name(), warning);
  }

  private String quotedHeading() {
    return Source.quote(column.heading());
  }

  private String label() {
    return role.noun + " in " + quotedHeading();
  }

  /** Says what is wrong with the value of a site. */
  InputException refusal(int site, String why) {
    String cause = label() + " is " + Source.quote(column.cells().get(site)) + ", which is " + why;
    return column.source().error(column.lines().getInt(site), cause);
  }
}
