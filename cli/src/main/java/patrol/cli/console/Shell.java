package patrol.cli.console;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes arguments so that a POSIX shell reads them back. */
public final class Shell {
  private Shell() {}

  public static String quote(String argument) {
    return argument.matches("[\\w./,:=+@-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  /** Returns a flag and its value after a space, or nothing if there is no value. */
  public static String flag(String flag, @Nullable Object value) {
    String text = String.valueOf(value);
    return value == null
        ? ""
        : " " + flag + " " + quote(value instanceof Enum<?> ? text.toLowerCase(Locale.ROOT) : text);
  }
}
