package patrol.cyclic.bound.anyschedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.RandomSites;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;

class ZonesTest {
  private static Zones zones(Proximity proximity, double[] penalty) {
    return new Zones(proximity.spanningTree(penalty, Execution.SERIAL), penalty);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1, 4})
  void theSlopeIsTheDerivativeOfTheShare(double latency) {
    Proximity proximity =
        new Proximity(RandomSites.UNIFORM.generate(30, 2, 1).metric(), Execution.SERIAL);
    double[] penalty = new Random(1).doubles(30, 0, 0.1).toArray();
    double[] gradient = new double[30];
    double totalRobots = zones(proximity, penalty).gradient(latency, gradient);
    assertThat(Arrays.stream(gradient).map(Math::abs).sum()).isGreaterThan(1);
    for (int site = 0; site < 30; site++) {
      double[] moved = penalty.clone();
      moved[site] += 1e-7;
      assertThat((zones(proximity, moved).totalRobots(latency) - totalRobots) / 1e-7 * latency)
          .isCloseTo(gradient[site], within(1e-4));
    }
  }
}
