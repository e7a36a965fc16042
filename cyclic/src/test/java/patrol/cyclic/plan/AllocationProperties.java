package patrol.cyclic.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AllocationProperties {
  @Property(tries = 300, seed = "31")
  void noOtherShareOfTheRobotsIsBetter(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 14) int fleet) {
    double[] lengths = new Random(seed).ints(3, 0, 30).asDoubleStream().toArray();
    double best = Double.POSITIVE_INFINITY;
    for (int a = 1; a < fleet - 1; a++) {
      for (int b = 1; a + b < fleet; b++) {
        best =
            Math.min(
                best,
                Math.max(lengths[0] / a, Math.max(lengths[1] / b, lengths[2] / (fleet - a - b))));
      }
    }
    assertThat(Allocation.latency(lengths, fleet)).isEqualTo(best);
    assertThat(Arrays.stream(Allocation.robots(lengths, fleet)).sum()).isEqualTo(fleet);
  }

  @Property(tries = 1000, seed = "32")
  void aCycleNeedsExactlyTheRobotsThatGaveItsLatency(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5000) int robots) {
    double length = new Random(seed).nextDouble();
    assertThat(Allocation.needed(length, length / robots)).isEqualTo(robots);
    assertThat(Allocation.needed(length, Math.nextDown(length / robots))).isEqualTo(robots + 1);
  }
}
