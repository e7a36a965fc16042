package patrol.cyclic.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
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
    assertThat(moats(new double[4], 0, 1, 100, 101).robots(latency, new BitSet()))
        .isEqualTo(robots);
  }

  /** The middle site's moat is negative under these penalties, and the count is still true. */
  @Test
  void aSiteMayHaveANegativeMoat() {
    Moats moats = moats(new double[] {0, 1.5, 0}, 0, 1, 2);
    assertThat(moats.bound(1, 4)).isBetween(3.99, 4.0);
  }
}
