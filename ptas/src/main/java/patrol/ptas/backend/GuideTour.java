package patrol.ptas.backend;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.search.linkernighan.FirstTour;
import patrol.ptas.search.linkernighan.KickBudget;
import patrol.ptas.search.linkernighan.Patching;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.LongEdges;
import patrol.ptas.window.RandomBisection;
import patrol.ptas.window.Window;
import patrol.ptas.window.Windows;

/**
 * The tour from local search that {@code local} improves and that guides the DP of {@code ptas},
 * and the rounds in which they search its windows.
 */
final class GuideTour {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** A move rewrites part of an array, so on more sites the tour is searched in windows. */
  private static final int MOST_FOR_ONE_WINDOW = 20_000;

  /** On more sites even the first local optimum is built in parts. */
  private static final int MOST_FOR_ONE_DESCENT = 50_000;

  /** The sites of a window. Larger ones have fewer seams, and slower moves. */
  private static final int WINDOW = 8000;

  /**
   * The candidate edges of a site. Five are a quarter faster, but can stall on clusters: see
   * docs/tuning.md.
   */
  private static final int CANDIDATES = 8;

  /** The rounds of new windows at most. Each moves the seams, and costs a pass over the tour. */
  private static final int MOST_ROUNDS = 10;

  /** The kicks for each site in a first call on a small set. They trade time against length. */
  private static final double MOST_KICKS = 2;

  /** The kicks for each site in a first call on the largest sets. */
  private static final double LEAST_KICKS = 0.2;

  /** The share of the usual kicks in a brief call, which costs about 0.3% in length. */
  private static final double BRIEF_SHARE = 0.15;

  /** With this much time for each site, a second ascent of the penalties pays for itself. */
  private static final double SECONDS_FOR_SECOND_ASCENT = 5e-4;

  /** The kicks for each site fall as 1/√n, and are one at this size. */
  private static final double SITES_AT_ONE_KICK = 5000;

  /** The excess halves with about four times the kicks, so a smaller step would not show. */
  private static final int KICK_GROWTH = 4;

  /** By then a call takes minutes, and only a time limit should ask for more. */
  private static final int MOST_GROWTH = 4;

  /** A third ascent of the penalties raises the bound, but hardly changes the candidates. */
  private static final int MOST_ASCENTS = 2;

  /** Under a deadline, the most of the time for the first penalties, which the search waits for. */
  private static final double ASCENT_TIME = 0.15;

  /**
   * Under a deadline, the most of the time for a second ascent, or for the long edges. Neither is
   * the main search.
   */
  private static final double SIDE_TIME = 0.1;

  private final BackendInput input;
  private final Metric metric;
  private final BackendOptions options;
  private final int width;
  private final Candidates candidates;
  private CreditedTour tour;
  private int rounds;

  /** Searches one window within a budget. */
  interface WindowSearch {
    CreditedTour run(Window window, KickBudget budget, long seed);
  }

  GuideTour(BackendInput input, BackendOptions options) {
    this.input = input;
    this.options = options;
    metric = input.metric();
    Execution execution = input.execution();
    SiteAnalysis analysis = input.prepared().analysis(execution);
    analysis.ascendTo(Math.min(MOST_ASCENTS, 1 + input.effort()), execution.share(ASCENT_TIME));
    if (input.fillsTime() && execution.secondsLeft() > SECONDS_FOR_SECOND_ASCENT * metric.size()) {
      analysis.ascendTo(MOST_ASCENTS, execution.share(SIDE_TIME));
    }
    width =
        options.get(Parameter.CANDIDATES, CANDIDATES + (input.fillsTime() ? 0 : input.effort()));
    candidates = input.prepared().candidates(width, execution);
    int[] start =
        input.start().length > 0
            ? input.start()
            : FirstTour.of(
                metric,
                candidates,
                RandomBisection.label(
                    metric,
                    metric.size() <= MOST_FOR_ONE_DESCENT ? 1 : parts(),
                    Seeds.random(input.seed(), Long.MIN_VALUE)),
                execution);
    tour = CreditedTour.of(metric, start);
  }

  CreditedTour tour() {
    return tour;
  }

