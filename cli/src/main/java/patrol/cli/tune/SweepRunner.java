package patrol.cli.tune;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import patrol.cli.console.FlagNames;
import patrol.cli.console.Shell;
import patrol.cli.store.Json;
import patrol.cyclic.BackendReport;
import patrol.cyclic.Cycle;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.geometry.InputException;
import patrol.geometry.RandomSites;
import patrol.geometry.io.text.Numbers;
import patrol.ptas.NoTourException;
import patrol.ptas.backend.Backends;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.dp.table.DpStatistics;

/**
 * What the runs of a sweep share, and how one is made. A run calls the backend at its first effort
 * and without the bound, so that its time is the setting's own.
 *
 * @param robots 0 to tune tours
 * @param readFlags the flags that say how to read the instances
 */
public record SweepRunner(
    int robots,
    double eps,
    int threads,
    double mostSeconds,
    double mostMegabytes,
    String readFlags,
    BooleanSupplier interrupted) {
  /** The gap to which the reference bound is pushed. */
  private static final double REFERENCE_EPS = 0.02;

  /** The fields of a row that a run fills in, in their order. They stay null if it fails. */
  private static final String MEASURES =
      "length latency portalLength guideLength dpGain reference gap largestTable meanTable joins pairs seconds megabytes shiftGaps roundGaps portalCost patchCost mostCrossings parameters portalLengths note";

  /**
   * What the runs on an instance are measured against.
   *
   * @param bound the known optimum, or else a proved lower bound
   * @param best the known optimum, or else what the default backend reached
   */
  record Reference(double bound, double best) {}

  private Options options() {
    return Options.defaults().withThreads(threads).withCancellation(interrupted);
  }

  Reference reference(Instance instance) {
    if (instance.optimum().isPresent()) {
      return new Reference(instance.optimum().getAsDouble(), instance.optimum().getAsDouble());
    }
    CyclicSchedule solved =
        Patrol.solve(instance.sites(), Math.max(1, robots), options().withEps(REFERENCE_EPS));
    return new Reference(
        solved
            .certificate()
            .orElseThrow(() -> new IllegalStateException(solved.fault().orElseThrow()))
            .lowerBound(),
        solved.latency());
  }

  /** Compiles a backend's hot code, so that its first row is not charged for that. */
  void warmUp(String backend) {
    // It is short, and an interrupted backend may have no tour to give.
    Patrol.tour(
        RandomSites.UNIFORM.generate(backend.equals("exact") ? 12 : 400, 2, 0),
        Options.defaults()
            .withThreads(threads)
            .withBackend(Backends.named(backend))
            .withBound(false));
  }

  private String command(Instance instance, Setting setting) {
    return "patrol "
        + (robots > 0 ? "solve " : "tour ")
        + Shell.quote(instance.name())
        + (robots > 0 ? " -k " + robots : "")
        + readFlags
        + " "
        + setting.flags()
        + " --eps "
        + Numbers.shortest(eps);
  }

  Json run(Instance instance, Setting setting, long seed, Reference reference, double secondsLeft) {
    Json row = Json.object().put("instance", instance.name()).put("backend", setting.backend());
    Parameter.keys().forEach(name -> row.put(name, setting.parameters().get(name)));
    row.put("seed", seed).put("status", "ok");
    Stream.of(MEASURES.split(" ")).forEach(name -> row.put(name, null));
    RunMonitor monitor = new RunMonitor(Math.min(mostSeconds, secondsLeft), mostMegabytes);
    try {
      CyclicSchedule result =
          Patrol.solve(
              instance.sites(),
              Math.max(1, robots),
              options()
                  .withBackend(setting.create())
                  .withEps(eps)
                  .withSeed(seed)
                  .withBound(false)
                  .withCancellation(() -> monitor.getAsBoolean() || interrupted.getAsBoolean()));
      if (monitor.exceeded().isEmpty()) {
        measure(result, reference.bound, row);
      }
    } catch (NoTourException e) {
      row.put("status", "no-tour").put("note", FlagNames.inFlags(String.valueOf(e.getMessage())));
    } catch (InputException e) {
      row.put("status", "refused").put("note", FlagNames.inFlags(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      row.put("status", "over-memory")
          .put("note", "the heap ran out; raise -Xmx in PATROL_JAVA_OPTS");
    }
    if (!monitor.exceeded().isEmpty()) {
      row.put("status", monitor.exceeded())
          .put(
              "note",
              monitor.exceeded().equals("over-time")
                  ? "stopped at its time limit; raise --run-seconds or --budget"
                  : "stopped at its memory limit; raise --run-megabytes");
    }
    return row.put("reference", reference.bound)
        .put("referenceBest", reference.best)
        .put("seconds", monitor.seconds())
        .put("megabytes", monitor.megabytes())
        .put("setting", setting.flags())
        .put("command", command(instance, setting) + " --seed " + seed + " --no-bound");
  }

  private void measure(CyclicSchedule result, double reference, Json row) {
    BackendReport report = result.report();
    DoubleUnaryOperator gap = value -> value == reference ? 0 : value / reference - 1;
    TourMethod method = report.provenance().method();
    // With several cycles, one's lengths say nothing of the latency.
    List<Double> gaps =
        result.cycles().size() > 1
            ? List.of()
            : report.provenance().lengths().stream()
                .map(length -> gap.applyAsDouble(length / Math.max(1, robots)))
                .toList();
    long joins = report.levels().stream().mapToLong(DpStatistics.Level::joins).sum();
    row.put("length", result.cycles().stream().mapToDouble(Cycle::length).sum())
        .put("latency", robots > 0 ? result.latency() : null)
        .put("gap", gap.applyAsDouble(result.latency()))
        .put("portalLength", report.portalLength())
        .put("guideLength", report.guideLength())
        .put("portalCost", report.portalCost())
        .put("patchCost", report.patchCost())
        .put("parameters", report.parameters())
        .put(
            "dpGain",
            report.guideLength().isPresent() && method != TourMethod.PATCHED_TOURS
                ? report.dpGain()
                : null)
        .put(
            "largestTable",
            report.levels().stream().mapToLong(DpStatistics.Level::largestTable).max().orElse(0))
        .put(
            "meanTable",
            report.levels().stream().mapToLong(DpStatistics.Level::states).sum()
                / Math.max(1, joins))
        .put("joins", joins)
        .put("pairs", report.levels().stream().mapToLong(DpStatistics.Level::pairs).sum())
        .put("shiftGaps", method.makesLightTours() ? gaps : List.of())
        .put("roundGaps", method == TourMethod.DP_ALONE ? gaps : List.of());
    report
        .provenance()
        .portals()
        .filter(any -> robots <= 1)
        .ifPresent(
            portals ->
                row.put("portalLengths", portals.byShift())
                    .put("mostCrossings", portals.mostCrossings()));
  }
}
