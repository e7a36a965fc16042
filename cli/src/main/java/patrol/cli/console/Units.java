package patrol.cli.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import patrol.geometry.io.text.Numbers;

/**
 * Writes figures for people.
 *
 * @param unit the unit of distance, or an empty string
 * @param speed distance a second, if latencies are to be times
 */
public record Units(String unit, OptionalDouble speed) {
  public double speedOrOne() {
    return speed.orElse(1);
  }

  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    if (value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15)) {
      return exact.round(new MathContext(6)).stripTrailingZeros().toString();
    }
    return (Math.abs(value) >= 1e5
            ? exact.setScale(0, RoundingMode.HALF_EVEN)
            : exact.round(new MathContext(6)))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Rounds a gap up, so that the text never claims more than was proved. */
  public static String percent(double gap) {
    return Double.isFinite(gap)
        ? BigDecimal.valueOf(100 * gap - 1e-7)
                .setScale(Math.abs(gap) < 0.001 ? 3 : 2, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString()
            + "%"
        : "an unknown margin";
  }

  public static String count(long count, String noun) {
    return Numbers.count(count, noun);
  }

  public static String duration(double seconds) {
    if (!(seconds >= 59.5 && seconds < 1e12)) {
      return (Double.isFinite(seconds)
              ? number(new BigDecimal(seconds, new MathContext(3)).doubleValue())
              : number(seconds))
          + " s";
    }
    long whole = Math.round(seconds);
    long minutes = Math.round(seconds / 60);
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : minutes / 60 + " h " + minutes % 60 + " min";
  }

  public String distance(double value) {
    return Numbers.distance(value, unit, Units::number);
  }

  /** Writes a latency that is given as a distance. */
  public String latency(double distance) {
    return speed.isPresent() ? duration(distance / speed.getAsDouble()) : distance(distance);
  }

  /** Keeps text from being taken for markup in XML or HTML. */
  public static String xml(String text) {
    return plain(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Keeps a name from a file on one line and from steering the terminal. */
  public static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }
}
