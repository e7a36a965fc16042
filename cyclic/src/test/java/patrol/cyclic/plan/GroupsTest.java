package patrol.cyclic.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import patrol.geometry.Sites;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.NoTourException;
import patrol.ptas.TspBackend;

class GroupsTest {
  private static final Sites LINE = Sites.of(1, new double[] {0, 2, 1, 3, 10, 12, 11, 13});
  private static final Goal TWO = new Goal.LeastLatency(2);
  private final List<Integer> efforts = new ArrayList<>();
  private final WorkBudget budget = new WorkBudget(100, Execution.SERIAL);

  private Groups groups(TspBackend backend) {
    TspBackend counted =
        request -> {
          efforts.add(request.effort());
          return backend.tour(request);
        };
    return new Groups(
        new Problem(LINE, Optional.empty(), 0.05, 1, counted, true, false, true, false, false));
  }

  @Test
  void theTourIsTheBackendsEvenIfTheProposalWasShorter() {
    Groups groups = groups(request -> Indices.identity(4));
    List<int[]> parts = List.of(new int[] {0, 2, 1, 3}, new int[] {7, 5, 6, 4});
    assertThat(groups.tour(parts, TWO, budget).cost()).isEqualTo(8);
    assertThat(budget.spent()).isEqualTo(8);
  }

  @Test
  void aGroupIsTouredOnceAndKeepsItsShortestTour() {
    Groups groups =
        groups(request -> request.effort() == 1 ? new int[] {0, 2, 1, 3} : Indices.identity(4));
    List<int[]> parts = List.of(new int[] {0, 1, 2, 3}, new int[] {4, 5, 6, 7});
    Schedule first = groups.tour(parts, TWO, budget);
    groups.tour(parts, TWO, budget);
    Group group = groups.of(new int[] {3, 2, 1, 0});
    group.improve(false, Execution.SERIAL, length -> {});
    group.improve(false, Execution.SERIAL, length -> {});
    assertThat(efforts).containsExactly(0, 0, 1, 2);
    assertThat(group.snapshot().order()).containsExactly(0, 2, 1, 3);
    assertThat(first.lengths()).containsExactly(8, 8);
  }

  @Test
  void tooManyPartsOrNoTourGiveNoSchedule() {
    Groups groups =
        groups(
            request -> {
              throw new NoTourException("none");
            });
    assertThat(
            groups
                .tour(
                    List.of(new int[] {0, 1, 2}, new int[] {3, 4, 5}, new int[] {6, 7}),
                    TWO,
                    budget)
                .cost())
        .isInfinite();
    assertThat(
            groups
                .tour(List.of(new int[] {0, 1, 2}, new int[] {3, 4, 5, 6, 7}), TWO, budget)
                .cost())
        .isInfinite();
  }
}
