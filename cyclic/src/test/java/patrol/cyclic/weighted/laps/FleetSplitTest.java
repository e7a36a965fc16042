package patrol.cyclic.weighted.laps;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.cyclic.weighted.WeightedFixtures;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.RandomSites;
import patrol.geometry.work.Indices;

class FleetSplitTest {
  private static final Weights MIXED =
      WeightedFixtures.mixed(RandomSites.UNIFORM.generate(600, 2, 5));
  private static final int[] ALL = Indices.identity(600);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everySiteAndRobotIsInOneSubfleetWhoseLapsAreCoprimeToItsRobots(boolean halves) {
    FleetSplit split =
        new FleetSplit(MIXED, List.of(Arrays.copyOf(ALL, 400), Arrays.copyOfRange(ALL, 400, 600)));
    for (int robots = 2; robots <= 24; robots++) {
      List<FleetSplit.Subfleet> subfleets = split.of(robots, halves);

      assertThat(subfleets.stream().mapToInt(FleetSplit.Subfleet::robots).sum()).isEqualTo(robots);
      assertThat(
              subfleets.stream()
                  .flatMapToInt(each -> Arrays.stream(each.sites()))
                  .sorted()
                  .toArray())
          .isEqualTo(ALL);
      assertThat(subfleets)
          .allSatisfy(
              each ->
                  assertThat(BigInteger.valueOf(each.laps()).gcd(BigInteger.valueOf(each.robots())))
                      .isEqualTo(1));
    }
  }

  /** Weights of 1, 1/2 and 1/8 fit eight laps exactly, which an even fleet cannot make. */
  @Test
  void anEvenFleetIsSplitIntoOddOnesToKeepEightLaps() {
    FleetSplit split = new FleetSplit(MIXED, List.of(ALL));

    assertThat(split.of(7, true)).extracting(FleetSplit.Subfleet::laps).containsExactly(8);
    assertThat(split.of(8, false)).singleElement().matches(each -> each.laps() % 2 == 1);
    List<FleetSplit.Subfleet> halves = split.of(8, true);
    assertThat(halves).extracting(FleetSplit.Subfleet::laps).containsExactly(8, 8);
    assertThat(halves).extracting(FleetSplit.Subfleet::robots).containsExactly(3, 5);
    assertThat(halves.get(0).sites().length).isBetween(190, 260);
  }

  @Test
  void equalWeightsGetAPlainTour() {
    Weights equal = new Weights(MIXED.metric(), Indices.tabulate(600, site -> 1));

    assertThat(new FleetSplit(equal, List.of(ALL)).of(5, true))
        .extracting(FleetSplit.Subfleet::laps)
        .containsExactly(1);
  }
}
