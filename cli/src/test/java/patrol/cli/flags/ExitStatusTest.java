package patrol.cli.flags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import patrol.cli.console.Console;
import patrol.cli.store.NamedWeights;
import patrol.cyclic.Cycle;
import patrol.cyclic.Patrol;
import patrol.cyclic.Solution;
import patrol.geometry.Sites;

class ExitStatusTest {
  @Test
  void aWithdrawnCertificateExitsSeventyWithOrWithoutStrict() {
    for (boolean strict : new boolean[] {false, true}) {
      StringWriter err = new StringWriter();
      Console console =
          new Console(
              InputStream.nullInputStream(),
              new PrintWriter(new StringWriter()),
              new PrintWriter(err),
              false);
      SolverFlags flags = new SolverFlags();
      flags.strict = strict;
      assertThat(flags.status(faulty(), NamedWeights.NONE, "", console)).isEqualTo(70);
      assertThat(err.toString()).contains("too high a bound", "nothing is proved");
    }
  }

  private static Solution faulty() {
    Sites sites = Sites.of(1, new double[] {0, 1});
    return new Solution(
        List.of(Cycle.of(sites, new int[] {0, 1}, 1)),
        2,
        new double[0],
        0,
        Optional.empty(),
        OptionalDouble.empty(),
        OptionalInt.empty(),
        false,
        false,
        Optional.of("too high a bound"),
        List.of(),
        Patrol.solve(sites, 1).report());
  }
}
