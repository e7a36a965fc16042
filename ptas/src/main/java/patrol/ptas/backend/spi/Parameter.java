package patrol.ptas.backend.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import patrol.geometry.Sites;
import patrol.geometry.io.text.Numbers;

/**
 * The parameters of the built-in backends, in the order in which they are shown. The flags of every
 * command, the columns of a sweep and the checks of {@code BackendOptions} all come from this list.
 */
public enum Parameter {
  PORTALS("portals along each axis of a cut", 1, 10_000, "arora patching"),
  CROSSINGS("crossings of a cell's boundary", 2, 10_000, "arora patching"),
  SHIFTS("random shifts of the dissection", 1, 1_000_000, "ptas dp arora patching"),
  STATES("the most states in a table", 1, Integer.MAX_VALUE, "ptas dp"),
  CANDIDATES("candidate edges of a site", 1, 100, "ptas dp local patching"),
  WINDOW("the most sites in a cell that is solved in one piece", 4, Sites.MAX_SITES, "ptas dp"),
  KICKS("kicks for every hundred sites", 0, 10_000_000, "ptas local patching");

  private final String meaning;
  private final int least;
  private final int most;
  private final String backends;

  Parameter(String meaning, int least, int most, String backends) {

    this.meaning = meaning;
    this.least = least;
    this.most = most;
    this.backends = backends;
  }

  public static Parameter withKey(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  public static List<String> keys() {
    return Arrays.stream(values()).map(Parameter::key).toList();
  }

  /** Returns the name in results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the method of the library that sets it. */
  public String setting() {
    return "BackendOptions.with" + name().charAt(0) + key().substring(1);
  }

  /** Returns the names of the backends that take it. */
  public List<String> backends() {
    return List.of(backends.split(" ", -1));
  }

  public String help() {
    return String.join(", ", backends()) + ": " + meaning + ".";
  }

  /** Refuses a value out of range. */
  public void check(int value) {
    Numbers.checkRange("the value of " + setting(), value, least, most);
  }
}
