package patrol.ptas.dp.edgeportal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import patrol.geometry.metric.Metric;
import patrol.geometry.testing.SubsetOracle;
import patrol.geometry.testing.TestSites;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Windows;

class ShiftRoundProperties {
  @Provide
  Arbitrary<TestSites> small() {
    return TestSites.between(4, 9);
  }

  @Property(tries = 100, seed = "8")
  void theUncappedDpOnTheCompleteGraphFindsTheBestTourFromAnyGuide(
      @ForAll("small") TestSites set, @ForAll long seed) {
    Metric metric = set.sites().metric();
    int n = metric.size();
    int[] guide = IntArrays.shuffle(Indices.identity(n), new Random(seed));
    ShiftRound round =
        new ShiftRound(
            new RandomShift(metric, true, new SplittableRandom(seed)),
            BeamSettings.polishing(Integer.MAX_VALUE, 0),
            new DpStatistics(),
            null);

    CreditedTour result =
        Windows.WITHOUT_REPAIR.improve(
            metric,
            Candidates.of(new SiteAnalysis(metric, Execution.SERIAL), n - 1, Execution.SERIAL),
            new CreditedTour(guide, metric.length(guide), 0),
            new int[n],
            (window, index) -> round.improve(window, Execution.SERIAL),
            Execution.SERIAL);

    double best = SubsetOracle.latency(set.sites(), 1);
    assertThat(metric.length(result.order())).isCloseTo(best, within(1e-9 * best));
  }
}
