package patrol.cli.flags;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.ExitStatus;
import patrol.cli.console.ProgressBar;
import patrol.cli.console.Units;
import patrol.cli.write.Statistics;
import patrol.cli.write.Summary;
import patrol.cyclic.BackendReport;
import patrol.cyclic.Certificate;
import patrol.cyclic.Options;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.ptas.bound.Gap;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code solve} and {@code tour} share: the wanted gap, the limits, and the run itself. */
public final class SolverFlags {
  /** What the time limit must leave for the JVM's start and, for each site, the output. */
  private static final double RESERVED_SECONDS = 0.15;

  private static final double RESERVED_PER_SITE = 5e-7;

  @Option(
      names = "--eps",
      paramLabel = "E",
      description =
          "The gap to prove (default 0.05). Parameters that are not given grow until it is met.")
  public double eps = 0.05;

  @Option(
      names = "--strict",
      description = "Exit 3 if that gap was not proved. The result is still written.")
  public boolean strict;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Keep improving for up to S seconds, unless the result is proved optimal.")
  @Nullable Double timeLimit;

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

  /** Solves with a progress bar, and so that Ctrl-C gives the best result so far. */
  public <T> T run(
      Console console,
      Sites sites,
      String measure,
      DoubleFunction<String> format,
      Function<Options, T> solver) {
    OptionalDouble limit = Amounts.positive("--time-limit", timeLimit);
    Options options =
        Options.defaults()
            .withEps(eps)
            .withSeed(seed)
            .withThreads(threads)
            .withBound(!noBound)
            .withProof(proof)
            .withBackend(backend.create(sites.dimension() > 0))
            .withCancellation(console.saveOnInterrupt());
    if (limit.isPresent()) {
      options =
          options.withTimeLimit(
              Duration.ofMillis(
                  (long)
                      (1000
                          * Math.max(
                              Math.min(limit.getAsDouble(), 0.2) + 0.001,
                              limit.getAsDouble()
                                  - console.secondsSinceStart()
                                  - RESERVED_SECONDS
                                  - RESERVED_PER_SITE * sites.size()))));
    }
    T result;
    try (ProgressBar bar =
        new ProgressBar(console, () -> console.secondsSinceStart() / limit.orElse(Double.NaN))) {
      result =
          solver.apply(
              !console.isTerminal()
                  ? options
                  : options.withProgress(
                      (value, bound) ->
                          bar.show(
                              measure
                                  + " "
                                  + format.apply(value)
                                  + (bound > 0
                                      ? ", gap " + Units.percent(Gap.of(value, bound))
                                      : ""))));
    }
    if (console.isInterrupted()) {
      console.note("interrupted; this is the best result so far");
    }
    return result;
  }

  public List<String> backendText(BackendReport report, double length, Units units) {
    return Stream.concat(
            Stream.of(Summary.backend(report, length, units)),
            stats ? Statistics.lines(report, units).stream() : Stream.empty())
        .toList();
  }

  /**
   * Says what would narrow a gap that is open, the caller's own advice first, and returns the
   * status.
   */
  public int status(
      Optional<Certificate> certificate, Optional<String> fault, String advice, Console console) {
    if (fault.isPresent()) {
      console.note(
          "internal error: "
              + fault.get()
              + ". The result is valid, but nothing is proved of it; please report this with the command and its input");
      return ExitStatus.FAULT;
    }
    if (certificate.isEmpty()) {
      return strict ? unproved("the gap was not proved; leave out --no-bound", console) : 0;
    }
    if (certificate.get().isCertified()) {
      return 0;
    }
    double gap = certificate.get().gap();
    return unproved(
        "the gap was not proved; "
            + advice
            + (backend.isArora()
                ? "pass --backend dp, "
                : backend.isChosen() ? "leave out --backend and its parameters, " : "")
            + moreTime()
            + (Double.isFinite(gap)
                ? ", or accept it with --eps "
                    + new BigDecimal(gap)
                        .round(new MathContext(2, RoundingMode.CEILING))
                        .toPlainString()
                : ""),
        console);
  }

  public String moreTime() {
    return timeLimit == null ? "keep going with --time-limit 60" : "raise --time-limit";
  }

  public int unproved(String message, Console console) {
    console.note(message);
    return strict ? ExitStatus.UNPROVED : 0;
  }
}
