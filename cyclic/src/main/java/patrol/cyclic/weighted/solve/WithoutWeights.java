package patrol.cyclic.weighted.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.solve.Conclusion;
import patrol.cyclic.solve.Steps;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.Rounding;

/**
 * Solves the sites of some weight w or more as an instance without weights. None may wait longer
 * than L/w, so w times its bound on every schedule is a bound. For all the sites, its schedule is
 * one too.
 */
final class WithoutWeights extends Step {
  /**
   * About the bound on every schedule over the spanning tree, for up to two robots and for more.
   */
  private static final double OF_TOURS = 1.2;

  private static final double OF_ZONES = 1.05;

  private static final int MOST_LEVELS = 8;

  private static final double TIME_SHARE = 0.15;

  /** So few are solved exactly at once, and their tree says little. */
  private static final int FEW_SITES = 12;

  private final Weights weights;
  private final boolean takesAll;

  /** Takes all the sites, or else the heavy ones that promise the best bound. */
  WithoutWeights(Weights weights, boolean takesAll) {
    super(takesAll ? "all sites" : "heavy sites", Start.OPENING, Assumption.TRIANGLE_INEQUALITY);
    this.weights = weights;
    this.takesAll = takesAll;
  }

  @Override
  public boolean applies(Standing standing) {
    return takesAll
        || (standing.problem().proves()
            && standing.robots() >= 1
            && standing.gap() > Gap.NEGLIGIBLE);
  }

  @Override
  public double timeShare(Standing standing) {
    return takesAll && weights.areEqual() ? 1 : TIME_SHARE;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    // Time to spare is better spent with the weights.
    Execution execution = weights.areEqual() ? budget.execution() : budget.execution().untimed();
    return (takesAll ? ofAll(standing, execution) : ofHeavy(standing, execution)).asLast();
  }

  private Finding ofAll(Standing standing, Execution execution) {
    boolean fleet = standing.seeksFleet();
    Conclusion plain =
        Conclusion.of(
            new Steps(standing.groups()),
            fleet
                ? new Goal.FewestRobots(standing.latency() / (1 + Conclusion.TOLERANCE))
                : standing.goal(),
            fleet ? (cost, bound) -> {} : (cost, bound) -> standing.progress().accept(cost),
            execution);
    return (fleet ? plain.notices() : bound(plain, Indices.identity(standing.sites())))
        .withSchedule(weights.ofTours(plain.latency().schedule(), standing.goal()));
  }

  private Finding ofHeavy(Standing standing, Execution execution) {
    int[] all = Indices.identity(standing.sites());
    int robots = standing.robots();
    double[] levels = weights.levels(all, Math.sqrt(2));
    // Each level reaches down to the next.
    List<int[]> choices =
        IntStream.rangeClosed(1, Math.min(MOST_LEVELS, levels.length))
            .mapToObj(at -> at < levels.length ? weights.from(Math.nextUp(levels[at]), all) : all)
            .filter(sites -> sites.length > robots)
            .toList();
    double[] hope =
        choices.stream()
            .mapToDouble(
                sites ->
                    -lightest(sites)
                        * weights.tree(sites)
                        * (robots <= 2 ? OF_TOURS : OF_ZONES)
                        / robots)
            .toArray();
    int best = Arrays.stream(Indices.ascending(hope)).findFirst().orElse(-1);
    if (best < 0
        || execution.shouldStop()
        || (choices.get(best).length > FEW_SITES
            && -hope[best] <= (standing.seeksFleet() ? standing.latency() : standing.bound()))) {
      return Finding.NOTHING;
    }
    int[] sites = choices.get(best);
    Groups groups =
        sites.length == all.length ? standing.groups() : new Groups(standing.problem().on(sites));
    Goal goal = new Goal.LeastLatency(robots);
    return bound(Conclusion.of(new Steps(groups), goal, (cost, bound) -> {}, execution), sites);
  }

  private double lightest(int[] sites) {
    return Arrays.stream(sites).mapToDouble(weights::of).min().orElseThrow();
  }

  private Finding bound(Conclusion plain, int[] sites) {
    return plain
        .notices()
        .withBound(Rounding.down(lightest(sites) * plain.latency().boundOnAny()))
        .on((proof, robots, latency) -> proof.addAbout(sites, plain.claims()));
  }
}
