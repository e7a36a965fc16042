package patrol.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import patrol.geometry.RandomSites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.dp.edgeportal.BeamSettings;
import patrol.ptas.dp.edgeportal.ShiftRound;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.RandomShift;
import patrol.ptas.search.linkernighan.AnnealedKicks;
import patrol.ptas.search.linkernighan.FirstTour;
import patrol.ptas.search.linkernighan.KickBudget;
import patrol.ptas.search.linkernighan.Patching;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Windows;

/** The capped join and the local search, on 1,000 uniform sites and one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class HotLoops {
  private static final int SITES = 1000;
  private final Metric metric = RandomSites.UNIFORM.generate(SITES, 2, 1).metric();
  private final Candidates candidates;
  private final CreditedTour guide;

  public HotLoops() {
    SiteAnalysis analysis = new SiteAnalysis(metric, Execution.SERIAL);
    analysis.ascendTo(1, Execution.SERIAL);
    candidates = Candidates.of(analysis, 8, Execution.SERIAL);
    int[] order = FirstTour.of(metric, candidates, new int[SITES], Execution.SERIAL);
    guide = new CreditedTour(order, metric.length(order), 0);
  }

  /** One shift over the candidate edges, with a cap of 300. */
  @Benchmark
  public double cappedJoins() {
    ShiftRound round =
        new ShiftRound(
            new RandomShift(metric, true, new SplittableRandom(1)),
            BeamSettings.polishing(300, 0),
            new DpStatistics(),
            null);
    return Windows.WITHOUT_REPAIR
        .improve(
            metric,
            candidates,
            guide,
            new int[SITES],
            (window, index) -> round.improve(window, Execution.SERIAL),
            Execution.SERIAL)
        .length();
  }

  /** A thousand kicks, each with its descent. */
  @Benchmark
  public double kicks() {
    return new Windows(Patching::join)
        .improve(
            metric,
            candidates,
            guide,
            new int[SITES],
            (window, index) ->
                AnnealedKicks.run(window, KickBudget.counted(1000, Execution.SERIAL), 1),
            Execution.SERIAL)
        .length();
  }
}
