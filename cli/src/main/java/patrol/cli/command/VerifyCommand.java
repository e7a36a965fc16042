package patrol.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.ExitStatus;
import patrol.cli.console.Units;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.flags.TimetableFlags;
import patrol.cli.store.GroundStamp;
import patrol.cli.store.ScheduleFile;
import patrol.cli.store.TimetableFile;
import patrol.cli.write.Documents;
import patrol.cli.write.Summary;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.text.Source;
import patrol.verify.Simulator;
import patrol.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Measure a saved schedule or a periodic timetable by simulation, and check the proof of its bounds if it has one. Exits 1 if it is invalid.",
    footer = {
      "%nExample:",
      "  patrol verify examples/corridor.csv examples/corridor-timetable.csv \\",
      "    --period 12"
    })
final class VerifyCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "SITES", description = InputFlags.SITES)
  String name = "";

  @Parameters(
      index = "1",
      paramLabel = "SCHEDULE",
      description = "A schedule as JSON, or a timetable with the columns robot,time,site.")
  String scheduleName = "";

  @Option(names = "--latency", paramLabel = "L", description = "A stated latency to check.")
  @Nullable Double latency;

  @Option(
      names = "--tsplib-distances",
      description = "Use the file's own rounded distances, even if the schedule does not say so.")
  boolean tsplibDistances;

  @Mixin TimetableFlags timetable = new TimetableFlags();
  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Override
  public int run(Console console) {
    output.check(List.of("json"), input.files(name, scheduleName));
    Source source = InputFlags.source(scheduleName, console);
    boolean isJson = source.text().stripLeading().startsWith("{") || scheduleName.endsWith(".json");
    Optional<ScheduleFile> saved =
        isJson ? Optional.of(ScheduleFile.read(source)) : Optional.empty();
    SiteFile file =
        input.read(
            name,
            tsplibDistances
                || saved
                    .map(ScheduleFile::tsplibDistances)
                    .orElseGet(() -> TimetableFile.hasTsplibDistances(source)),
            sites ->
                saved
                    .map(
                        schedule ->
                            timetable.speed().isPresent()
                                ? timetable.speed()
                                : schedule.dwellSpeed())
                    .orElseGet(() -> timetable.read(source, sites, input).speed()),
            Runtime.getRuntime().availableProcessors(),
            console);
    Optional<String> stamp =
        saved.isPresent() ? Optional.of(saved.get().ground()) : TimetableFile.ground(source);
    OptionalDouble speed;
    Verdict measured;
    if (saved.isPresent()) {
      ScheduleFile schedule = saved.get();
      speed = timetable.speed().isPresent() ? timetable.speed() : schedule.speed();
      // The stated latency is at the file's own speed.
      measured =
          Simulator.simulate(file.sites(), schedule.cycles(), speed.orElse(1))
              .withFleet(timetable.robotsOr(schedule.robots()))
              .withStatedLatency(schedule.latency() * schedule.speed().orElse(1) / speed.orElse(1));
    } else {
      TimetableFile read = timetable.read(source, file.sites(), input);
      speed = read.speed();
      measured =
          Simulator.simulate(file.sites(), read.timetable(), speed.orElse(1))
              .withFleet(timetable.robotsOr(Integer.MAX_VALUE));
    }
    Verdict verdict = latency == null ? measured : measured.withStatedLatency(latency);
    Units units = new Units(file.unit(), speed);
    double distance = verdict.latency() * speed.orElse(1);
    BoundVerdict bound =
        saved
            .map(
                schedule -> BoundVerdict.of(schedule, source.text(), file.sites(), distance, units))
            .orElse(BoundVerdict.NO_BOUND);
    List<String> problems =
        Stream.of(
                stamp.stream().flatMap(made -> GroundStamp.differences(made, file.sites())),
                verdict.problems().stream(),
                bound.problems().stream())
            .flatMap(each -> each)
            .toList();
    boolean valid = problems.isEmpty();
    List<String> text =
        new ArrayList<>(List.of(Summary.input(name, file), valid ? "Valid" : "Invalid:"));
    problems.forEach(problem -> text.add("  " + problem));
    if (Double.isFinite(verdict.latency())) {
      text.add(
          "Measured latency "
              + units.latency(distance)
              + " with "
              + Units.count(verdict.robots(), "robot")
              + ", at site "
              + verdict.worstSite());
    }
    if (valid) {
      text.addAll(bound.lines());
    }
    output.emit(
        console,
        text,
        () ->
            Documents.about("verify", file)
                .put("valid", valid)
                .put("latency", verdict.latency())
                .put("robots", verdict.robots())
                .put("worstSite", verdict.worstSite())
                .put("provedBound", bound.proved().orElse(Double.NaN) / units.speedOrOne())
                .put("problems", problems),
        Map.of());
    return valid ? 0 : ExitStatus.FAILED;
  }
}
