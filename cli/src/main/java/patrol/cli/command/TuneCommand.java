package patrol.cli.command;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.ProgressBar;
import patrol.cli.console.Units;
import patrol.cli.flags.Amounts;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.JournalFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.flags.ParameterFlags;
import patrol.cli.store.Journal;
import patrol.cli.store.Shard;
import patrol.cli.tune.Instance;
import patrol.cli.tune.Setting;
import patrol.cli.tune.SettingGrid;
import patrol.cli.tune.Sweep;
import patrol.cli.tune.SweepReport;
import patrol.cli.tune.SweepRunner;
import patrol.cyclic.Options;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.text.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Sweep the backends' parameters, and recommend a setting.",
      "LIST is whole numbers and ranges, such as 2,4..6 or 10..50:20."
    },
    footer = {
      "%nFiles: .json .csv .html, and .svg for the chart of m and r",
      "%nExample:",
      "  patrol tune examples/harbour.csv --backend arora -m 2,4,6 -r 4 \\",
      "    --shifts 2 --seed 1..3 -o report.html"
    })
final class TuneCommand implements Subcommand {
  @Parameters(paramLabel = "SITES", arity = "0..*", description = "Files of sites.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--backend",
      split = ",",
      paramLabel = "B",
      description = "Default ptas, or arora with -m or -r.")
  List<String> backends = new ArrayList<>();

  private final ParameterFlags<String> parameters = new ParameterFlags<>(String.class, "LIST");

  @Option(names = "--seed", paramLabel = "LIST", description = "Default 1.")
  String seeds = "1";

  @Option(
      names = {"-k", "--robots"},
      paramLabel = "K",
      description = "Tune whole schedules in place of tours.")
  @Nullable Integer robots;

  @Option(
      names = "--eps",
      paramLabel = "E",
      description = "The gap that a recommended setting must meet (default 0.05).")
  double eps = 0.05;

  @Option(
      names = "--budget",
      paramLabel = "S",
      description = "Search for a setting for S seconds, in place of a grid.")
  @Nullable String budget;

  @Option(
      names = {"--run-seconds", "--time-limit"},
      paramLabel = "S",
      description = "Stop a run that takes longer (default 300).")
  String runSeconds = "300";

  @Option(
      names = "--run-megabytes",
      paramLabel = "MB",
      description = "Stop a run that holds more memory.")
  @Nullable Double runMegabytes;

  @Option(
      names = "--optima",
      paramLabel = "FILE",
      description =
          "Rows of a file's name and its optimum, to measure gaps to in place of a bound.")
  @Nullable String optima;

  @Option(
      names = "--tsplib-distances",
      description = "Use the files' own rounded distances. Not with -k.")
  boolean tsplibDistances;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads in each run (default: all processors).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin JournalFlags journalFlags = new JournalFlags();
  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Spec
  void declareParameters(CommandSpec command) {
    parameters.addTo(command);
  }

  @Override
  public int run(Console console) {
    List<String> inputs = Stream.concat(names.stream(), Stream.ofNullable(optima)).toList();
    output.check(List.of("json", "csv", "html", "svg"), input.files(inputs.toArray(String[]::new)));
    if (names.isEmpty() == journalFlags.merged.isEmpty()) {
      throw new InputException("name the files of sites to tune on, or else --merge and journals");
    }
    if (names.isEmpty()) {
      report(Journal.merge(journalFlags.merged, "tune"), console);
      return 0;
    }
    Shard shard = journalFlags.shard();
    Sweep sweep = sweep(shard, console);
    journalFlags.savedHeader(output).ifPresent(sweep::keepLadderOf);
    OptionalDouble seconds = Amounts.seconds("--budget", budget);
    try (Journal journal = journalFlags.open(sweep.header(), output, inputs, console)) {
      try (ProgressBar bar =
          new ProgressBar(
              console,
              () ->
                  seconds.isEmpty()
                      ? (double) journal.rows().size() * shard.count() / sweep.runs()
                      : console.secondsSinceStart() / seconds.getAsDouble())) {
        sweep.run(journal, shard, bar::show);
      }
      report(journal, console);
    }
    journalFlags.finish(output, console);
    return 0;
  }

  private Sweep sweep(Shard shard, Console console) {
    if (robots != null && (robots < 1 || tsplibDistances)) {
      throw new InputException(
          "-k needs at least one robot, and true distances; leave out --tsplib-distances");
    }
    // The options check their own ranges.
    Options.defaults().withEps(eps).withThreads(threads);
    Optional<Sheet> known =
        Optional.ofNullable(optima).map(file -> Instance.optima(InputFlags.source(file, console)));
    List<Instance> instances = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      Sites sites = input.read(name, tsplibDistances, console).sites();
      OptionalDouble optimum =
          known.map(sheet -> Instance.optimumIn(sheet, name)).orElse(OptionalDouble.empty());
      instances.add(new Instance(name, sites, optimum));
    }
    Map<String, List<Long>> values = new TreeMap<>();
    parameters.given().forEach((name, text) -> values.put(name, SettingGrid.values(name, text)));
    if (budget != null
        && (shard.count() > 1 || values.values().stream().anyMatch(list -> list.size() > 1))) {
      throw new InputException(
          "--budget searches for the settings itself; give single values to pin some, and no"
              + " --shard");
    }
    boolean haveCoordinates =
        instances.stream()
            .allMatch(each -> each.sites().dimension() > 0 && !each.sites().isDirected());
    List<String> chosen =
        backends.isEmpty() ? List.of(Setting.implied(values.keySet(), haveCoordinates)) : backends;
    SweepRunner runner =
        new SweepRunner(
            robots == null ? 0 : robots,
            eps,
            threads,
            Amounts.seconds("--run-seconds", runSeconds).orElseThrow(),
            Amounts.positive("--run-megabytes", runMegabytes).orElse(Double.POSITIVE_INFINITY),
            input.typed() + (tsplibDistances ? " --tsplib-distances" : ""),
            console.saveOnInterrupt());
    return new Sweep(
        instances,
        SettingGrid.span(chosen, values),
        SettingGrid.values("seed", seeds),
        runner,
        Amounts.seconds("--budget", budget));
  }

  private void report(Journal journal, Console console) {
    SweepReport report = new SweepReport(journal);
    if (report.missing() > 0) {
      console.note(
          "the grid has "
              + Units.count(report.missing(), "more run")
              + "; run the other shards or resume, then --merge the journals");
    }
    if (output.wants("svg") && !report.hasChart()) {
      console.note(
          "warning: the chart is empty, as it needs light tours of all the sites: --backend arora or patching, and no -k");
    }
    output.emit(
        console,
        report.text(),
        report::json,
        Map.of("csv", report::writeCsv, "html", report::writePage, "svg", report::writeChart));
  }
}
