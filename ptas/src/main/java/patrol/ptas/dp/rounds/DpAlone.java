package patrol.ptas.dp.rounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.backend.spi.Provenance;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.dp.table.Drawing;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;

/**
 * One call of the backend {@code dp}: rounds under new shifts until the tour is within ε of the
 * Held-Karp bound. When a round gains next to nothing, the cap and the candidates grow, and now and
 * then the tour is merged with one from an independent dissection. A round takes about linear time.
 */
public final class DpAlone {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** The first cap on a table: the least with which a round gains about as much as with any. */
  private static final int STATES = 60;

  /** The first number of candidate edges. More crowd so small a table. */
  private static final int CANDIDATES = 4;

  /**
   * The most sites in a cell that is solved in one piece. Larger ones need a higher cap to gain.
   */
  private static final int WINDOW = 300;

  /**
   * Each stall multiplies the cap by this. More escapes sooner, and makes every later round dearer.
   */
  private static final double CAP_GROWTH = 1.4;

  /** The cap grows this often at most. A round then takes as long as thirty first ones. */
  private static final int MOST_GROWTH = 10;

  /** After each this many stalls, a site gets one more candidate edge. */
  private static final int STALLS_PER_CANDIDATE = 3;

  /**
   * After each this many stalls the tour is merged with an independent one, which costs several
   * rounds.
   */
  private static final int STALLS_PER_DESCENT = 4;

  /** A round has stalled if it takes off less than this share of the excess over the bound. */
  private static final double LEAST_GAIN = 0.02;

  /** After these, a second tour is within a few percent, and has parts that the first lacks. */
  private static final int INDEPENDENT_ROUNDS = 6;

  /** The stalls that end a counted call. */
  private static final int STALLS_PER_CALL = 4;

  /** Aims a little below ε, as a schedule's bound is a little below that of its tour. */
  private static final double MARGIN = 0.9;

  /** Until the rounds first stall, the windows around long edges hold this share of the sites. */
  private static final double FIRST_COARSE_SHARE = 0.25;

  /** After a stall, when shifts gain little, they hold this share. */
  private static final double COARSE_SHARE = 0.75;

  /** Sites times states that take one unit of the solver's work. */
  private static final double STATES_PER_UNIT = 400;

  /** Under a deadline, the most of the time for the penalties. */
  private static final double ASCENT_TIME = 0.15;

  private final BackendInput input;
  private final Map<Parameter, Integer> pinned;
  private final Metric metric;
  private final Execution execution;
  private final SplittableRandom random;
  private final List<Double> lengths = new ArrayList<>();
  private int growth;
  private double work;

  public DpAlone(BackendInput input, Map<Parameter, Integer> pinned) {
    this.input = input;
    this.pinned = pinned;
    metric = input.metric();
    execution = input.execution();
    random = new SplittableRandom(input.seed());
  }

  private int cap(int grown) {
    return pinned.getOrDefault(
        Parameter.STATES, (int) (STATES * Math.pow(CAP_GROWTH, Math.min(MOST_GROWTH, grown))));
  }

  /**
   * Returns the cap on the largest tables, which are those of merges. A pinned one holds for all.
   */
  private int mostStates(int grown) {
    return pinned.getOrDefault(Parameter.STATES, Rounds.MERGING_CAP * cap(grown));
  }

  private int width(int grown) {
    return pinned.getOrDefault(
        Parameter.CANDIDATES,
        CANDIDATES
            + (Math.min(MOST_GROWTH, grown) + STALLS_PER_CANDIDATE - 1) / STALLS_PER_CANDIDATE);
  }

  private int window(int grown) {
    return pinned.getOrDefault(Parameter.WINDOW, grown == 0 ? WINDOW : 2 * WINDOW);
  }

  private Rounds rounds(Metric on, Candidates candidates, int grown) {
    return new Rounds(
        on,
        candidates,
        cap(grown),
        mostStates(grown),
        window(grown),
        input.statistics(),
        execution);
  }

  public BackendOutput run() {
    SiteAnalysis analysis = input.prepared().analysis(execution);
    analysis.ascendTo(1, execution.share(ASCENT_TIME));
    double bound = analysis.ascent().bound();
    double enough =
        bound
            * (1
                + Math.max(
                    Gap.NEGLIGIBLE,
                    input.fillsTime() ? 0 : Math.scalb(MARGIN * input.eps(), -input.effort())));
    CreditedTour tour =
        CreditedTour.of(metric, input.previous().length > 0 ? input.previous() : descend());
    lengths.add(tour.length());
    int firstGrowth = input.previous().length > 0 ? STALLS_PER_CALL * input.effort() / 2 : 0;
    int stalls = 0;
    Drawing drawing = null;
    do {
      growth = firstGrowth + stalls;
      Rounds rounds = rounds(metric, input.prepared().candidates(width(growth), execution), growth);
      RandomShift randomShift = new RandomShift(metric, true, random);
      drawing = input.draws() && randomShift.dimension() == 2 ? new Drawing(randomShift) : null;
      double before = tour.length();
      tour = rounds.shift(tour, lengths.size() - 1, randomShift, drawing);
      double share = growth == 0 ? FIRST_COARSE_SHARE : COARSE_SHARE;
      tour = rounds.coarse(tour, share, random.nextLong());
      work += rounds.work(share);
      if (before - tour.length() <= LEAST_GAIN * (before - bound)
          && ++stalls % STALLS_PER_DESCENT == 0
          && goesOn(tour, enough, stalls - 1)) {
        tour = rounds.merge(tour, independent(), random);
      }
      lengths.add(tour.length());
      input.progress().accept(tour.length());
    } while (goesOn(tour, enough, stalls));
    return output(tour, drawing);
  }

  private boolean goesOn(CreditedTour tour, double enough, int stalls) {
    Integer shifts = pinned.get(Parameter.SHIFTS);
    return !execution.shouldStop()
        && (shifts != null
            ? lengths.size() <= shifts
            : tour.length() > enough && (input.fillsTime() || stalls < STALLS_PER_CALL));
  }

  private int[] descend() {
    CoarseToFine descent =
        new CoarseToFine(
            grid -> rounds(grid.metric(), Candidates.of(grid, width(0), execution), 0), execution);
    int[] order = descent.run(metric, random);
    work += descent.work();
    return order;
  }

  /**
   * Returns a tour that owes nothing to the one in hand, and is good enough to have parts to offer.
   */
  private CreditedTour independent() {
    CreditedTour tour = CreditedTour.of(metric, descend());
    Rounds rounds = rounds(metric, input.prepared().candidates(width(growth), execution), 1);
    for (int round = 0; round < INDEPENDENT_ROUNDS && !execution.shouldStop(); round++) {
      tour =
          rounds.coarse(
              rounds.shift(tour, round, new RandomShift(metric, true, random), null),
              FIRST_COARSE_SHARE,
              random.nextLong());
      work += rounds.work(FIRST_COARSE_SHARE);
    }
    return tour;
  }

  private BackendOutput output(CreditedTour tour, @Nullable Drawing drawing) {
    Map<String, Integer> parameters = new LinkedHashMap<>();
    parameters.put(Parameter.SHIFTS.key(), lengths.size() - 1);
    parameters.put(Parameter.STATES.key(), mostStates(growth));
    parameters.put(Parameter.CANDIDATES.key(), width(growth));
    parameters.put(Parameter.WINDOW.key(), window(growth));
    return new BackendOutput(
        tour.order(),
        pinned.containsKey(Parameter.SHIFTS),
        work / STATES_PER_UNIT,
        Provenance.ofRounds(parameters, lengths, drawing));
  }
}
