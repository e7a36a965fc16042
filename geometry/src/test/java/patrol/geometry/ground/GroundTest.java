package patrol.geometry.ground;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

class GroundTest {
  @ParameterizedTest
  @ValueSource(ints = {-5, 0, 1025})
  void threadsOutOfRangeAreRefused(int count) {
    assertThatThrownBy(() -> Ground.open().withThreads(count))
        .isInstanceOf(InputException.class)
        .hasMessage("the value of Ground.withThreads is " + count + "; use 1 to 1024");
  }

  @Test
  void aFaultNamesTheSetting() {
    Sites sites = Sites.of(2, new double[] {0, 0, 1, 1});

    assertThatThrownBy(() -> Ground.open().withClearance(-1))
        .hasMessageContaining("Ground.withClearance is -1");
    assertThatThrownBy(() -> Ground.open().withJoin(1).place(sites))
        .hasMessageContaining("use Ground.withRoads too");
  }
}
