package patrol.ptas.bound.heldkarp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.SubsetTours;

/** The parts of the tour bounds, on sites in convex position, whose best tour is their hull. */
class TourBoundsTest {
  private static final Execution SERIAL = Execution.SERIAL;

  private static Metric onAnEllipse(int n) {
    return Sites.of(
            new Random(n)
                .doubles(n, 0, 2 * Math.PI)
                .sorted()
                .mapToObj(angle -> new double[] {2 * Math.cos(angle), Math.sin(angle)})
                .toArray(double[][]::new))
        .metric();
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 41, 42, 43, 90})
  void branchingFindsTheHullFromAPoorTourAndNeverClaimsMore(int n) {
    Metric metric = onAnEllipse(n);
    double hull = metric.length(Indices.identity(n));
    SiteAnalysis analysis = new SiteAnalysis(metric, SERIAL);
    analysis.ascendTo(1, SERIAL);
    TourBranching branching = new TourBranching(analysis);
    for (int turn = 0; turn < 2000 && !branching.isFinished(); turn++) {
      branching.run(1.02 * hull, Double.POSITIVE_INFINITY, 1, SERIAL);
      assertThat(branching.bound()).isLessThanOrEqualTo(hull);
    }
    assertThat(branching.bound()).isGreaterThan(hull * (1 - 1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 300, 3000})
  void theAscentRisesFromTheTreeTowardsTheHull(int n) {
    Metric metric = onAnEllipse(n);
    double hull = metric.length(Indices.identity(n));
    SiteAnalysis analysis = new SiteAnalysis(metric, SERIAL);
    analysis.ascendTo(2, SERIAL);
    assertThat(analysis.ascent().bound()).isBetween(0.99 * hull, hull);
  }

  @Test
  void subsetToursAreHullsToo() {
    Metric metric = onAnEllipse(10);
    SubsetTours tours = new SubsetTours(metric);
    for (int set = 1; set < 1 << 10; set++) {
      int[] members = BitSet.valueOf(new long[] {set}).stream().toArray();
      assertThat(tours.length(set)).isCloseTo(metric.length(members), within(1e-12));
      assertThat(metric.length(tours.order(set))).isCloseTo(tours.length(set), within(1e-12));
    }
  }

  @Test
  void onlyARoundingErrorIsLevelled() {
    assertThat(Gap.levelled(1 + 1e-12, 1)).isEqualTo(1);
    assertThat(Gap.levelled(1.001, 1)).isEqualTo(1.001);
  }
}
