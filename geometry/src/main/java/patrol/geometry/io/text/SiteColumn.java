package patrol.geometry.io.text;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

/**
 * One value for each site, as a file has it.
 *
 * @param source lends its name to errors
 */
public record SiteColumn(Source source, String heading, IntList lines, List<String> cells) {
  private static final Pattern BRACKETS = Pattern.compile(".*[(\\[]([^()\\[\\]]*+)[)\\]]\\s*+");

  /** Reads numbers of 0 or more. */
  public double[] numbers(String what, char decimalMark) {
    return read(what, decimalMark, site -> new Amount(cells.get(site), ""), OptionalDouble.empty());
  }

  /**
   * Reads distances of 0 or more or, given a speed, times. A heading such as "stay (min)" gives the
   * unit of bare numbers.
   */
  public double[] distances(String what, char decimalMark, OptionalDouble speed) {
    Matcher brackets = BRACKETS.matcher(heading);
    String unit = brackets.matches() ? Amount.of("1" + brackets.group(1)).unit() : "";
    return read(
        what,
        decimalMark,
        site -> {
          Amount amount = Amount.of(cells.get(site));
          return amount.isTime() ? amount : new Amount(amount.number(), unit);
        },
        speed);
  }

  private double[] read(
      String what, char decimalMark, IntFunction<Amount> amounts, OptionalDouble speed) {
    Numbers numbers = new Numbers(source, decimalMark, false);
    double[] values = new double[cells.size()];
    String label = what + " in " + Source.quote(heading);
    for (int site = 0; site < values.length; site++) {
      Amount amount = amounts.apply(site);
      int line = lines.getInt(site);
      values[site] = numbers.parse(line, amount.number(), label) * amount.scale(speed) + 0.0;
      if (!(values[site] >= 0 && values[site] <= Sites.MAX_MAGNITUDE)) {
        throw refusal(
            site, what, values[site] < 0 ? "negative; use 0 or more" : "too large; correct it");
      }
      if (amount.isTime() && speed.isEmpty()) {
        throw source.error(
            line,
            label
                + " is a time in "
                + Source.quote(amount.unit())
                + "; pass --speed too, or give a distance");
      }
    }
    numbers.finish();
    return values;
  }

  /** Says what is wrong with the value of a site. */
  public InputException refusal(int site, String what, String why) {
    return source.error(
        lines.getInt(site),
        what
            + " in "
            + Source.quote(heading)
            + " is "
            + Source.quote(cells.get(site))
            + ", which is "
            + why);
  }
}
