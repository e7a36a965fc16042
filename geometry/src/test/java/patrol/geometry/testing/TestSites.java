package patrol.geometry.testing;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.io.text.SiteCsv;

/** A set of sites for a property, which prints as CSV when the property fails. */
public record TestSites(Sites sites) {
  /** Every family, in 1 to 4 dimensions, at ordinary and extreme scales and at a UTM offset. */
  public static Arbitrary<TestSites> between(int least, int most) {
    return Combinators.combine(
            Arbitraries.of(SmallSetFamily.class),
            Arbitraries.integers()
                .between(least, most)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(1, 4),
            Arbitraries.longs(),
            Arbitraries.integers().between(0, 5))
        .as(
            (family, count, dimension, seed, scale) ->
                new TestSites(scaled(family.generate(count, dimension, seed), scale)));
  }

  public static Sites scaled(Sites sites, int choice) {
    double factor = choice == 3 ? 1e-200 : choice == 4 ? 1e200 : 1;
    double offset = choice == 5 ? 5e6 : 0;
    return Sites.of(
        sites.dimension(),
        Arrays.stream(sites.metric().points()).map(x -> offset + factor * x).toArray());
  }

  @Override
  public String toString() {
    return "\n" + SiteCsv.text(sites);
  }
}