  boolean isByClock() {
    return input.fillsTime() && !options.pins(Parameter.KICKS);
  }

  /** Returns the kicks for each site that a counted run makes. Large instances get fewer. */
  double countedKicks() {
    return kicksPerHundred() / 100.0;
  }

  private int kicksPerHundred() {
    double atFirst =
        Math.max(LEAST_KICKS, Math.min(MOST_KICKS, Math.sqrt(SITES_AT_ONE_KICK / metric.size())));
    double share = input.pace() == BackendInput.Pace.BRIEF ? BRIEF_SHARE : 1;
    return options.get(
        Parameter.KICKS, (int) (100 * share * atFirst * Math.pow(KICK_GROWTH, growth())));
  }

  /** Returns how often the parameters that are not pinned have grown. */
  int growth() {
    return Math.min(MOST_GROWTH, input.effort());
  }

  /** Returns the parameters in force, in a map that the caller may add to. */
  Map<String, Integer> parameters() {
    Map<String, Integer> parameters = new LinkedHashMap<>();
    parameters.put(Parameter.CANDIDATES.key(), width);
    if (!isByClock()) {
      parameters.put(Parameter.KICKS.key(), kicksPerHundred());
    }
    return parameters;
  }

  /** Makes a number of kicks for each site. */
  void search(double kicksPerSite, WindowSearch search, Execution execution) {
    int count = roundsFor(kicksPerSite);
    for (int round = 0; round < count && !execution.shouldStop(); round++) {
      BiFunction<Window, Long, CreditedTour> counted =
          (window, seed) ->
              search.run(
                  window,
                  KickBudget.counted(kicksPerSite / count * window.size(), execution),
                  seed);
      round(this::bisected, counted, execution);
      if (parts() > 1) {
        round(this::longEdges, counted, execution);
      }
    }
  }

  /** Searches until the deadline. */
  void fill(WindowSearch search, Execution execution) {
    int parts = parts();
    int threads = execution.threads();
    for (int left = roundsFor(KickBudget.timed(execution).kicks() / metric.size());
        left > 0 && !execution.shouldStop();
        left--) {
      Execution ofLongEdges = execution.share(SIDE_TIME / left);
      if (parts > 1) {
        round(
            this::longEdges,
            (window, seed) -> search.run(window, KickBudget.timed(ofLongEdges), seed),
            execution);
      }
      Execution slot = execution.share(1.0 / left);
      int lanes = Math.min(parts, threads);
      AtomicInteger waiting = new AtomicInteger(parts);
      round(
          this::bisected,
          (window, seed) -> {
            int turns = (waiting.getAndDecrement() + lanes - 1) / lanes;
            return search.run(
                window,
                KickBudget.timed((parts < threads ? slot : slot.serial()).share(1.0 / turns)),
                seed);
          },
          execution);
    }
  }

  private int parts() {
    return metric.size() <= MOST_FOR_ONE_WINDOW
        ? 1
        : 4 * (int) Math.ceil(metric.size() / (4.0 * WINDOW));
  }

  private int roundsFor(double kicksPerSite) {
    return parts() == 1
        ? 1
        : (int) Math.max(1, Math.min(MOST_ROUNDS, Math.ceil(2 * Math.sqrt(kicksPerSite))));
  }

  private int[] bisected(long seed) {
    return RandomBisection.label(metric, parts(), new SplittableRandom(seed));
  }

  private int[] longEdges(long seed) {
    return LongEdges.label(
        metric, candidates, tour.order(), new SplittableRandom(seed).nextInt(WINDOW / 2, WINDOW));
  }

  private void round(
      LongFunction<int[]> labels,
      BiFunction<Window, Long, CreditedTour> search,
      Execution execution) {
    long seed = Seeds.derive(input.seed(), rounds++);
    improve(
        labels.apply(seed),
        (window, index) -> search.apply(window, Seeds.derive(seed, index)),
        execution);
  }

  /** Runs a task on the windows of the sites with one label. */
  void improve(int[] labels, Windows.Task task, Execution execution) {
    tour = new Windows(Patching::join).improve(metric, candidates, tour, labels, task, execution);
    input.progress().accept(tour.length());
  }
}
