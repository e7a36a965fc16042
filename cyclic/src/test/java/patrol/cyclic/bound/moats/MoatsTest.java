package patrol.cyclic.bound.moats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.geometry.Sites;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;

class MoatsTest {
  private static Moats moats(double[] penalty, double... positions) {
    Proximity proximity = new Proximity(Sites.of(1, positions).metric(), Execution.SERIAL);
    return new Moats(proximity.spanningTree(penalty, Execution.SERIAL), penalty);
  }

  @ParameterizedTest
  @CsvSource({"1.9,4", "2.1,2", "199,2", "201,1"})
  void farPairsAreClosedUntilTheirMoatsAreCheaper(double latency, int robots) {
    assertThat(moats(new double[4], 0, 1, 100, 101).robots(latency)).isEqualTo(robots);
  }

  /**
   * These penalties put every moat on one side of its site, and leave the sites none of their own.
   */
  @ParameterizedTest
  @CsvSource({"1.9,6", "2.1,3", "4.1,2", "10.1,1"})
  void onALineTheCountIsExactEvenWithoutMoatsAroundSites(double latency, int robots) {
    assertThat(
            moats(new double[] {0, 1.001, 2.002, 3.003, 4.004, 5.005}, 0, 1, 2, 3, 4, 5)
                .robots(latency))
        .isEqualTo(robots);
  }

  /** The middle site's moat is negative under these penalties, and the count is still true. */
  @Test
  void aSiteMayHaveANegativeMoat() {
    Moats moats = moats(new double[] {0, 1.5, 0}, 0, 1, 2);
    assertThat(moats.greatestInfeasible(1, 4, 1e-6)).isBetween(3.99, 4.0);
  }
}
