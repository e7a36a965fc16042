package patrol.cli.flags;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.ExitStatus;
import patrol.cli.console.ProgressBar;
import patrol.cli.console.Units;
import patrol.cli.store.NamedWeights;
import patrol.cli.write.Statistics;
import patrol.cli.write.Summary;
import patrol.cyclic.BackendReport;
import patrol.cyclic.Certificate;
import patrol.cyclic.Options;
import patrol.cyclic.ProgressListener;
import patrol.cyclic.Solution;
import patrol.cyclic.Solver;
import patrol.cyclic.plan.Goal;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.ptas.bound.Gap;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code solve} and {@code tour} share: the wanted gap, the limits, and the run itself. */
public final class SolverFlags {

  /** What a time limit must leave for the JVM's start, which the console's clock does not see. */
  private static final double RESERVED_SECONDS = 0.15;

  /** The seconds that it must leave for writing each site. */
  private static final double RESERVED_PER_SITE = 5e-7;

  /** The solver gets this long even if reading took all of the limit. */
  private static final double LEAST_SECONDS = 0.2;

  @Option(
      names = "--eps",
      paramLabel = "E",
      description =
          "The gap to prove (default 0.05). Parameters that are not given grow until it is met.")
  public double eps = 0.05;

  @Option(
      names = "--strict",
      description = "Exit 3 if that gap was not proved. The result is still written.")
  boolean strict;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description =
          "Keep improving for up to S seconds, or a time such as 2min, unless the result is proved optimal.")
  @Nullable String timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Without --time-limit, one seed gives one result (default 1).")
  public long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all processors.")
  public int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--no-bound", description = "Skip the lower bound.")
  boolean noBound;

  @Option(
      names = "--proof",
      description = "Put the proof of the lower bounds into the JSON, for verify to confirm.")
  boolean proof;

  @Option(
      names = "--stats",
      description = "Show each step's time and gain, and the DP's tables by level.")
  public boolean stats;

  @Mixin public BackendFlags backend = new BackendFlags();

  /** Checks that a proof can be made, and warns if it would be saved nowhere. */
  public void checkProof(OutputFlags output, Console console) {
    if (proof && noBound) {
      throw new InputException("--proof and --no-bound contradict each other; pass one");
    }
    if (proof && !output.wants("json") && output.format != OutputFlags.Format.JSON) {
      console.note("warning: only JSON holds the proof; add -o FILE.json to save it");
    }
  }

  /**
   * Solves with a progress bar, and so that Ctrl-C gives the best result so far.
   *
   * @param label writes a latency for the bar
   * @param base has the options that only one command sets
   */
  public Solution solve(
      Sites sites,
      NamedWeights weights,
      Goal goal,
      Options base,
      DoubleFunction<String> label,
      Console console) {
    OptionalDouble limit = Amounts.seconds("--time-limit", timeLimit);
    Options options =
        base.withEps(eps)
            .withSeed(seed)
            .withThreads(threads)
            .withBound(!noBound)
            .withProof(proof)
            .withBackend(backend.create(sites.dimension() > 0 && !sites.isDirected()))
            .withCancellation(console.saveOnInterrupt());
    if (limit.isPresent()) {
      double spent =
          console.secondsSinceStart() + RESERVED_SECONDS + RESERVED_PER_SITE * sites.size();
      double left =
          Math.max(
              Math.min(limit.getAsDouble(), LEAST_SECONDS) + 0.001, limit.getAsDouble() - spent);
      options = options.withTimeLimit(Duration.ofMillis((long) (1000 * left)));
    }
    Solution solution;
    try (ProgressBar bar =
        new ProgressBar(console, () -> console.secondsSinceStart() / limit.orElse(Double.NaN))) {
      ProgressListener progress =
          (value, bound) ->
              bar.show(
                  label.apply(value)
                      + (bound > 0 ? ", gap " + Units.percent(Gap.of(value, bound)) : ""));
      Optional<double[]> values = Optional.of(weights.values()).filter(any -> weights.exists());
      solution =
          Solver.solve(
              sites, values, goal, console.isTerminal() ? options.withProgress(progress) : options);
    }
    if (console.isInterrupted()) {
      console.note("interrupted; this is the best result so far");
    }
    return solution;
  }

  public List<String> backendText(BackendReport report, Units units) {
    return Stream.concat(
            Summary.backend(report, units).lines(),
            stats ? Statistics.lines(report, units).stream() : Stream.empty())
        .toList();
  }

  /**
   * Says what the run skipped and what would narrow a gap that is open, and returns the exit
   * status.
   *
   * @param advice the command's own, which comes first
   */
  public int status(Solution solution, NamedWeights weights, String advice, Console console) {
    solution.skipped().forEach(console::note);
    if (solution.fault().isPresent()) {
      console.note(
          "internal error: "
              + solution.fault().get()
              + ". The result is valid, but nothing is proved of it; please report this with the command and its input");
      return ExitStatus.FAULT;
    }
    Optional<String> open = whatIsOpen(solution, weights, advice);
    // With weights a gap is the ordinary result, and without a bound none was asked for.
    if (strict || (!weights.exists() && !noBound)) {
      open.ifPresent(console::note);
    }
    return strict && open.isPresent() ? ExitStatus.UNPROVED : 0;
  }

  private Optional<String> whatIsOpen(Solution solution, NamedWeights weights, String advice) {
    if (solution.certificate().isEmpty()) {
      return Optional.of("the gap was not proved; leave out --no-bound");
    }
    Certificate certificate = solution.certificate().get();
    OptionalInt needed = solution.robotsLowerBound();
    boolean fleetProved = Gap.isWithin(solution.robots(), needed.orElse(solution.robots()), eps);
    if (weights.exists()) {
      return Optional.of(
              "the gap was not proved; with weights none is promised, so raise --eps or leave out --strict")
          .filter(any -> needed.isPresent() ? !fleetProved : !certificate.isCertified());
    }
    String moreTime = timeLimit == null ? "keep going with --time-limit 60" : "raise --time-limit";
    if (certificate.isCertified()) {
      return Optional.of("a smaller fleet was not ruled out; " + moreTime)
          .filter(any -> !fleetProved);
    }
    return Optional.of(
        "the gap was not proved; "
            + advice
            + backend.advice()
            + moreTime
            + accept(certificate.gap()));
  }

  private static String accept(double gap) {
    MathContext upwards = new MathContext(2, RoundingMode.CEILING);
    return Double.isFinite(gap)
        ? ", or accept it with --eps " + new BigDecimal(gap, upwards).toPlainString()
        : "";
  }
}
