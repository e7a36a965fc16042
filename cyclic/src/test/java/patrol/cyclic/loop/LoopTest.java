package patrol.cyclic.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.search.tours.OneTour;
import patrol.geometry.Sites;
import patrol.geometry.metric.Assumption;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/** The loop and its incumbent, on scripted steps. */
class LoopTest {
  private static final Sites LINE = Sites.of(1, IntStream.range(0, 200).asDoubleStream().toArray());
  private static final Sites ROUNDED =
      LINE.measuredBy(Metric.ofPoints(1, LINE.metric().points(), Rule.TSPLIB_NEAREST));
  private final List<String> calls = new ArrayList<>();

  /** Returns what a function of its turn says, at a fixed cost. */
  private final class Scripted extends Step {
    private final double work;
    private final IntFunction<StepResult> script;
    private int turns;

    Scripted(String name, double work, IntFunction<StepResult> script) {
      super(name, Start.ON_DEMAND, name.equals("metric") ? Assumption.values() : new Assumption[0]);
      this.work = work;
      this.script = script;
    }

    @Override
    public double budgetFactor() {
      return name().equals("heavy") ? 4 : 1;
    }

    @Override
    public Optional<String> whyUnavailable() {
      return name().equals("absent") ? Optional.of("it is not here") : Optional.empty();
    }

    @Override
    public boolean applies(RunState state) {
      return true;
    }

    @Override
    public StepResult run(RunState state, WorkBudget budget) {
      calls.add(name());
      budget.spend(work);
      return script.apply(turns++);
    }
  }

  private Step proving(String name, double bound) {
    return new Scripted(name, 1, turn -> StepResult.ofBound(bound).asLast());
  }

  /** Starts from one tour of length 398. */
  private static Loop loop(Sites sites, int robots, Step... steps) {
    return loop(sites, new Goal.LeastLatency(robots), steps);
  }

  private static Loop loop(Sites sites, Goal goal, Step... steps) {
    Problem problem =
        new Problem(
            sites,
            Optional.empty(),
            0.05,
            1,
            request -> Indices.identity(200),
            true,
            false,
            true,
            false,
            false);
    return new Loop(
        new Groups(problem),
        goal,
        Schedule.NONE,
        Stream.concat(Stream.of(new OneTour("first tour")), Stream.of(steps)).toList(),
        (latency, bound) -> {},
        Execution.SERIAL);
  }

  @Test
  void itEndsAsSoonAsTheGapIsProvedAndNamesTheStep() {
    Loop loop = loop(LINE, 4, proving("weak", 50), proving("enough", 95), proving("spare", 99));
    BestKnown best = loop.run();
    assertThat(calls).containsExactly("weak", "enough");
    assertThat(best.boundBy()).isEqualTo("enough");
    assertThat(best.isSearchComplete()).isTrue();
    assertThat(loop.reports()).extracting(StepReport::boundGain).containsExactly(0.0, 50.0, 45.0);
  }

  @Test
  void theCheaperStepGoesFirstAndFruitlessOnesAreGivenUp() {
    BestKnown best =
        loop(
                LINE,
                4,
                new Scripted("dear", 15_000, turn -> StepResult.NOTHING),
                new Scripted("cheap", 10, turn -> StepResult.ofBound(10 * Math.min(2, turn + 1))))
            .run();
    assertThat(calls).containsExactly("dear", "cheap", "cheap", "cheap", "cheap", "cheap");
    assertThat(best.bound()).isEqualTo(20);
    assertThat(best.isSearchComplete()).isFalse();
  }

  @Test
  void aHeavyStepWaitsUntilTheLightOnesFallShort() {
    Step heavy = proving("heavy", 99);
    loop(LINE, 4, heavy, new Scripted("light", 100, turn -> StepResult.ofBound(60 + 18 * turn)))
        .run();
    assertThat(calls).doesNotContain("heavy");
    calls.clear();
    loop(LINE, 4, heavy, new Scripted("light", 1000, turn -> StepResult.ofBound(60))).run();
    assertThat(calls).containsExactly("light", "light", "heavy");
  }

  @Test
  void aStepThatCannotRunIsNamedOnlyIfItWasDue() {
    BestKnown best = loop(LINE, 4, proving("absent", 99), proving("weak", 50)).run();
    assertThat(best.skipped()).containsExactly("the step 'absent' was skipped, as it is not here");
    assertThat(best.bound()).isEqualTo(50);
    assertThat(loop(LINE, 4, proving("enough", 99), proving("absent", 99)).run().skipped())
        .isEmpty();
  }

  @Test
  void aStepWhoseAssumptionFailsIsLeftOut() {
    BestKnown best = loop(ROUNDED, 2, proving("metric", 199), proving("any", 100)).run();
    assertThat(calls).containsExactly("any");
    assertThat(best.bound()).isEqualTo(100);
    assertThat(best.boundOnAny()).isZero();
    best.accept(proving("metric", 0), StepResult.ofBound(199).withSearchComplete(true));
    assertThat(best.bound()).isEqualTo(100);
    assertThat(best.isSearchComplete()).isFalse();
  }

  @Test
  void aBoundAboveTheScheduleIsAFaultAndNotAProof() {
    BestKnown best =
        loop(LINE, 4, proving("sound", 50), proving("wrong", 99.6), proving("later", 60)).run();
    assertThat(best.fault().orElseThrow()).contains("wrong", "99.6", "99.5");
    assertThat(best.schedule().cost()).isEqualTo(99.5);
    assertThat(List.of(best.bound(), best.boundOnAny())).containsOnly(0.0);
    assertThat(best.isSearchComplete()).isFalse();
    assertThat(calls).doesNotContain("later");
  }

  /** One tour needs four robots for a latency of 100, so the steps are asked about three. */
  @Test
  void aBoundOnTheLatencyOfOneRobotFewerProvesAFleet() {
    BestKnown best =
        loop(LINE, new Goal.FewestRobots(100), proving("weak", 100), proving("enough", 101)).run();
    assertThat(List.of(best.schedule().cost(), best.bound())).containsOnly(4.0);
    assertThat(best.boundBy()).isEqualTo("enough");
    assertThat(
            loop(
                    LINE,
                    new Goal.FewestRobots(100),
                    new Scripted("wrong", 1, turn -> StepResult.NOTHING.withFleetBound(5)))
                .run()
                .fault())
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource({"2,0,60", "3,0,45", "4,0,40", "4,39,40", "4,41,41"})
  void theBoundOnAnyScheduleIsThePapersOrADirectOne(int robots, double direct, double expected) {
    BestKnown best =
        loop(
                LINE,
                robots,
                proving("cyclic", 60),
                new Scripted(
                    "direct", 1, turn -> StepResult.NOTHING.withBoundOnAny(direct).asLast()))
            .run();
    assertThat(best.boundOnAny()).isBetween(expected - 1e-9, expected);
  }
}
