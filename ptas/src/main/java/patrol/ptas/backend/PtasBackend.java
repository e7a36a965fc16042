package patrol.ptas.backend;

import java.util.Map;
import java.util.TreeMap;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.dp.Drawing;
import patrol.ptas.dp.Placement;
import patrol.ptas.edge.Population;
import patrol.ptas.edge.ShiftRound;
import patrol.ptas.guide.Annealing;
import patrol.ptas.job.Job;
import patrol.ptas.job.Trace;

/**
 * The default backend. Lin-Kernighan makes a guide; the DP improves it over the candidate edges
 * under several shifts; then the DP merges it with kicked copies of itself.
 */
final class PtasBackend implements TspBackend {
  private static final int STATES = 100;
  private static final int WINDOW = 1000;

  /** The guide's part of the kicks, and the most that it gets for each site. */
  private static final double GUIDE_SHARE = 0.25;

  private static final double MOST_GUIDE_KICKS = 0.1;
  private final BackendOptions options;

  PtasBackend(BackendOptions options) {
    this.options = options;
  }

  @Override
  public String name() {
    return "ptas";
  }

  @Override
  public int[] tour(TourRequest request) {
    Job job = request.job();
    Backends.requirePoints(job.metric(), name());
    Guide guide = new Guide(job, options);
    Execution execution = job.execution();
    Trace trace = job.trace();
    double kicks = guide.countedKicks();
    double guideKicks = Math.min(MOST_GUIDE_KICKS, GUIDE_SHARE * kicks);
    guide.search(guideKicks, Annealing::run, execution.share(0.6));
    if (Double.isNaN(trace.guideLength)) {
      trace.guideLength = guide.tour().length();
    }
    shift(
        job,
        guide,
        guide.isByClock() && !options.pins("shifts") ? execution.share(0.05) : execution);
    Guide.Search merging =
        (window, budget, seed) ->
            new Population(window, options.get("states", STATES), job.session().tally(), budget)
                .run(seed);
    if (guide.isByClock()) {
      guide.fill(merging, execution);
    } else if (kicks > 0) {
      guide.search(kicks - guideKicks, merging, execution);
    }
    trace.dpGain += guide.tour().dpGain();
    trace.exhausted = options.pins("kicks") && options.pins("shifts");
    return guide.tour().order();
  }

  private void shift(Job job, Guide guide, Execution execution) {
    int growth = Math.min(4, job.effort());
    int shifts = options.get("shifts", 1 << growth);
    int states = options.get("states", STATES << growth);
    int window = options.get("window", WINDOW);
    job.trace()
        .parameters
        .putAll(new TreeMap<>(Map.of("shifts", shifts, "states", states, "window", window)));
    for (int round = 0; round < shifts && !execution.shouldStop(); round++) {
      Placement placement = new Placement(job.metric(), true, Seeds.random(job.seed(), ~round));
      job.trace().drawing =
          job.session().draws() && placement.dimension() == 2 ? new Drawing(placement) : null;
      guide.accept(
          new ShiftRound(placement, round, states, job.session().tally(), job.trace().drawing)
              .run(job.metric(), guide.candidates, guide.tour(), window, execution));
    }
  }
}
