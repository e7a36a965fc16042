package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.cyclic.bound.RawBounds;
import patrol.geometry.Sites;
import patrol.geometry.testing.Distances;
import patrol.geometry.testing.SubsetOracle;
import patrol.verify.kit.BruteForce;

/** The checker confirms the witness of every step's raw bound, for both goals. */
class WitnessProperties implements Checkers {
  private int confirmed;

  @Override
  public void confirm(RawBounds.WrittenClaim written) {
    Checkers.super.confirm(written);
    confirmed++;
  }

  @Property(tries = 60, seed = "19")
  void everyWitnessIsConfirmed(
      @ForAll Distances kind,
      @ForAll long seed,
      @ForAll @IntRange(min = 6, max = 14) int n,
      @ForAll @IntRange(min = 1, max = 4) int robots,
      @ForAll boolean ofFleet) {
    Sites sites = kind.generate(robots == 1 ? n : Math.min(n, 11), seed);
    double optimum = SubsetOracle.latency(sites, robots);
    Assume.that(optimum > 1e-250);
    confirmed = 0;

    if (ofFleet) {
      RawBounds.onFleet(this, sites, 0.99 * optimum, 100);
      checked(
          sites, Patrol.fewestRobots(sites, optimum, Options.defaults().withProof(true)), optimum);
    } else {
      RawBounds.of(this, sites, robots, 0.5 * optimum, 0.001, 100);
    }

    assertThat(confirmed).isPositive();
  }

  @Property(tries = 10, seed = "20")
  void theOracleOfTheOtherModulesAgreesWithBruteForce(@ForAll Distances kind) {
    Sites sites = kind.generate(8, 1);
    double[] latencies = SubsetOracle.latencies(sites, 5);
    for (int robots = 1; robots <= 5; robots++) {
      assertThat(latencies[robots])
          .isCloseTo(BruteForce.cyclicLatency(sites, robots), within(1e-12 * latencies[robots]));
    }
  }
}
