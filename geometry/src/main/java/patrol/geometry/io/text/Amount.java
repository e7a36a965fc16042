package patrol.geometry.io.text;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A distance, or a time such as 90, 20min or 1.5h.
 *
 * @param unit the time's, or an empty string
 */
public record Amount(String number, String unit) {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?is)(.*?[\\d.]) ?(s|secs?|seconds?|min|mins|minutes?|h|hrs?|hours?|d|days?)");
  private static final Pattern PLAIN =
      Pattern.compile("(?i)[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?");

  public static Amount of(String text) {
    Matcher timed = UNIT.matcher(text.strip());
    return timed.matches()
        ? new Amount(timed.group(1), timed.group(2))
        : new Amount(text.strip(), "");
  }

  public Amount withDefaultUnit(String other) {
    return isTime() ? this : new Amount(number, other);
  }

  public boolean isNumber() {
    return PLAIN.matcher(number).matches();
  }

  public boolean isTime() {
    return !unit.isEmpty();
  }

  /** Returns the distance that 1 stands for. With a speed, a bare number is seconds. */
  public double scale(OptionalDouble speed) {
    return speed.orElse(1)
        * switch (isTime() ? Character.toLowerCase(unit.charAt(0)) : 's') {
          case 'm' -> 60;
          case 'h' -> 3600;
          case 'd' -> 86_400;
          default -> 1;
        };
  }
}
