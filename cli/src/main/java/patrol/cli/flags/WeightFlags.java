package patrol.cli.flags;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.Shell;
import patrol.cli.console.Units;
import patrol.cli.store.NamedWeights;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.InputException;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Source;
import patrol.geometry.work.Indices;
import picocli.CommandLine.Option;

/** How much each site matters. */
public final class WeightFlags {
  private static final Pattern LIKE_WEIGHTS =
      Pattern.compile("(?:site|node)?(?:weights?|priority|priorities|importance|urgency|phi)");
  private static final Pattern LIKE_LIMITS =
      Pattern.compile(
          "(?:time|wait)?limits?|deadline|max(?:wait|latency|idle.*)|(?:visit|revisit)?interval|revisit(?:time)?");

  @Option(
      names = "--weights",
      paramLabel = "NAME",
      description =
          "The latency is the greatest weight times wait. NAME is a column, a property, a key of a JSON graph, or a file of names and values. A site of weight 0 is not visited.")
  @Nullable String weights;

  @Option(
      names = "--limits",
      paramLabel = "NAME",
      description =
          "Each site's own longest wait, with NAME as for --weights: a distance or, with --speed, a time such as 10min. A limit of 0 parks a robot there, and none is no limit.")
  @Nullable String limits;

  /** Returns the name of the values, if there is one. */
  public List<String> names() {
    if (weights != null && limits != null) {
      throw new InputException("--weights and --limits exclude each other; pass one");
    }
    return Stream.of(weights, limits).filter(Objects::nonNull).toList();
  }

  public boolean hasLimits() {
    return limits != null;
  }

  /** Reads the values of a file that was read with their {@link #names}. */
  public NamedWeights read(
      String name, ParsedFile file, InputFlags input, OptionalDouble speed, Console console) {
    if (names().isEmpty()) {
      return NamedWeights.NONE;
    }
    String column = names().get(0);
    SiteValues.Role role = hasLimits() ? SiteValues.Role.LIMIT : SiteValues.Role.WEIGHT;
    SiteValues values = SiteValues.find(name, file, role, column, input.decimalMark());
    Units units = new Units(file.unit(), speed);
    SiteValues.Reading reading =
        hasLimits() ? values.distances(units, console) : values.weights(console);
    double[] read =
        Arrays.stream(reading.values())
            .map(value -> hasLimits() ? speed.orElse(1) / value : value)
            .toArray();
    for (int site = 0; site < read.length; site++) {
      if (!Weights.isInRange(read[site])) {
        throw values.refusal(site, "out of range; " + Weights.RANGE);
      }
    }
    if (Arrays.stream(reading.values()).noneMatch(Double::isFinite)) {
      throw values.refusal(0, "no limit, like all the others; give some site a limit");
    }
    DoubleSummaryStatistics range =
        Arrays.stream(reading.values()).filter(Double::isFinite).summaryStatistics();
    DoubleFunction<String> figure = hasLimits() ? units::latency : Units::number;
    String note =
        "%s %s to %s (%s)%s"
            .formatted(
                hasLimits() ? "Limits of" : "Weights of",
                figure.apply(range.getMin()),
                figure.apply(range.getMax()),
                reading.how(),
                hasLimits() ? "" : "; a greater weight waits less");
    return new NamedWeights(column, hasLimits(), read, List.of(Units.plain(note)));
  }

  /** Tells whether a heading is a usual name for limits. */
  static boolean looksLikeLimits(String heading) {
    return LIKE_LIMITS.matcher(Row.key(heading)).matches();
  }

  /**
   * Warns of sites that the weights leave out or, without weights, of a column that looks like
   * them.
   */
  public static void advise(String name, ParsedFile file, NamedWeights given, Console console) {
    double[] values = given.values();
    int[] unvisited = Indices.where(values.length, site -> values[site] == 0);
    if (!given.exists()) {
      hint(name, file, console);
    } else if (unvisited.length > 0 && unvisited.length < values.length) {
      console.warn(
          name,
          "%s asks for no visit, which leaves out %s (the first: %s)"
              .formatted(
                  given.ofLimits() ? "a limit of none" : "a weight of 0",
                  Units.count(unvisited.length, "site"),
                  file.place(unvisited[0])));
    }
  }

  private static void hint(String name, ParsedFile file, Console console) {
    for (String heading : file.headings()) {
      String flag =
          LIKE_WEIGHTS.matcher(Row.key(heading)).matches()
              ? "--weights"
              : looksLikeLimits(heading) ? "--limits" : "";
      if (!flag.isEmpty() && file.column(heading).isEmpty()) {
        console.note(
            Units.plain(
                "hint: %s: %s is not used, so all sites count alike; to use it, pass %s %s"
                    .formatted(name, Source.quote(heading), flag, Shell.quote(heading))));
        return;
      }
    }
  }
}
