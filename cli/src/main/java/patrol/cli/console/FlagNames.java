package patrol.cli.console;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patrol.ptas.backend.spi.Parameter;

/**
 * Rewrites the library's messages for the command line. They name a setting as a programmer would
 * write it, such as {@code ReadOptions.withFormat(EDGES)}, which becomes {@code --input-format
 * edges}.
 */
public final class FlagNames {
  /** The flag for each method or, where its argument decides, for a whole call. */
  private static final Map<String, String> FLAGS =
      Map.ofEntries(
          Map.entry("withFormat", "--input-format"),
          Map.entry("withColumns", "--columns"),
          Map.entry("withGeographic", "--geographic"),
          Map.entry("withGeographic(true)", "--geographic"),
          Map.entry("withGeographic(false)", "--planar"),
          Map.entry("withDecimalMark('.')", "--decimal-mark point"),
          Map.entry("withDecimalMark(',')", "--decimal-mark comma"),
          Map.entry("withSymmetry", "--symmetric"),
          Map.entry("withTsplibDistances", "--tsplib-distances"),
          Map.entry("withPortals", "-m"),
          Map.entry("withCrossings", "-r"),
          Map.entry("named", "--backend"),
          Map.entry("random", "--samples"));

  /**
   * Words before a setting, the setting's method, and its arguments. A chained call has no class.
   */
  private static final Pattern SETTING =
      Pattern.compile(
          "(use |the value of )?(?:\\b(?:(?:Read|Backend)?Options|Ground|Backends|SmallMetrics)|(?<=\\d\\))(?=\\.with))"
              + "\\.(with[A-Z]\\w+|within|named|random)\\b(\\((?:List\\.of\\((?:\"[^\"]*\"|, )*\\)|[^()]*)\\))?");

  private FlagNames() {}

  /** Returns the flags of a backend's parameter, the shortest first. */
  public static List<String> of(Parameter parameter) {
    String own = "--" + parameter.key();
    return Stream.of(inFlags(parameter.setting()), own).distinct().toList();
  }

  public static String inFlags(String message) {
    return SETTING
        .matcher(message)
        .replaceAll(setting -> Matcher.quoteReplacement(flag(setting)))
        .replace("the argument robots", "-k")
        .replace("the JVM option -Xmx", "PATROL_JAVA_OPTS=-Xmx");
  }

  private static String flag(MatchResult setting) {
    String lead =
        "use ".equals(setting.group(1)) ? "pass " : setting.group().startsWith(".") ? " " : "";
    String method = setting.group(2);
    String arguments = Objects.requireNonNullElse(setting.group(3), "");
    // Any other flag is its method's name, as --clearance is for withClearance.
    String usual = "--" + method.replaceFirst("^with(?=[A-Z])", "").toLowerCase(Locale.ROOT);
    String flag =
        "the value of ".equals(setting.group(1)) ? usual : FLAGS.getOrDefault(method, usual);
    return lead
        + (arguments.isEmpty()
            ? flag
            : FLAGS.getOrDefault(method + arguments, flag + value(arguments)));
  }

  /**
   * Turns arguments in brackets into a flag's value: strings joined by commas, or constants in
   * lower case.
   */
  private static String value(String arguments) {
    List<String> strings =
        Pattern.compile("\"([^\"]*)\"")
            .matcher(arguments)
            .results()
            .map(found -> found.group(1))
            .toList();
    String constants = arguments.replace('(', ' ').replace(")", "").toLowerCase(Locale.ROOT);
    return strings.isEmpty() ? constants : " " + String.join(",", strings);
  }
}
