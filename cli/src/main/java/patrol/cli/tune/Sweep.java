package patrol.cli.tune;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import patrol.cli.store.Journal;
import patrol.cli.store.Json;
import patrol.cli.store.Shard;
import patrol.geometry.InputException;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.Gap;

/**
 * Runs every setting on every instance and seed, and saves each row as it ends. A row that the
 * journal has is not run again.
 */
public final class Sweep {
  private final List<Instance> instances;
  private List<Setting> settings;
  private final List<Long> seeds;
  private final SweepRunner runner;
  private final OptionalDouble budget;
  private final Map<String, SweepRunner.Reference> references = new HashMap<>();
  private final Set<String> warmed = new HashSet<>();

  /** With a budget, each setting is the base of a ladder that is climbed until a rung meets ε. */
  public Sweep(
      List<Instance> instances,
      List<Setting> given,
      List<Long> seeds,
      SweepRunner runner,
      OptionalDouble budget) {
    this.instances = instances;
    this.seeds = seeds;
    this.runner = runner;
    this.budget = budget;
    int dimension =
        instances.stream()
            .mapToInt(instance -> instance.sites().metric().dimension())
            .max()
            .orElseThrow();
    settings =
        budget.isEmpty()
            ? given
            : given.stream()
                .flatMap(base -> SettingGrid.ladder(base, Math.max(1, dimension)).stream())
                .toList();
    if (runs() > SettingGrid.MOST_RUNS) {
      throw new InputException(
          "the sweep has more than " + SettingGrid.MOST_RUNS + " runs; shorten the lists");
    }
  }

  /**
   * Takes over the ladder of a saved search from a release whose ladder for {@code arora} was
   * shorter and in another order. Any other difference is left for the journal to refuse.
   */
  public void keepLadderOf(JsonObject saved) {
    if (budget.isEmpty() || !(saved.get("settings") instanceof JsonArray rungs)) {
      return;
    }
    Map<JsonElement, Setting> former = new HashMap<>();
    settings.stream()
        .filter(SettingGrid::wasOnFirstLadder)
        .forEach(setting -> former.put(new JsonPrimitive(setting.flags()), setting));
    if (former.keySet().equals(Set.copyOf(rungs.asList()))) {
      settings =
          rungs.asList().stream().map(rung -> Objects.requireNonNull(former.get(rung))).toList();
    }
  }

  public long runs() {
    return (long) settings.size() * instances.size() * seeds.size();
  }

  /** Returns all that the rows depend on. */
  public JsonObject header() {
    return Json.document("tune")
        .put("instances", instances.stream().map(Instance::describe).toList())
        .put("settings", settings.stream().map(Setting::flags).toList())
        .put("seeds", seeds)
        .put(
            "options",
            Json.object()
                .put("robots", runner.robots())
                .put("eps", runner.eps())
                .put("read", runner.readFlags())
                .put("runSeconds", runner.mostSeconds())
                .put("runMegabytes", runner.mostMegabytes())
                .put("budget", budget))
        .put("runs", runs())
        .build();
  }

  public void run(Journal journal, Shard shard, Consumer<String> progress) {
    // Rows of older releases have only the bound, which is the same when it is worked out again.
    for (JsonObject row : journal.rows()) {
      if (row.has("referenceBest")) {
        references.put(
            row.get("instance").getAsString(),
            new SweepRunner.Reference(
                row.get("reference").getAsDouble(), row.get("referenceBest").getAsDouble()));
      }
    }
    List<String> backends = settings.stream().map(Setting::backend).distinct().toList();
    double saved =
        journal.rows().stream().mapToDouble(row -> row.get("seconds").getAsDouble()).sum();
    try (Execution all =
        Execution.start(1, budget.orElse(Double.POSITIVE_INFINITY) - saved, runner.interrupted())) {
      for (String backend : backends) {
        Execution own = all.share(1.0 / (backends.size() - backends.indexOf(backend)));
        boolean met = false;
        for (int number = 0; number < settings.size() && !met; number++) {
          if (settings.get(number).backend().equals(backend)) {
            met = runSetting(number, journal, shard, own, progress) && budget.isPresent();
          }
        }
      }
    }
  }

  /** Returns whether every run of the setting met ε. */
  private boolean runSetting(
      int number, Journal journal, Shard shard, Execution execution, Consumer<String> progress) {
    Setting setting = settings.get(number);
    long index = (long) number * instances.size() * seeds.size();
    boolean met = true;
    for (Instance instance : instances) {
      for (long seed : seeds) {
        if (shard.has(index)
            && journal.row(index).isEmpty()
            && !execution.shouldStop()
            && (met || budget.isEmpty())) {
          progress.accept("run " + (index + 1) + " of " + runs());
          SweepRunner.Reference reference =
              references.computeIfAbsent(instance.name(), name -> runner.reference(instance));
          if (warmed.add(setting.backend()) && !execution.shouldStop()) {
            runner.warmUp(setting.backend());
          }
          Json row = runner.run(instance, setting, seed, reference, execution.secondsLeft());
          if (!execution.isCancelled()) {
            journal.add(index, row);
          }
        }
        met &=
            journal
                .row(index++)
                .filter(
                    row ->
                        (setting.measuresOnly()
                                ? PortalCurves.medianExcess(row)
                                : SettingScore.gapOf(row))
                            <= runner.eps() + Gap.NEGLIGIBLE)
                .isPresent();
      }
    }
    return met;
  }
}
