package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patrol.geometry.Sites;

class SimulatorTest {
  private static final Sites LINE = Sites.of(new double[][] {{0}, {1}, {3}});

  private static Verdict run(double period, double... robotTimeSite) {
    return Simulator.simulate(
        LINE,
        Timetable.of(
            IntStream.range(0, robotTimeSite.length / 3)
                .mapToObj(
                    i ->
                        new Timetable.Visit(
                            (int) robotTimeSite[3 * i],
                            robotTimeSite[3 * i + 1],
                            (int) robotTimeSite[3 * i + 2]))
                .toList(),
            period),
        1);
  }

  @Test
  void measuresEachSiteAcrossTheEndOfThePeriod() {
    Verdict verdict = run(6, 0, 0, 0, 0, 1, 1, 0, 3, 2, 0, 5, 1);
    assertThat(verdict.problems()).isEmpty();
    assertThat(List.of(verdict.latencyOf(0), verdict.latencyOf(1), verdict.latencyOf(2)))
        .containsExactly(6.0, 4.0, 6.0);
  }

  @Test
  void aWaitingRobotKeepsItsSiteFresh() {
    Verdict verdict = run(10, 0, 1, 0, 0, 2, 1, 0, 3, 0, 1, 4, 2);
    assertThat(List.of(verdict.latencyOf(0), verdict.latencyOf(1), verdict.latencyOf(2)))
        .containsExactly(2.0, 10.0, 0.0);
  }

  @Test
  void namesEachKindOfFault() {
    assertThat(run(6, 0, 0, 0, 0, 3, 2).problems())
        .singleElement()
        .asString()
        .contains("site 1 is missed");
    assertThat(run(5, 0, 0, 0, 0, 1, 1, 0, 3, 2).problems())
        .singleElement()
        .asString()
        .contains("robot 0 is too fast");
    Verdict parked = run(1, 0, 0, 0, 1, 0, 1, 2, 0, 2);
    assertThat(parked.withFleet(2).problems())
        .singleElement()
        .asString()
        .contains("too many robots");
    assertThat(parked.withStatedLatency(1).problems())
        .singleElement()
        .asString()
        .contains("false latency");
  }

  @Test
  void goesByTheOffsetsAndNotByTheStatedFigures() {
    assertThat(
            Simulator.simulate(
                    LINE, List.of(new StatedCycle(List.of(0, 1, 2), 6, 2, List.of(0.0, 1.0))), 2)
                .latency())
        .isEqualTo(2.5);
    assertThat(
            Simulator.simulate(
                    LINE, List.of(new StatedCycle(List.of(0, 1, 2), 5, 1, List.of(0.0))), 1)
                .problems())
        .singleElement()
        .asString()
        .contains("false length");
  }
}
