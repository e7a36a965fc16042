package patrol.cyclic.weighted.laps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;

class LapAssignmentTest {
  private static Walk assigned(Weights weights, int laps, int robots, int threads) {
    int[] all = Indices.identity(weights.values().length);
    int[] baseTour = LapAssignment.baseTour(weights, all);
    int[] tour =
        Indices.pick(
            baseTour,
            Patrol.tour(
                    Sites.of(2, weights.metric().points()).subset(baseTour),
                    Options.defaults().withEps(1))
                .order());
    try (Execution execution = Execution.start(threads, Double.POSITIVE_INFINITY, () -> false)) {
      return new LapAssignment(weights, all, tour, laps, robots, execution).walk(12, 1, execution);
    }
  }

  private static Weights uniform(int sites, IntToDoubleFunction weight) {
    return new Weights(
        RandomSites.UNIFORM.generate(sites, 2, 5).metric(),
        IntStream.range(0, sites).mapToDouble(weight).toArray());
  }

  /** A tour of all the sites is about 0.72 √n long in the unit square. */
  @Test
  void lapsBeatOneTourByAThirdOnAnyThreads() {
    Weights weights = uniform(1400, site -> site % 10 == 0 ? 1 : site % 10 < 4 ? 0.5 : 0.125);
    Walk walk = assigned(weights, 8, 3, 1);
    assertThat(walk.sites()).hasSize(1400);
    assertThat(walk.latency(weights.metric(), weights.values()))
        .isLessThan(0.67 * 0.72 * Math.sqrt(1400) / 3);
    assertThat(assigned(weights, 8, 3, 2)).usingRecursiveComparison().isEqualTo(walk);
  }

  /** With few heavy sites, many laps visit no neighbour of a site that is put back. */
  @ParameterizedTest
  @CsvSource({"24,1,100", "7,4,3", "16,15,40"})
  void everySiteKeepsItsVisits(int laps, int robots, int oneHeavyIn) {
    Weights weights = uniform(300, site -> site % oneHeavyIn == 0 ? 1 : site % 2 == 0 ? 0.5 : 0.01);
    int[] visits = new int[300];
    Arrays.stream(assigned(weights, laps, robots, 1).stops()).forEach(site -> visits[site]++);
    assertThat(visits)
        .isEqualTo(
            Arrays.stream(weights.values())
                .mapToInt(weight -> (int) Math.ceil(laps * weight))
                .toArray());
  }
}
