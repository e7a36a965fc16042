package patrol.cli.flags;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.container.NamedValues;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.SiteColumn;
import patrol.geometry.io.text.Amount;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;

/**
 * The dwells, weights or limits that a flag names, one for each site.
 *
 * @param what such as "the weight", for errors
 */
record SiteValues(SiteColumn column, String what, char decimalMark) {
  /** The most headings that an error lists. */
  private static final int MOST_LISTED = 12;

  private static final Pattern BRACKETS = Pattern.compile(".*[(\\[]([^()\\[\\]]*+)[)\\]]\\s*+");

  /** Looks for a flag's value in the sites' own file, or else for a file of that name. */
  static SiteValues find(
      String name, ParsedFile file, String flag, String value, String what, char decimalMark) {
    Optional<SiteColumn> own = file.column(value);
    if (own.isEmpty() && !Files.isRegularFile(InputFlags.path(value))) {
      List<String> headings =
          file.headings().stream().limit(MOST_LISTED).map(Source::quote).toList();
      String advice =
          headings.isEmpty() ? "add such a column" : "choose among " + String.join(", ", headings);
      throw new InputException(
          "%s: %s is %s, which is no column or property here, nor a file; %s, or give a file of names and values"
              .formatted(name, flag, Source.quote(value), advice));
    }
    SiteColumn column =
        own.orElseGet(() -> NamedValues.ofFile(Source.read(InputFlags.path(value)), file));
    return new SiteValues(column, what, decimalMark);
  }

  /** Reads numbers of 0 or more. */
  double[] numbers() {
    return read(cell -> new Amount(cell, ""), OptionalDouble.empty());
  }

  /**
   * Reads distances of 0 or more or, given a speed, times. A heading such as "stay (min)" gives the
   * unit of bare numbers.
   */
  double[] distances(OptionalDouble speed) {
    Matcher brackets = BRACKETS.matcher(column.heading());
    String unit = brackets.matches() ? Amount.of("1" + brackets.group(1)).unit() : "";
    return read(cell -> Amount.of(cell).withDefaultUnit(unit), speed);
  }

  private double[] read(Function<String, Amount> amounts, OptionalDouble speed) {
    Numbers numbers = new Numbers(column.source(), decimalMark, false);
    double[] values = new double[column.cells().size()];
    String label = label();
    for (int site = 0; site < values.length; site++) {
      Amount amount = amounts.apply(column.cells().get(site));
      int line = column.lines().getInt(site);
      values[site] = numbers.parse(line, amount.number(), label) * amount.scale(speed) + 0.0;
      if (!(values[site] >= 0 && values[site] <= Sites.MAX_MAGNITUDE)) {
        throw refusal(site, values[site] < 0 ? "negative; use 0 or more" : "too large; correct it");
      }
      if (amount.isTime() && speed.isEmpty()) {
        String cause = label + " is a time in " + Source.quote(amount.unit());
        throw column.source().error(line, cause + "; pass --speed too, or give a distance");
      }
    }
    numbers.finish();
    return values;
  }

  private String label() {
    return what + " in " + Source.quote(column.heading());
  }

  /** Says what is wrong with the value of a site. */
  InputException refusal(int site, String why) {
    String cause = label() + " is " + Source.quote(column.cells().get(site)) + ", which is " + why;
    return column.source().error(column.lines().getInt(site), cause);
  }
}
