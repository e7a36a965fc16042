package patrol.geometry.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.Sites;

class MetricTest {
  /** Along the equator an arc is its difference in longitude. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 2, 90, 168, 169, 179.9, 179.999_999_9, 180})
  void arcsAreExactToAMicrometre(double degrees) {
    Sites sites = Sites.of(new double[][] {{-40, 0}, {degrees - 40, 0}}).asGeographic();
    assertThat(sites.distance(0, 1))
        .isCloseTo(Math.toRadians(degrees) * Rule.EARTH_METRES, within(1e-6));
  }

  @Test
  void roundedDistancesDoNotClaimTheTriangleInequality() {
    Metric rounded = Metric.ofPoints(1, new double[] {0, 0.4, 0.8}, Rule.TSPLIB_NEAREST);
    assertThat(rounded.distance(0, 2))
        .isGreaterThan(rounded.distance(0, 1) + rounded.distance(1, 2));
    assertThat(rounded.subset(new int[] {0, 1, 2}).meets(Assumption.TRIANGLE_INEQUALITY)).isFalse();
    assertThat(Sites.of(1, new double[] {0, 0.4}).metric().meets(Assumption.TRIANGLE_INEQUALITY))
        .isTrue();
  }
}
