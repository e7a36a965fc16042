package patrol.cli.flags;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.unit.Amount;
import patrol.geometry.io.unit.Unit;

/** Reads and checks the numbers and times that flags are given. */
public final class Amounts {
  private Amounts() {}

  /** Reads a distance of 0 or more or, given a speed, a time, and returns it as a distance. */
  public static double distance(String flag, String text, OptionalDouble speed, String sitesUnit) {
    return read(flag, text, amount -> distance(amount, speed, sitesUnit));
  }

  /**
   * Returns an amount as a distance. A time is the distance travelled in it, a rate stands for the
   * time between two visits, and with a speed a bare number is seconds.
   *
   * @throws Amount.Unreadable if it is a time and there is no speed, or its unit has no known size
   */
  static double distance(Amount amount, OptionalDouble speed, String sitesUnit) {
    if (amount.unit().isLength()) {
      return amount.value() * inSitesUnit(amount.unit(), sitesUnit);
    }
    if (amount.unit().isTime() && speed.isEmpty()) {
      throw new Amount.Unreadable("a time; pass --speed too, or give a distance");
    }
    double perUnit = speed.orElse(1) * amount.secondsInUnit();
    return amount.isRate() ? perUnit / amount.value() : amount.value() * perUnit;
  }

  /** Sites without a unit are taken to be in metres only by one who gives metres. */
  private static double inSitesUnit(Unit length, String sitesUnit) {
    Optional<Unit> own =
        sitesUnit.equals("m") || (sitesUnit.isEmpty() && length == Unit.METRES)
            ? Optional.of(Unit.METRES)
            : Unit.named(sitesUnit).filter(Unit::isLength);
    if (own.isEmpty()) {
      throw new Amount.Unreadable(
          "a length in %s, and the unit of the sites' coordinates is not known; give a bare distance in that unit without --speed, or with it a time such as 20min"
              .formatted(length.plural()));
    }
    return length.size() / own.get().size();
  }

  /** Reads a time that must be positive if it is given. A bare number is seconds. */
  public static OptionalDouble seconds(String flag, @Nullable String text) {
    return positive(flag, text == null ? null : read(flag, text, Amount::seconds));
  }

  private static double read(String flag, String text, ToDoubleFunction<Amount> conversion) {
    try {
      Amount amount = Amount.parse(text);
      if (amount.value() < 0) {
        throw new Amount.Unreadable("negative; use 0 or more");
      }
      if (amount.isRate() && flag.equals("--dwell")) {
        throw new Amount.Unreadable(SiteValues.RATE_AS_DWELL);
      }
      return conversion.applyAsDouble(amount) + 0.0;
    } catch (Amount.Unreadable e) {
      throw new InputException(flag + " is " + Source.quote(text) + ", which is " + e.why());
    }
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
