package patrol.cli.command;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.cli.draw.ConstructionPicture;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.flags.TimetableFlags;
import patrol.cli.store.AtomicFile;
import patrol.cli.store.Json;
import patrol.cli.store.TimetableFile;
import patrol.cli.store.TimetableSheet;
import patrol.cli.write.Documents;
import patrol.cli.write.Explanation;
import patrol.cli.write.Plan;
import patrol.cli.write.Summary;
import patrol.geometry.InputException;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.verify.paper.Cyclification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Turn any periodic timetable into a cyclic schedule within a factor 2(1-1/k) of it.",
    footer = {
      "%nFiles: .json .csv .svg .html .geojson .wkt .tour",
      "%nExample:",
      "  patrol cyclify examples/corridor.csv examples/corridor-timetable.csv \\",
      "    --period 12 --explain -o stages.svg"
    })
final class CyclifyCommand implements Subcommand {
  enum Picture {
    STAGES,
    SCHEDULE
  }

  @Parameters(index = "0", paramLabel = "SITES", description = InputFlags.SITES)
  String name = "";

  @Parameters(
      index = "1",
      paramLabel = "TIMETABLE",
      description = "CSV with the columns robot,time,site.")
  String timetableName = "";

  @Option(names = "--explain", description = "Print each stage of the construction.")
  boolean explain;

  @Option(
      names = "--show",
      paramLabel = "V",
      description = "What an .svg shows: stages (default) or schedule.")
  Picture picture = Picture.STAGES;

  @Mixin TimetableFlags timetable = new TimetableFlags();
  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Override
  public int run(Console console) {
    TimetableSheet sheet = timetable.open(InputFlags.source(timetableName, console), input);
    Consumer<ParsedFile> check = PlanWriters.check(output, input.files(name, timetableName));
    ParsedFile file = input.read(name, false, sheet.speed(), check, console);
    TimetableFile read = sheet.read(file.sites().size());
    int robots = timetable.robotsOr(read.timetable().robots());
    Units units = new Units(file.unit(), read.speed());
    Cyclification result;
    try {
      result = Cyclification.of(file.sites(), read.timetable(), robots, units.speedOrOne());
    } catch (InputException e) {
      throw new InputException(timetableName + ": " + e.getMessage());
    }
    String latency = units.latency(result.latency() * units.speedOrOne());
    String given = units.latency(result.inputLatency() * units.speedOrOne());
    List<String> caption =
        List.of(
            "Cyclic latency " + latency + " with " + Units.count(robots, "robot"),
            "The timetable's is %s, and the theorem allows %s times that"
                .formatted(given, Units.number(result.factor())));
    Plan plan = new Plan(file, result.cycles(), units, caption);
    List<String> stages = explain ? Explanation.of(result.construction()) : List.of();
    Map<String, AtomicFile.Content> forms = PlanWriters.of(plan, false, console);
    if (picture == Picture.STAGES) {
      forms.put(
          "svg", out -> ConstructionPicture.write(result.construction(), plan.caption(), out));
    }
    List<String> text =
        Stream.of(
                List.of(Summary.input(name, file)),
                stages,
                caption,
                List.of(""),
                Summary.cycles(plan))
            .flatMap(List::stream)
            .toList();
    Json json =
        Documents.about("cyclify", file)
            .put("inputLatency", result.inputLatency())
            .put("factor", result.factor());
    Supplier<Json> whole =
        () -> json.putAll(Documents.schedule(plan, robots)).put("stages", explain ? stages : null);
    output.emit(console, text, whole, forms);
    return 0;
  }
}
