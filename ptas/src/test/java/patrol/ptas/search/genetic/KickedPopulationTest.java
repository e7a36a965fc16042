package patrol.ptas.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patrol.geometry.RandomSites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.dp.edgeportal.TourMerger;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.search.linkernighan.FirstTour;
import patrol.ptas.search.linkernighan.KickBudget;
import patrol.ptas.search.linkernighan.Patching;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;
import patrol.ptas.window.Windows;

/** The merging of tours, and the gain that the DP is credited with, before anything caps it. */
class KickedPopulationTest {
  private static final Execution SERIAL = Execution.SERIAL;
  private static final Metric METRIC = RandomSites.UNIFORM.generate(600, 2, 5).metric();
  private static final Candidates CANDIDATES =
      Candidates.of(new SiteAnalysis(METRIC, SERIAL), 6, SERIAL);

  private static Window wholeWindow() {
    int[] start = FirstTour.of(METRIC, CANDIDATES, new int[METRIC.size()], SERIAL);
    List<Window> seen = new ArrayList<>();
    new Windows(Patching::join)
        .improve(
            METRIC,
            CANDIDATES,
            new CreditedTour(start, METRIC.length(start), 0),
            new int[METRIC.size()],
            (window, index) -> {
              seen.add(window);
              return new CreditedTour(window.start(), 0, 0);
            },
            SERIAL);
    return seen.get(0);
  }

  @Test
  void whatTheKicksFoundIsNotCreditedToTheDp() {
    Window window = wholeWindow();
    CreditedTour result =
        new KickedPopulation(
                window,
                new TourMerger(window, 100, new DpStatistics()),
                KickBudget.counted(1500, SERIAL))
            .run(window.start(), 1);
    double gain = window.length(window.start()) - window.length(result.order());
    assertThat(result.dpGain()).isStrictlyBetween(0.0, 0.5 * gain);
  }

  @Test
  void aDpThatNeverRanIsCreditedWithNothing() {
    Window window = wholeWindow();
    DpStatistics statistics = new DpStatistics();
    CreditedTour result =
        new KickedPopulation(
                window, new TourMerger(window, 100, statistics), KickBudget.counted(0, SERIAL))
            .run(window.start(), 1);
    assertThat(statistics.runs()).isZero();
    assertThat(result.dpGain()).isZero();
  }

  /**
   * Two tours each spoil a different place of a good one, and the merger takes the best of both.
   */
  @Test
  void theMergerCombinesIndependentGainsAndReportsThem() {
    Window window = wholeWindow();
    int[] good = window.start();
    List<CreditedTour> spoiled =
        IntStream.of(100, 400)
            .mapToObj(at -> IntArrays.reverse(good.clone(), at, at + 5))
            .map(order -> new CreditedTour(order, window.length(order), 0))
            .toList();
    CreditedTour merged =
        new TourMerger(window, 100, new DpStatistics())
            .merge(spoiled.get(0), spoiled.get(1), new SplittableRandom(1), SERIAL);
    assertThat(window.length(merged.order())).isCloseTo(window.length(good), within(1e-9));
    assertThat(merged.dpGain())
        .isPositive()
        .isCloseTo(
            Math.min(spoiled.get(0).length(), spoiled.get(1).length()) - window.length(good),
            within(1e-9));
  }
}
