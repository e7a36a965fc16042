package patrol.cyclic.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.cyclic.BackendReport;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.solve.Steps;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.BackendOptions;
import patrol.ptas.backend.Backends;
import patrol.ptas.backend.spi.TourMethod;

/** What {@link Step} says that a step may change, and that no step tells backends apart by name. */
class StepContractTest {
  @ParameterizedTest
  @CsvSource({"ROADS,40,1", "ROADS,40,3", "CLUSTERED,12,1", "CLUSTERED,12,3"})
  void aTurnOnlyShortensToursAndRaisesBoundsAndLeavesEarlierSchedulesAlone(
      SmallSetFamily family, int count, int robots) {
    Sites sites = family.generate(count, 2, 1);
    TspBackend backend = Backends.named("local", BackendOptions.defaults().withCandidates(1));
    Groups groups =
        new Groups(
            new Problem(sites, Optional.empty(), 0, 1, backend, true, false, true, false, false));
    Goal goal = new Goal.LeastLatency(robots);
    Schedule first =
        groups.tour(List.of(Indices.identity(count)), goal, new WorkBudget(0, Execution.SERIAL));
    RunState state =
        new RunState(
            groups,
            goal,
            first,
            0.5 * first.cost(),
            0,
            0,
            Double.POSITIVE_INFINITY,
            false,
            cost -> {});
    int[] order = first.tours().get(0).clone();

    for (Step step : Steps.all()) {
      double length = groups.whole().length();
      double bound = groups.whole().bounds().best();
      if (step.applies(state) && step.whyUnavailable().isEmpty()) {
        step.run(state, new WorkBudget(200, Execution.SERIAL));
      }

      assertThat(groups.whole().length()).as(step.name()).isLessThanOrEqualTo(length);
      assertThat(groups.whole().bounds().best()).as(step.name()).isGreaterThanOrEqualTo(bound);
      assertThat(first.tours()).as(step.name()).containsExactly(order);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp", "ptas", "arora"})
  void aBackendIsNotTakenForTheOneWhoseNameItHas(String name) {
    record Named(String name) implements TspBackend {
      @Override
      public int[] tour(TourRequest request) {
        return Indices.identity(request.sites().size());
      }
    }
    Sites sites = SmallSetFamily.UNIFORM.generate(6, 2, 1);

    BackendReport report =
        Patrol.tour(sites, Options.defaults().withBackend(new Named(name))).report();

    assertThat(
            new Problem(
                    sites, Optional.empty(), 0, 1, new Named(name), true, false, true, false, false)
                .method())
        .isEqualTo(TourMethod.OTHER);
    assertThat(report.guideLength()).isEmpty();
    assertThat(report.portalLength()).isEmpty();
  }
}
