package patrol.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.ExitStatus;
import patrol.cli.console.Units;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.flags.TimetableFlags;
import patrol.cli.flags.WeightFlags;
import patrol.cli.store.BoundVerdict;
import patrol.cli.store.GroundStamp;
import patrol.cli.store.ScheduleFile;
import patrol.cli.store.TimetableFile;
import patrol.cli.store.Weighting;
import patrol.cli.write.Documents;
import patrol.cli.write.Summary;
import patrol.cli.write.WeightedSummary;
import patrol.geometry.InputException;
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
  /** A timetable's times may have been rounded to about seven digits. */
  private static final double LIMIT_TOLERANCE = 1e-6;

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

  @Mixin WeightFlags weights = new WeightFlags();
  @Mixin TimetableFlags timetable = new TimetableFlags();
  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  /** A simulation, the check of the bounds, and the problems beyond the simulation's own. */
  private record Measure(
      Verdict verdict,
      Units units,
      Optional<Weighting> weighting,
      BoundVerdict bound,
      List<String> problems) {}

  @Override
  public int run(Console console) {
    input.keep(weights.names());
    output.check(List.of("json"), input.files(name, scheduleName));
    Source source = InputFlags.source(scheduleName, console);
    boolean isJson = source.text().stripLeading().startsWith("{") || scheduleName.endsWith(".json");
    Optional<ScheduleFile> saved =
        isJson ? Optional.of(ScheduleFile.read(source)) : Optional.empty();
    saved
        .flatMap(ScheduleFile::weightedBy)
        .filter(flag -> !flag.isEmpty() && weights.names().isEmpty())
        .ifPresent(
            flag -> {
              throw new InputException(
                  scheduleName + ": this plan is for weighted sites; pass " + flag);
            });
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
    Measure measure =
        saved.isPresent()
            ? measure(saved.get(), source, file)
            : measure(timetable.read(source, file.sites(), input), file);
    Verdict verdict =
        latency == null ? measure.verdict : measure.verdict.withStatedLatency(latency);
    Optional<String> stamp =
        saved.isPresent() ? Optional.of(saved.get().ground()) : TimetableFile.ground(source);
    List<String> problems =
        Stream.of(
                stamp.stream().flatMap(made -> GroundStamp.differences(made, file.sites())),
                verdict.problems().stream(),
                measure.problems.stream())
            .flatMap(each -> each)
            .toList();
    boolean valid = problems.isEmpty();
    List<String> text =
        new ArrayList<>(List.of(Summary.input(name, file), valid ? "Valid" : "Invalid:"));
    problems.forEach(problem -> text.add("  " + problem));
    if (Double.isFinite(verdict.latency())) {
      text.addAll(measured(verdict, measure, file));
    }
    if (valid) {
      text.addAll(measure.bound.lines());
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
                .put(
                    "provedBound",
                    measure.bound.proved().orElse(Double.NaN) / measure.units.speedOrOne())
                .put("problems", problems),
        Map.of());
    return valid ? 0 : ExitStatus.FAILED;
  }

  private Measure measure(ScheduleFile schedule, Source source, SiteFile file) {
    OptionalDouble speed = timetable.speed().isPresent() ? timetable.speed() : schedule.speed();
    Units units = new Units(file.unit(), speed);
    Optional<Weighting> weighting = weights.read(name, file, input, speed);
    // The figures of a plan that was made without weights are checked without.
    Optional<Weighting> own =
        weighting.filter(any -> !schedule.weightedBy().equals(Optional.of("")));
    Function<Optional<Weighting>, Verdict> simulate =
        by -> Simulator.simulate(file.sites(), valuesOf(by), schedule.cycles(), speed.orElse(1));
    // The stated latency is at the file's own speed.
    Verdict stated =
        simulate
            .apply(own)
            .withFleet(timetable.robotsOr(schedule.robots()))
            .withStatedLatency(schedule.latency() * schedule.speed().orElse(1) / speed.orElse(1));
    BoundVerdict bound =
        BoundVerdict.of(
            schedule, source.text(), file.sites(), own, stated.latency() * speed.orElse(1), units);
    boolean alike = own.isPresent() || weighting.isEmpty();
    Verdict verdict = alike ? stated : simulate.apply(weighting);
    return new Measure(
        verdict,
        units,
        weighting,
        alike ? bound : BoundVerdict.WITHOUT_WEIGHTS,
        Stream.of(
                alike ? List.<String>of() : stated.problems(),
                overdue(verdict, weighting),
                bound.problems())
            .flatMap(List::stream)
            .filter(problem -> !verdict.problems().contains(problem))
            .toList());
  }

  private Measure measure(TimetableFile read, SiteFile file) {
    Optional<Weighting> weighting = weights.read(name, file, input, read.speed());
    Verdict verdict =
        Simulator.simulate(
                file.sites(), valuesOf(weighting), read.timetable(), read.speed().orElse(1))
            .withFleet(timetable.robotsOr(Integer.MAX_VALUE));
    return new Measure(
        verdict,
        new Units(file.unit(), read.speed()),
        weighting,
        BoundVerdict.NO_BOUND,
        overdue(verdict, weighting));
  }

  private static double[] valuesOf(Optional<Weighting> weighting) {
    return weighting.map(Weighting::weights).orElse(new double[0]);
  }

  private static List<String> overdue(Verdict verdict, Optional<Weighting> weighting) {
    int site = verdict.worstSite();
    return weighting
        .filter(
            by ->
                by.ofLimits()
                    && verdict.latency() > 1 + LIMIT_TOLERANCE
                    && Double.isFinite(verdict.latencyOf(site)))
        .map(
            by ->
                "over its limit: site "
                    + site
                    + " waits "
                    + verdict.latencyOf(site)
                    + ", and may wait "
                    + Units.number(1 / by.weights()[site]))
        .stream()
        .toList();
  }

  private static List<String> measured(Verdict verdict, Measure measure, SiteFile file) {
    Units units = measure.units;
    double distance = verdict.latency() * units.speedOrOne();
    String robots = " with " + Units.count(verdict.robots(), "robot");
    if (measure.weighting.isEmpty()) {
      return List.of(
          "Measured latency "
              + units.latency(distance)
              + robots
              + ", at site "
              + verdict.worstSite());
    }
    Weighting weighting = measure.weighting.get();
    double[] waits =
        IntStream.range(0, file.sites().size())
            .mapToDouble(site -> verdict.latencyOf(site) * units.speedOrOne())
            .toArray();
    return Stream.concat(
            Stream.of("Measured weighted latency " + weighting.latency(distance, units) + robots),
            WeightedSummary.waits(file, weighting, waits, verdict.worstSite(), units).stream())
        .toList();
  }
}
