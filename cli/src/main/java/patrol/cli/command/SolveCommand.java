package patrol.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.cli.flags.Amounts;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.flags.SolverFlags;
import patrol.cli.flags.TargetFlags;
import patrol.cli.flags.WeightFlags;
import patrol.cli.store.ScheduleFile;
import patrol.cli.store.Weighting;
import patrol.cli.write.Documents;
import patrol.cli.write.Plan;
import patrol.cli.write.Summary;
import patrol.cyclic.Certificate;
import patrol.cyclic.Cycle;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Partitions;
import patrol.geometry.InputException;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.text.Source;
import patrol.ptas.bound.Gap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Find a cyclic schedule for K robots, or the fewest robots for a latency, and prove its gap.",
    footer = {
      "%nFiles: .json .csv .svg .html .geojson .wkt .gpx .kml .tour",
      "%nExample:",
      "  patrol solve examples/harbour.csv -k 3 --eps 0.02 -o plan.svg",
      "  patrol solve examples/harbour.csv --latency 20min --speed 1.5"
    })
final class SolveCommand implements Subcommand {
  @Parameters(paramLabel = "SITES", description = InputFlags.SITES)
  String name = "";

  @Mixin TargetFlags target = new TargetFlags();
  @Mixin WeightFlags weights = new WeightFlags();

  @Option(
      names = "--speed",
      paramLabel = "V",
      description = "Distance a second; latencies become times.")
  @Nullable Double speed;

  @Option(
      names = "--partitions",
      paramLabel = "P",
      description = "all (default), or tree-cuts for the paper's enumeration as printed.")
  String partitions = "all";

  @Mixin SolverFlags solver = new SolverFlags();
  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Override
  public int run(Console console) {
    Partitions searched =
        switch (partitions) {
          case "all" -> Partitions.ALL;
          case "tree-cuts" -> Partitions.TREE_CUTS;
          default ->
              throw new InputException(
                  "--partitions is " + Source.quote(partitions) + "; use all or tree-cuts");
        };
    OptionalDouble pace = Amounts.positive("--speed", speed);
    input.keep(weights.names());
    OptionalDouble limit = weights.hasLimits() ? target.limitOfOne(pace) : target.limit(pace);
    SiteFile file = input.read(name, false, sites -> pace, solver.threads, console);
    output.check(PlanForms.extensions(file), input.files(name));
    solver.checkProof(output, console);
    Units units = new Units(file.unit(), pace);
    Optional<Weighting> weighting = weights.read(name, file, input, pace);
    if (weighting.isPresent()) {
      return new WeightedSolve(this, file, weighting.get(), units, limit).run(searched, console);
    }
    weights.hint(name, file, console);
    CyclicSchedule schedule =
        solver.run(
            console,
            file.sites(),
            "latency",
            units::latency,
            options -> target.solve(file.sites(), limit, options.withPartitions(searched)));
    Plan plan = new Plan(file, schedule.cycles(), units, Summary.schedule(schedule, limit, units));
    List<String> text = new ArrayList<>(List.of(Summary.input(name, file)));
    text.addAll(plan.caption());
    if (!schedule.isSearchComplete()) {
      text.add("The search over partitions did not finish; this is the best schedule found");
    }
    text.add("");
    text.addAll(Summary.cycles(plan));
    text.add("");
    text.addAll(
        solver.backendText(
            schedule.report(), schedule.cycles().stream().mapToDouble(Cycle::length).sum(), units));
    output.emit(
        console,
        text,
        () ->
            Documents.about("solve", file)
                .putAll(
                    Documents.certificate(schedule.certificate(), solver.eps, units.speedOrOne()))
                .put(
                    "lowerBoundAnySchedule",
                    schedule.lowerBoundAnySchedule().orElse(Double.NaN) / units.speedOrOne())
                .putAll(Documents.fleet(schedule.robotsLowerBound(), limit, units.speedOrOne()))
                .put("partitions", partitions)
                .put("searchComplete", schedule.isSearchComplete())
                .put("seed", solver.seed)
                .putAll(Documents.backend(schedule.report(), solver.stats, units.speedOrOne()))
                .putAll(
                    ScheduleFile.fields(
                        file,
                        schedule.robots(),
                        schedule.cycles(),
                        schedule.latency(),
                        units.speed()))
                .endWith("proof", schedule.certificate().flatMap(Certificate::proof)),
        PlanForms.of(plan, false, console));
    schedule.skipped().forEach(console::note);
    int status =
        solver.status(
            schedule.certificate(),
            schedule.fault(),
            searched == Partitions.TREE_CUTS ? "pass --partitions all, " : "",
            console);
    int needed = schedule.robotsLowerBound().orElse(schedule.robots());
    if (status == 0 && !Gap.isWithin(schedule.robots(), needed, solver.eps)) {
      return solver.unproved("a smaller fleet was not ruled out; " + solver.moreTime(), console);
    }
    return status;
  }
}
