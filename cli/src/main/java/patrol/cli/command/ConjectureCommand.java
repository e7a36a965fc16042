package patrol.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.ProgressBar;
import patrol.cli.flags.JournalFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.store.Journal;
import patrol.cli.store.Json;
import patrol.cli.store.Shard;
import patrol.cli.write.ConjectureReport;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.work.Execution;
import patrol.verify.Timetable;
import patrol.verify.paper.ConjectureTrial;
import patrol.verify.paper.Decision;
import patrol.verify.paper.SmallMetrics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Search small whole metrics for one whose best schedule is not cyclic.",
    footer = {"%nExample:", "  patrol conjecture -k 3 -n 5 --max-distance 3"})
final class ConjectureCommand implements Subcommand {

  /**
   * The rows of a journal. It is prime, so that metrics fall evenly into blocks, and journals
   * depend on it.
   */
  private static final int MOST_BLOCKS = 509;

  @Option(
      names = {"-k", "--robots"},
      paramLabel = "K",
      description = "Default 3.")
  int robots = 3;

  @Option(
      names = {"-n", "--sites"},
      paramLabel = "N",
      description = "More than K, and up to 10 (default 5).")
  int sites = 5;

  @Option(
      names = "--max-distance",
      paramLabel = "D",
      description = "Distances run from 1 to D (default 3).")
  int greatest = 3;

  @Option(
      names = "--samples",
      paramLabel = "S",
      description = "Try S random metrics, in place of all up to isomorphism.")
  @Nullable Long samples;

  @Option(names = "--seed", paramLabel = "S", description = "For --samples (default 1).")
  long seed = 1;

  @Option(
      names = "--resolution",
      paramLabel = "R",
      description = "Look for gains of 1/R of the cyclic latency's last unit (default 2).")
  int resolution = 2;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Count a metric as undecided after this many states (default 5,000,000).")
  long mostStates = Decision.DEFAULT_STATES;

  @Option(
      names = "--finds",
      paramLabel = "DIR",
      description = "Where to save a find (default: here).")
  Path finds = Path.of(".");

  @Option(names = "--threads", paramLabel = "N", description = "Default: all processors.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin JournalFlags journalFlags = new JournalFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Override
  public int run(Console console) {
    output.check(List.of("json"), List.of());
    if (!journalFlags.merged.isEmpty()) {
      report(Journal.merge(journalFlags.merged, "conjecture"), console);
      return 0;
    }
    if (robots < 1
        || robots >= sites
        || robots > Decision.MAX_ROBOTS
        || threads < 1
        || threads > 1024) {
      throw new InputException(
          "use 1 to "
              + Decision.MAX_ROBOTS
              + " robots, more sites than robots, and 1 to 1024 threads");
    }
    OutputFlags.check(finds.resolve("find.csv"), List.of("csv"), List.of());
    SmallMetrics metrics =
        samples == null
            ? SmallMetrics.all(sites, greatest)
            : SmallMetrics.random(sites, greatest, samples, seed);
    int blocks = (int) Math.min(MOST_BLOCKS, metrics.size());
    Shard shard = journalFlags.shard();
    Json search =
        Json.object()
            .put("robots", robots)
            .put("sites", sites)
            .put("maxDistance", greatest)
            .put("samples", samples)
            .put("seed", samples == null ? null : seed)
            .put("resolution", resolution)
            .put("maxStates", mostStates);
    try (Journal journal =
            journalFlags.open(
                Json.document("conjecture").put("options", search).put("blocks", blocks).build(),
                output,
                List.of(),
                console);
        Execution execution =
            Execution.start(threads, Double.POSITIVE_INFINITY, console.saveOnInterrupt())) {
      try (ProgressBar bar =
          new ProgressBar(console, () -> (double) journal.rows().size() * shard.count() / blocks)) {
        bar.show("searching");
        execution.forEach(
            blocks,
            block -> {
              if (shard.has(block) && journal.row(block).isEmpty()) {
                runBlock(metrics, block, blocks, execution)
                    .ifPresent(row -> journal.add(block, row));
              }
            });
      }
      report(journal, console);
    }
    journalFlags.finish(output, console);
    return 0;
  }

  /** Returns nothing if the block was interrupted. */
  private Optional<Json> runBlock(
      SmallMetrics metrics, int block, int blocks, Execution execution) {
    long tried = 0;
    long undecided = 0;
    List<String> found = new ArrayList<>();
    for (long index = block; index < metrics.size(); index += blocks) {
      if (execution.shouldStop()) {
        return Optional.empty();
      }
      Optional<Sites> metric = metrics.get(index);
      if (metric.isEmpty()) {
        continue;
      }
      ConjectureTrial trial = ConjectureTrial.of(metric.get(), robots, resolution, mostStates);
      tried++;
      undecided += trial.decision().answer() == Decision.Answer.TOO_LARGE ? 1 : 0;
      Optional<Timetable> witness = trial.decision().witness();
      if (witness.isPresent()) {
        String sample = samples == null ? "" : "-seed" + seed;
        String stem =
            "find-k%s-n%s-d%s-r%s%s-%s"
                .formatted(robots, sites, greatest, resolution, sample, index);
        found.add(
            ConjectureReport.saveFind(
                finds.resolve(stem), trial.sites(), witness.get(), trial.cyclicLatency()));
      }
    }
    return Optional.of(
        Json.object().put("metrics", tried).put("undecided", undecided).put("finds", found));
  }

  private void report(Journal journal, Console console) {
    ConjectureReport found = new ConjectureReport(journal);
    output.emit(console, found.text(), found::json, Map.of());
  }
}
