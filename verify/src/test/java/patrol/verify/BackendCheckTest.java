package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.geometry.work.Indices;
import patrol.ptas.backend.Backends;
import patrol.verify.kit.BackendCheck;

class BackendCheckTest {
  @ParameterizedTest
  @CsvSource({"ptas,0.001,150", "dp,0.001,150", "arora,0.05,40"})
  void theDpPassesInEveryForm(String backend, double eps, int trials) {
    BackendCheck check = BackendCheck.run(Backends.named(backend), eps, trials, 8, 1);
    assertThat(check.smallestFailure().map(failure -> failure.reason() + "\n" + failure.csv()))
        .isEmpty();
    assertThat(check.worstRatio()).isLessThanOrEqualTo(1 + eps);
  }

  @Test
  void aPoorBackendFailsOnASetOfFour() {
    BackendCheck check =
        BackendCheck.run(request -> Indices.identity(request.sites().size()), 0.05);
    assertThat(check.passed()).isFalse();
    assertThat(check.worstRatio()).isGreaterThan(1.05);
    assertThat(check.smallestFailure().orElseThrow().csv().lines()).hasSize(5);
  }

  @Test
  void aBackendThatThrowsIsAFailureAndNotACrash() {
    assertThat(
            BackendCheck.run(
                    request -> {
                      throw new ArithmeticException("oops");
                    },
                    1,
                    5,
                    6,
                    1)
                .smallestFailure()
                .orElseThrow()
                .reason())
        .contains("oops");
  }
}
