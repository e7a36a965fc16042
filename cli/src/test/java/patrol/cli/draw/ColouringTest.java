package patrol.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patrol.cli.console.Units;
import patrol.cli.write.Plan;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.work.Indices;

class ColouringTest {
  @Test
  void manyCyclesAreSolidAndDifferFromTheirNeighbours() {
    Sites sites = Sites.of(1, Indices.tabulate(60, site -> site));
    List<Cycle> cycles =
        IntStream.range(0, 30)
            .mapToObj(at -> Cycle.of(sites, new int[] {2 * at, 2 * at + 1}, 1 + at * at % 7))
            .toList();
    Plan plan =
        new Plan(
            new ParsedFile(sites, "", "", List.of(), null),
            cycles,
            new Units("", OptionalDouble.empty()),
            List.of("title"));

    List<Colouring.Pen> pens = Colouring.pens(plan, sites);

    assertThat(pens).hasSize(30).allMatch(pen -> pen.dashes().equals("none"));
    for (int at = 1; at < 30; at++) {
      assertThat(pens.get(at).colour()).isNotEqualTo(pens.get(at - 1).colour());
    }
  }
}
