package patrol.ptas.backend;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.backend.spi.Provenance;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.dp.edgeportal.BeamSettings;
import patrol.ptas.dp.edgeportal.ShiftRound;
import patrol.ptas.dp.edgeportal.TourMerger;
import patrol.ptas.dp.table.Drawing;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.search.genetic.GeneticSearch;
import patrol.ptas.search.genetic.KickedPopulation;
import patrol.ptas.search.linkernighan.AnnealedKicks;

/**
 * The default backend. Lin-Kernighan makes a guide; the DP improves it over the candidate edges
 * under several shifts; then the DP merges it with kicked copies of itself or, given time, with
 * those of a genetic search.
 */
final class PtasBackend {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /**
   * The first cap on a table. In the sweep of docs/tuning.md it did as well as 400, and better than
   * 20.
   */
  private static final int STATES = 100;

  /**
   * The most sites in a cell that is solved in one piece. Larger cells have fewer borders, and fill
   * a capped table sooner.
   */
  private static final int WINDOW = 1000;

  /**
   * The share of the kicks that go into the guide tour. The rest make the tours that the DP merges.
   */
  private static final double GUIDE_SHARE = 0.25;

  /** The guide tour's kicks for each site at most, as later ones gain more with merging. */
  private static final double MOST_GUIDE_KICKS = 0.1;

  /** Under a deadline, the most of the time for the guide, so that the DP always gets a turn. */
  private static final double GUIDE_TIME = 0.6;

  /**
   * Under a deadline, the most of the time for shifts that are not pinned, as merging gains more.
   */
  private static final double SHIFT_TIME = 0.05;

  private final BackendOptions options;

  PtasBackend(BackendOptions options) {
    this.options = options;
  }

  BackendOutput run(BackendInput input) {
    GuideTour guide = new GuideTour(input, options);
    Execution execution = input.execution();
    double kicks = guide.countedKicks();
    double guideKicks = Math.min(MOST_GUIDE_KICKS, GUIDE_SHARE * kicks);
    guide.search(guideKicks, AnnealedKicks::run, execution.share(GUIDE_TIME));
    double guideLength = guide.tour().length();
    Map<String, Integer> parameters = guide.parameters();
    Drawing drawing =
        shift(
            input,
            guide,
            parameters,
            guide.isByClock() && !options.pins(Parameter.SHIFTS)
                ? execution.share(SHIFT_TIME)
                : execution);
    double ownGain = guide.tour().dpGain();
    int cap = options.get(Parameter.STATES, STATES);
    GuideTour.WindowSearch merging =
        (window, budget, seed) -> {
          TourMerger merger = new TourMerger(window, cap, input.statistics());
          return budget.byClock() && GeneticSearch.suits(window, budget.execution())
              ? new GeneticSearch(window, merger, budget.execution()).run(seed)
              : new KickedPopulation(window, merger, budget).run(window.start(), seed);
        };
    if (guide.isByClock()) {
      guide.fill(merging, execution);
    } else if (kicks > 0) {
      guide.search(kicks - guideKicks, merging, execution);
    }
    return BackendOutput.of(
        input,
        guide.tour().order(),
        options.pins(Parameter.KICKS) && options.pins(Parameter.SHIFTS),
        new Provenance(
            TourMethod.GUIDED_DP,
            parameters,
            OptionalDouble.of(guideLength),
            guide.tour().dpGain(),
            ownGain,
            Optional.empty(),
            List.of(),
            drawing));
  }

  /** Runs the DP under each shift, adds its parameters, and returns the last one's drawing. */
  private @Nullable Drawing shift(
      BackendInput input, GuideTour guide, Map<String, Integer> parameters, Execution execution) {
    int shifts = options.get(Parameter.SHIFTS, 1 << guide.growth());
    int states = options.get(Parameter.STATES, STATES << guide.growth());
    int window = options.get(Parameter.WINDOW, WINDOW);
    parameters.put(Parameter.SHIFTS.key(), shifts);
    parameters.put(Parameter.STATES.key(), states);
    parameters.put(Parameter.WINDOW.key(), window);
    Drawing drawing = null;
    for (int round = 0; round < shifts && !execution.shouldStop(); round++) {
      RandomShift placement =
          new RandomShift(input.metric(), true, Seeds.random(input.seed(), ~round));
      drawing = input.draws() && placement.dimension() == 2 ? new Drawing(placement) : null;
      ShiftRound dp =
          new ShiftRound(
              placement, BeamSettings.polishing(states, round), input.statistics(), drawing);
      int n = input.metric().size();
      guide.improve(
          dp.cells(Indices.identity(n), n, window),
          (cell, index) -> dp.improve(cell, execution),
          execution);
    }
    return drawing;
  }
}
