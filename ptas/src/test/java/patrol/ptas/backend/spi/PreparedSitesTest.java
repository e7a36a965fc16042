package patrol.ptas.backend.spi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import patrol.geometry.RandomSites;
import patrol.geometry.work.Execution;
import patrol.ptas.window.Candidates;

class PreparedSitesTest {
  @Test
  void candidatesAreRankedAgainOnlyAfterAnAscentOrForAnotherWidth() {
    PreparedSites prepared = new PreparedSites(RandomSites.UNIFORM.generate(50, 2, 1).metric());
    Candidates first = prepared.candidates(5, Execution.SERIAL);
    assertThat(prepared.candidates(5, Execution.SERIAL)).isSameAs(first);
    prepared.analysis(Execution.SERIAL).ascendTo(1, Execution.SERIAL);
    Candidates ascended = prepared.candidates(5, Execution.SERIAL);
    assertThat(ascended).isNotSameAs(first);
    assertThat(prepared.candidates(6, Execution.SERIAL).width).isEqualTo(ascended.width + 1);
  }
}
