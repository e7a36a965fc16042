package patrol.ptas.backend;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import patrol.geometry.InputException;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Seeds;
import patrol.ptas.NoTourException;
import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.arora.LightTour;
import patrol.ptas.arora.TableSize;
import patrol.ptas.job.Job;
import patrol.ptas.job.Trace;

/**
 * The shortest shortcut of the best light tours under several shifts. Parameters that are not
 * pinned grow with the effort.
 */
final class AroraBackend implements TspBackend {
  private record Setting(int portals, int crossings) {}

  private static final List<Setting> LADDER =
      List.of(
          new Setting(1, 4),
          new Setting(2, 4),
          new Setting(3, 4),
          new Setting(4, 4),
          new Setting(6, 4),
          new Setting(8, 4),
          new Setting(4, 6),
          new Setting(12, 4),
          new Setting(6, 6),
          new Setting(8, 6),
          new Setting(6, 8));
  private static final int LEAST_SHIFTS = 4;
  private static final int MOST_SHIFTS = 64;
  private static final int MOST_DIMENSIONS = 16;
  private static final int LAST_COUNTED_EFFORT = 2;

  /**
   * The work at effort 0: four shifts of m = 4 and r = 4 in the plane, and less past a thousand
   * sites.
   */
  private static final double FIRST_WORK = LEAST_SHIFTS * TableSize.work(4, 4, 2);

  private final BackendOptions options;

  AroraBackend(BackendOptions options) {
    this.options = options;
  }

  @Override
  public String name() {
    return "arora";
  }

  @Override
  public int[] tour(TourRequest request) {
    Job job = request.job();
    Backends.requirePoints(job.metric(), name());
    int n = job.metric().size();
    int dimension = job.metric().dimension();
    if (dimension > MOST_DIMENSIONS) {
      throw new InputException(
          "the backend arora takes at most "
              + MOST_DIMENSIONS
              + " dimensions; pass --backend ptas");
    }
    List<Setting> all =
        LADDER.stream()
            .map(
                s ->
                    new Setting(
                        options.get("portals", s.portals()),
                        options.get("crossings", s.crossings())))
            .distinct()
            .sorted(Comparator.comparingDouble(s -> work(s, dimension)))
            .toList();
    List<Setting> ladder =
        all.stream().filter(s -> TableSize.fits(n, s.portals(), s.crossings(), dimension)).toList();
    if (ladder.isEmpty()) {
      throw refusal(all.get(0), n, dimension);
    }
    // Under a deadline the first tour should come soon.
    double budget =
        FIRST_WORK
            * Math.pow(8, job.effort() - (job.execution().isTimed() ? 1 : 0))
            * Math.min(1, 1000.0 / n);
    int rung =
        Math.max(
            0,
            (int) ladder.stream().filter(s -> LEAST_SHIFTS * work(s, dimension) <= budget).count()
                - 1);
    job.trace().exhausted =
        (options.pins("shifts") && rung == ladder.size() - 1)
            || (job.effort() >= LAST_COUNTED_EFFORT && !job.execution().isTimed());
    for (Setting setting : ladder.subList(rung, Math.min(ladder.size(), rung + 3))) {
      int shifts =
          options.get(
              "shifts",
              (int)
                  Math.max(
                      job.effort() + 2,
                      Math.min(
                          Math.min(MOST_SHIFTS, LEAST_SHIFTS << Math.min(8, 2 * job.effort())),
                          budget / work(setting, dimension))));
      Optional<LightTour> best = run(job, setting, shifts);
      if (best.isPresent()) {
        return best.get().order();
      }
      if (job.execution().shouldStop()) {
        throw new NoTourException(
            "the run was stopped before one shift had finished; allow more time, or lower -m or"
                + " -r");
      }
    }
    throw new NoTourException(
        "no light tour exists for m = "
            + ladder.get(rung).portals()
            + " and r = "
            + ladder.get(rung).crossings()
            + " under the shifts tried; raise -m, -r or --shifts");
  }

  private static double work(Setting setting, int dimension) {
    return TableSize.work(setting.portals(), setting.crossings(), dimension);
  }

  private static Optional<LightTour> run(Job job, Setting setting, int shifts) {
    Metric metric = job.metric();
    boolean draws = job.session().draws() && metric.dimension() == 2;
    List<LightTour> tours =
        job
            .execution()
            .map(
                shifts,
                shift ->
                    job.execution().shouldStop()
                        ? Optional.<LightTour>empty()
                        : LightTour.find(
                            metric,
                            setting.portals(),
                            setting.crossings(),
                            Seeds.derive(job.seed(), shift),
                            draws,
                            job.session().tally(),
                            job.execution()))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    Optional<LightTour> best = tours.stream().min(Comparator.comparingDouble(LightTour::length));
    Trace trace = job.trace();
    if (best.isPresent()
        && trace.shiftLengths.stream().allMatch(length -> best.get().length() < length)) {
      trace.portalLength = best.get().portalLength();
      trace.drawing = best.get().drawing();
      trace.parameters.put("portals", setting.portals());
      trace.parameters.put("crossings", setting.crossings());
      trace.parameters.put("shifts", shifts);
    }
    tours.forEach(tour -> trace.shiftLengths.add(tour.length()));
    return best;
  }

  private static InputException refusal(Setting asked, int n, int dimension) {
    String advice = "pass --backend ptas";
    for (int r = 2; r <= Math.min(8, asked.crossings()); r += 2) {
      for (int m = r == 2 ? 1 : 2; m <= asked.portals(); m++) {
        if (TableSize.fits(n, m, r, dimension)
            && TableSize.states(m, r, dimension) < 50_000
            && (r <= 4 || m >= Math.min(4, asked.portals()))) {
          advice = "-m " + m + " -r " + r + " would fit";
        }
      }
    }
    double log = TableSize.log10States(asked.portals(), asked.crossings(), dimension);
    String memory =
        log < 15
            ? String.format(
                Locale.ROOT,
                " and %.3g GB",
                TableSize.bytes(n, asked.portals(), asked.crossings(), dimension) / 1e9)
            : "";
    return new InputException(
        String.format(
            Locale.ROOT,
            "m = %d and r = %d would need about 10^%.1f states in a table%s for %d sites in %d"
                + " dimensions; %s",
            asked.portals(),
            asked.crossings(),
            log,
            memory,
            n,
            dimension,
            advice));
  }
}
