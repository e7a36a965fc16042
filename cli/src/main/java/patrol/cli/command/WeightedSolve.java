package patrol.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.cli.flags.SolverFlags;
import patrol.cli.store.Json;
import patrol.cli.store.ScheduleFile;
import patrol.cli.store.Weighting;
import patrol.cli.write.Documents;
import patrol.cli.write.Plan;
import patrol.cli.write.Summary;
import patrol.cli.write.WeightedSummary;
import patrol.cyclic.Certificate;
import patrol.cyclic.Partitions;
import patrol.cyclic.WeightedSchedule;
import patrol.geometry.io.SiteFile;
import patrol.ptas.bound.Gap;

/** What {@code solve} does with {@code --weights} or {@code --limits}. */
record WeightedSolve(
    SolveCommand command, SiteFile file, Weighting weighting, Units units, OptionalDouble limit) {
  int run(Partitions partitions, Console console) {
    SolverFlags solver = command.solver;
    double[] weights = weighting.weights();
    int[] unvisited =
        IntStream.range(0, weights.length).filter(site -> weights[site] == 0).toArray();
    if (unvisited.length > 0 && unvisited.length < weights.length) {
      console.note(
          "warning: "
              + command.name
              + ": a weight of 0 asks for no visit, which leaves out "
              + Units.count(unvisited.length, "site")
              + " (the first: "
              + file.place(unvisited[0])
              + ")");
    }
    WeightedSchedule schedule =
        solver.run(
            console,
            file.sites(),
            "latency",
            distance -> weighting.latency(distance, units),
            options ->
                command.target.solve(
                    file.sites(), weights, limit, options.withPartitions(partitions)));
    Plan plan =
        new Plan(
            file,
            schedule.cycles(),
            units,
            WeightedSummary.schedule(schedule, weighting, limit, units),
            Optional.of(weighting),
            schedule.waits());
    List<String> text =
        Stream.of(
                List.of(Summary.input(command.name, file)),
                plan.caption(),
                List.of(""),
                WeightedSummary.waits(file, weighting, plan.waits(), schedule.worstSite(), units),
                List.of(""),
                Summary.cycles(plan),
                List.of(""),
                schedule.isAnnealed()
                    ? List.of(
                        "The cycles were annealed from the backend's tours, and the next line is about those alone")
                    : List.<String>of(),
                solver.backendText(schedule.report(), schedule.tourLength(), units))
            .flatMap(List::stream)
            .toList();
    command.output.emit(
        console, text, () -> document(schedule), PlanForms.of(plan, false, console));
    if (schedule.fault().isPresent() || schedule.certificate().isEmpty()) {
      return solver.status(schedule.certificate(), schedule.fault(), "", console);
    }
    // A gap is the ordinary result here, unless one was insisted on.
    boolean proved =
        limit.isPresent()
            ? Gap.isWithin(schedule.robots(), schedule.robotsLowerBound().orElseThrow(), solver.eps)
            : schedule.certificate().get().isCertified();
    return proved || !solver.strict
        ? 0
        : solver.unproved(
            "the gap was not proved; with weights none is promised, so raise --eps or leave out --strict",
            console);
  }

  private Json document(WeightedSchedule schedule) {
    SolverFlags solver = command.solver;
    double speed = units.speedOrOne();
    return Documents.about("solve", file)
        .put(weighting.key(), weighting.name())
        .putAll(Documents.certificate(schedule.certificate(), solver.eps, speed))
        .put(
            "lowerBoundAnySchedule",
            schedule.certificate().map(proof -> proof.lowerBound() / speed))
        .putAll(Documents.fleet(schedule.robotsLowerBound(), limit, speed))
        .put("seed", solver.seed)
        .putAll(Documents.backend(schedule.report(), solver.stats, speed))
        .put("annealed", schedule.isAnnealed())
        .put("worstSite", schedule.worstSite())
        .put("waits", Arrays.stream(schedule.waits()).mapToObj(wait -> wait / speed).toList())
        .putAll(
            ScheduleFile.fields(
                file, schedule.robots(), schedule.cycles(), schedule.latency(), units.speed()))
        .endWith("proof", schedule.certificate().flatMap(Certificate::proof));
  }
}
