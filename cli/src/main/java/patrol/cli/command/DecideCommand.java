package patrol.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.flags.WeightFlags;
import patrol.cli.store.Json;
import patrol.cli.store.NamedWeights;
import patrol.cli.store.TimetableFile;
import patrol.cli.write.Documents;
import patrol.cli.write.Summary;
import patrol.geometry.InputException;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.work.Indices;
import patrol.verify.Timetable;
import patrol.verify.paper.Decision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "For whole distances: does any schedule, cyclic or not, reach a latency? Exits 2 if the"
            + " instance is too large to tell.",
    footer = {
      "%nFiles: .json, and .csv for the witness",
      "%nExample:",
      "  patrol decide examples/museum.edges -k 2 --latency 12"
    })
final class DecideCommand implements Subcommand {
  @Parameters(paramLabel = "SITES", description = InputFlags.SITES)
  String name = "";

  @Option(
      names = {"-k", "--robots"},
      required = true,
      paramLabel = "K",
      description = "The number of robots.")
  int robots;

  @Option(
      names = "--latency",
      paramLabel = "L",
      description = "A whole number, or with --weights any. Not with --limits.")
  @Nullable Double latency;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Give up after this many states (default 5,000,000).")
  long mostStates = Decision.DEFAULT_STATES;

  @Mixin WeightFlags weightFlags = new WeightFlags();
  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Override
  public int run(Console console) {
    input.keep(weightFlags.names());
    if ((latency == null) != weightFlags.hasLimits()) {
      throw new InputException("say how long sites may wait; pass either --latency or --limits");
    }
    double goal = latency == null ? 1 : latency;
    if (!(goal >= 0)
        || Double.isInfinite(goal)
        || (weightFlags.names().isEmpty() && goal != Math.rint(goal))) {
      throw new InputException("--latency is " + goal + "; give a whole number of 0 or more");
    }
    ParsedFile file = input.read(name, false, console);
    NamedWeights weights = weightFlags.read(name, file, input, OptionalDouble.empty(), console);
    double[] limits =
        Indices.tabulate(
            file.sites().size(),
            site -> limit(goal, weights.exists() ? weights.values()[site] : 1));
    output.check(List.of("json", "csv"), input.files(name));
    Decision decision = decide(file, limits, weights.exists());
    Optional<Timetable> witness = decision.witness();
    Json json =
        Documents.about("decide", file)
            .put("robots", robots)
            .put("latency", goal)
            .put("feasible", witness.isPresent())
            .put("states", decision.states());
    String verdict = witness.isPresent() ? "Feasible: a" : "Infeasible: no";
    String measure = weights.exists() ? "weighted latency " : "latency ";
    String aim =
        weightFlags.hasLimits()
            ? "keeps the limits"
            : "reaches " + measure + Numbers.shortest(goal);
    String states = Units.count(decision.states(), "state");
    List<String> text = new ArrayList<>(List.of(Summary.input(name, file)));
    text.add(
        "%s schedule of %s %s (%s visited)"
            .formatted(verdict, Units.count(robots, "robot"), aim, states));
    if (witness.isPresent()) {
      Timetable found = witness.get();
      json.put("period", found.period())
          .put("timetable", found.visits().stream().map(DecideCommand::toJson).toList());
      String visits = Units.count(found.visits().size(), "visit");
      text.add(
          "The witness has period %s and %s; -o FILE.csv writes it"
              .formatted(Units.number(found.period()), visits));
    } else if (output.wants("csv")) {
      console.note("there is no witness, so the .csv file has only its header");
    }
    TimetableFile csv =
        new TimetableFile(witness.orElse(Timetable.of(List.of(), 1)), OptionalDouble.empty());
    output.emit(console, text, () -> json, Map.of("csv", out -> csv.writeTo(out, file, false)));
    return 0;
  }

  private Decision decide(ParsedFile file, double[] limits, boolean weighted) {
    Decision decision;
    try {
      decision = Decision.of(file.sites(), robots, limits, mostStates);
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage());
    }
    if (decision.answer() == Decision.Answer.TOO_LARGE) {
      String states = Units.count(mostStates, "state");
      String advice = weighted ? ", or make each site's limit whole" : "";
      throw new InputException(
          "%s: too large to decide within the limits of %s sites, %s robots, values of 1,000,000 and %s; raise --max-states, or use a smaller instance%s"
              .formatted(name, Decision.MAX_SITES, Decision.MAX_ROBOTS, states, advice));
    }
    return decision;
  }

  private static double limit(double latency, double weight) {
    return weight == 0 ? Double.POSITIVE_INFINITY : latency / weight;
  }

  private static Json toJson(Timetable.Visit visit) {
    return Json.object()
        .put("robot", visit.robot())
        .put("time", visit.time())
        .put("site", visit.site());
  }
}
