package patrol.ptas.bound.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SimplexTest {
  private static final int[] COLD = {
    Simplex.AT_ZERO, Simplex.AT_ZERO, Simplex.BASIC, Simplex.BASIC
  };

  /** Minimises 3x + 4y where x + 2y is at least 4, and x − y at least 1. */
  private static LinearProgram program() {
    assumeTrue(
        Simplex.whyUnavailable().isEmpty(),
        () -> "skipped, as " + Simplex.whyUnavailable().orElseThrow());
    LinearProgram program = new LinearProgram();
    int x = program.addColumn(3, 10);
    int y = program.addColumn(4, 10);
    int first = program.addRow(4, LinearProgram.UNBOUNDED);
    int second = program.addRow(1, LinearProgram.UNBOUNDED);
    program.put(first, x, 1);
    program.put(first, y, 2);
    program.put(second, y, -1);
    program.put(second, x, 1);
    return program;
  }

  /** Without this, a broken build would only make the other tests skip. */
  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void itLoads() {
    assertThat(Simplex.whyUnavailable()).isEmpty();
  }

  @Test
  void itGivesTheOptimumAndItsDuals() {
    Simplex.Solution solution = Simplex.solve(program(), Simplex.Variant.DUAL, COLD, 100);
    assertThat(solution.optimal()).isTrue();
    assertThat(solution.cost()).isCloseTo(10, within(1e-9));
    assertThat(solution.values()).containsExactly(new double[] {2, 1}, within(1e-9));
    assertThat(solution.duals()).containsExactly(new double[] {7.0 / 3, 2.0 / 3}, within(1e-9));
  }

  @Test
  void thePrimalMethodTakesInACheaperColumn() {
    LinearProgram program = program();
    int[] basis = Simplex.solve(program, Simplex.Variant.DUAL, COLD, 100).basis();
    program.put(0, program.addColumn(1, 10), 1);
    int[] longer = {basis[0], basis[1], Simplex.AT_ZERO, basis[2], basis[3]};
    assertThat(Simplex.solve(program, Simplex.Variant.PRIMAL, longer, 100).values())
        .containsExactly(new double[] {1, 0, 3}, within(1e-9));
  }

  @Test
  void itStopsAtItsLimitAndGoesOnFromABasis() {
    Simplex.Solution first = Simplex.solve(program(), Simplex.Variant.DUAL, COLD, 1);
    assertThat(first.optimal()).isFalse();
    Simplex.Solution second = Simplex.solve(program(), Simplex.Variant.DUAL, first.basis(), 100);
    assertThat(List.of(first.pivots(), second.pivots())).containsExactly(1, 1);
    assertThat(second.cost()).isCloseTo(10, within(1e-9));
  }
}
