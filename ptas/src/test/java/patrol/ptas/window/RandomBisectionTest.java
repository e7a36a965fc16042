package patrol.ptas.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.work.Indices;

class RandomBisectionTest {
  @Test
  void aDwellDoesNotChangeTheParts() {
    Sites plain = RandomSites.UNIFORM.generate(400, 2, 1);
    Sites dwelling = plain.withDwell(new Random(1).doubles(400, 0, 5).toArray());

    int[] label = RandomBisection.label(plain.metric(), 8, new SplittableRandom(2));

    assertThat(Indices.split(Indices.identity(400), label))
        .hasSize(8)
        .allSatisfy(part -> assertThat(part).hasSize(50));
    assertThat(RandomBisection.label(dwelling.metric(), 8, new SplittableRandom(2)))
        .isEqualTo(label);
  }
}
