package patrol.ptas.dp.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.ptas.dp.table.RandomShift;

class NestedGridsTest {
  /** Four clusters in a row, each a thousand times smaller than the gaps. */
  @Test
  void clustersAreSinglePointsUntilTheGapsAreSettledAndThenStayTogether() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] points = new double[200][];
    Arrays.setAll(
        points,
        site -> new double[] {1000 * (site % 4) + random.nextDouble(), random.nextDouble()});
    Metric metric = Sites.of(points).metric();
    NestedGrids grids = new NestedGrids(metric, new RandomShift(metric, true, random));
    int[] four = grids.representatives(4);
    assertThat(Arrays.stream(four).map(site -> site % 4).toArray())
        .containsExactlyInAnyOrder(0, 1, 2, 3);
    int[] coarse = {2, 0, 3, 1};
    int[] tour =
        Indices.pick(grids.representatives(200), grids.expand(grids.expand(coarse, 30), 200));
    assertThat(Indices.isPermutation(tour, 200)).isTrue();
    for (int at = 0; at < 200; at++) {
      assertThat(tour[at] % 4).isEqualTo(four[coarse[at / 50]] % 4);
    }
  }
}
