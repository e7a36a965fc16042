package patrol.cli.flags;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Amount;
import patrol.geometry.io.text.Source;

/** Checks the numbers that flags are given. */
public final class Amounts {
  private Amounts() {}

  /** Reads a distance of 0 or more or, given a speed, a time, and returns it as a distance. */
  static double distance(String flag, String text, OptionalDouble speed) {
    Amount amount = Amount.of(text);
    if (!amount.isNumber() || amount.number().startsWith("-")) {
      throw new InputException(
          flag
              + " is "
              + Source.quote(text)
              + "; give a distance of 0 or more or, with --speed, a time such as 90, 20min or 1.5h");
    }
    if (amount.isTime() && speed.isEmpty()) {
      throw new InputException(
          flag + " is the time " + Source.quote(text) + "; pass --speed too, or give a distance");
    }
    return Double.parseDouble(amount.number()) * amount.scale(speed);
  }

  /** Returns the value of a flag that must be positive if it is given. */
  public static OptionalDouble positive(String flag, @Nullable Double value) {
    if (value != null && !(value >= 1e-30 && value <= 1e250)) {
      throw new InputException(
          flag + " is " + value + "; give a positive number from 1e-30 to 1e250");
    }
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
