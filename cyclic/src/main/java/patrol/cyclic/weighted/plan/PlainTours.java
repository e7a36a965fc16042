package patrol.cyclic.weighted.plan;

import java.util.List;
import java.util.stream.IntStream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Group;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/**
 * Gives each group of a {@link Divisions division} a plain tour, as for one cycle for each class.
 * The backend is asked only where the groups' spanning trees leave hope.
 */
public final class PlainTours extends Step {
  /** Beyond the division into classes, only so many of the likeliest are toured. */
  private static final int MOST_TOURED = 3;

  private static final double NEAR_THE_LATENCY = 0.97;
  private static final int MOST_POLISHED = 2000;

  private final Weights weights;
  private final Divisions divisions;

  public PlainTours(Weights weights, Divisions divisions) {
    super("classes", Start.OPENING);
    this.weights = weights;
    this.divisions = divisions;
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.hasPartitions();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    List<List<int[]>> all = divisions.of(standing.robots());
    List<Double> costs =
        budget.execution().map(all.size(), at -> leastCost(all.get(at), standing.goal()));
    double[] least = Indices.tabulate(costs.size(), costs::get);
    Schedule best = standing.best();
    int toured = 0;
    for (int at : Indices.ascending(least)) {
      boolean byClass =
          all.get(at).stream().allMatch(group -> weights.levels(group, 1).length == 1);
      if (least[at] < best.cost()
          && (byClass || (toured++ < MOST_TOURED && !budget.execution().shouldStop()))) {
        best = best.or(weights.ofTours(standing.tour(all.get(at), budget), standing.goal()));
      }
    }
    return Finding.of(best.isAnnealed() ? best : best.or(polished(best, standing, budget)))
        .asLast();
  }

  /** No tour of a group is shorter than its spanning tree. */
  private double leastCost(List<int[]> groups, Goal goal) {
    return goal.cost(
        groups.stream()
            .mapToDouble(group -> weights.heaviest(group) * weights.tree(group))
            .toArray());
  }

  /**
   * Where plain tours are the best, those that set the latency get one more effort of the backend.
   */
  private Schedule polished(Schedule best, Standing standing, WorkBudget budget) {
    double near = NEAR_THE_LATENCY * standing.with(best).latency();
    List<Group> weak =
        IntStream.range(0, best.walks().size())
            .filter(at -> best.walks().get(at).latency(weights.metric(), weights.values()) >= near)
            .mapToObj(best.groups()::get)
            .filter(
                group ->
                    group.canImprove()
                        && group.effort() == 1
                        && group.size() <= MOST_POLISHED
                        && !budget.execution().shouldStop())
            .toList();
    budget
        .execution()
        .forEach(weak.size(), at -> weak.get(at).improve(false, budget.execution(), length -> {}));
    return weights.ofTours(Schedule.of(best.groups(), standing.goal()), standing.goal());
  }
}
