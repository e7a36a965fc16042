package patrol.ptas.backend;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.bound.Survey;
import patrol.ptas.guide.Candidates;
import patrol.ptas.guide.FirstTour;
import patrol.ptas.guide.Improved;
import patrol.ptas.guide.KickBudget;
import patrol.ptas.guide.LongEdges;
import patrol.ptas.guide.Slabs;
import patrol.ptas.guide.Window;
import patrol.ptas.guide.Windows;
import patrol.ptas.job.Job;

/**
 * The tour that {@code local} and {@code ptas} both work on, and the rounds in which they search
 * its windows.
 */
final class Guide {
  /**
   * A move rewrites part of an array, so larger tours are searched, and still larger ones built, in
   * windows.
   */
  private static final int MOST_FOR_ONE_WINDOW = 20_000;

  private static final int MOST_FOR_ONE_DESCENT = 150_000;
  private static final int WINDOW = 8000;
  private static final int CANDIDATES = 8;
  private static final int MOST_ROUNDS = 10;

  /** Kicks for each site at effort 0, on small and on large instances. */
  private static final double MOST_KICKS = 2;

  private static final double LEAST_KICKS = 0.2;

  /** With this much time for each site, a second climb of the penalties pays for itself. */
  private static final double SECONDS_FOR_SECOND_CLIMB = 5e-4;

  private final Job job;
  private final Metric metric;
  private final BackendOptions options;
  final Candidates candidates;
  private Improved tour;
  private int rounds;

  /** Searches one window within a budget. */
  interface Search {
    Improved run(Window window, KickBudget budget, long seed);
  }

  Guide(Job job, BackendOptions options) {
    this.job = job;
    this.options = options;
    metric = job.metric();
    Execution execution = job.execution();
    Survey survey = job.survey().get();
    survey.climbTo(Math.min(2, 1 + job.effort()), execution.share(0.15));
    if (job.fillsTime() && execution.secondsLeft() > SECONDS_FOR_SECOND_CLIMB * metric.size()) {
      survey.climbTo(2, execution.share(0.1));
    }
    int width = options.get("candidates", CANDIDATES + (job.fillsTime() ? 0 : job.effort()));
    job.trace().parameters.put("candidates", width);
    candidates = Candidates.of(survey, width, execution);
    int[] start =
        job.hint().length > 0
            ? job.hint()
            : FirstTour.of(
                metric,
                candidates,
                Slabs.label(
                    metric,
                    metric.size() <= MOST_FOR_ONE_DESCENT ? 1 : parts(),
                    Seeds.random(job.seed(), Long.MIN_VALUE)),
                execution);
    tour = new Improved(start, metric.length(start), 0);
  }

  Improved tour() {
    return tour;
  }

  void accept(Improved improved) {
    tour = improved;
    job.progress().accept(tour.length());
  }

  boolean isByClock() {
    return job.fillsTime() && !options.pins("kicks");
  }

  /** Returns the kicks for each site that a counted run makes. Large instances get fewer. */
  double countedKicks() {
    int perHundred =
        options.get(
            "kicks",
            (int)
                (100
                    * Math.max(LEAST_KICKS, Math.min(MOST_KICKS, Math.sqrt(5000.0 / metric.size())))
                    * Math.pow(4, Math.min(4, job.effort()))));
    if (!isByClock()) {
      job.trace().parameters.put("kicks", perHundred);
    }
    return perHundred / 100.0;
  }

  /** Makes a number of kicks for each site. */
  void search(double kicksPerSite, Search search, Execution execution) {
    int count = roundsFor(kicksPerSite);
    for (int round = 0; round < count && !execution.shouldStop(); round++) {
      BiFunction<Window, Long, Improved> counted =
          (window, seed) ->
              search.run(
                  window,
                  KickBudget.counted(kicksPerSite / count * window.size(), execution),
                  seed);
      round(this::slabs, counted, execution);
      if (parts() > 1) {
        round(this::longEdges, counted, execution);
      }
    }
  }

  /** Searches until the deadline. */
  void fill(Search search, Execution execution) {

    int parts = parts();
    int threads = execution.threads();
    for (int left = roundsFor(KickBudget.timed(execution).kicks() / metric.size());
        left > 0 && !execution.shouldStop();
        left--) {
      Execution ofLongEdges = execution.share(0.1 / left);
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
          this::slabs,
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

  private int[] slabs(long seed) {
    return Slabs.label(metric, parts(), new SplittableRandom(seed));
  }

  private int[] longEdges(long seed) {
    return LongEdges.label(
        metric, candidates, tour.order(), new SplittableRandom(seed).nextInt(WINDOW / 2, WINDOW));
  }

  private void round(
      LongFunction<int[]> labels, BiFunction<Window, Long, Improved> search, Execution execution) {
    long seed = Seeds.derive(job.seed(), rounds++);
    accept(
        Windows.improve(
            metric,
            candidates,
            tour,
            labels.apply(seed),
            (window, index) -> search.apply(window, Seeds.derive(seed, index)),
            execution));
  }
}
