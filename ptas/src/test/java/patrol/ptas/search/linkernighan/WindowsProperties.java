package patrol.ptas.search.linkernighan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import patrol.geometry.RandomSites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.RandomBisection;
import patrol.ptas.window.Windows;

class WindowsProperties {
  /** Kicks at a high temperature rewire the windows freely, so their results clash. */
  @Property(tries = 60, seed = "4")
  void clashingWindowsStillGiveOneTourThatIsNoLonger(
      @ForAll boolean mends,
      @ForAll long seed,
      @ForAll RandomSites kind,
      @ForAll @IntRange(min = 2, max = 30) int parts) {
    Metric metric = kind.generate(400, 2, seed).metric();
    Candidates candidates =
        Candidates.of(new SiteAnalysis(metric, Execution.SERIAL), 5, Execution.SERIAL);
    int[] start =
        FirstTour.of(
            metric,
            candidates,
            RandomBisection.label(metric, 25, new SplittableRandom(~seed)),
            Execution.SERIAL);
    CreditedTour result =
        (mends ? new Windows(Patching::join) : Windows.WITHOUT_REPAIR)
            .improve(
                metric,
                candidates,
                new CreditedTour(start, metric.length(start), 0),
                RandomBisection.label(metric, parts, new SplittableRandom(seed)),
                (window, index) -> {
                  ChainedLinKernighan search = new ChainedLinKernighan(window, window.start());
                  search.kick(30, 1, new SplittableRandom(index), Execution.SERIAL);
                  search.descend(Execution.SERIAL);
                  return new CreditedTour(search.order(), window.length(search.order()), 0);
                },
                Execution.SERIAL);
    assertThat(Indices.sorted(result.order())).isEqualTo(Indices.identity(400));
    assertThat(metric.length(result.order()))
        .isEqualTo(result.length())
        .isLessThanOrEqualTo(metric.length(start) + 1e-9);
  }
}
