package patrol.cyclic.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Allowance;
import patrol.cyclic.plan.Planner;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.Rounding;
import patrol.ptas.solve.TourWork;

/**
 * Branch and bound over every way to put the components of the light edges into at most k groups.
 * Some grouping is within 2τ of the optimum, where τ is the heaviest light edge, so the search is
 * complete for ε, and the least bound over its ends bounds the optimum even if it is cut short.
 */
public final class GroupingSearch {
  public static final int MAX_SITES = 5000;
  private final Planner planner;
  private final Components components;
  private final Allowance allowance;
  private final int[] order;
  private final long[] groups;

  /** For j robots, twice the sum of the j-1 heaviest light edges. */
  private final double[] joining;

  private final double floor;
  private final double eps;
  private final int level;
  private boolean complete;

  /**
   * Prepares a search.
   *
   * @param floor a lower bound on the optimum
   * @param level how hard to work on the bounds of groups' tours; below 0, not at all
   */
  public GroupingSearch(
      Planner planner, HeavyEdges edges, double floor, double eps, int level, Allowance allowance) {
    this.planner = planner;
    this.floor = floor;
    this.eps = eps;
    this.level = level;
    this.allowance = allowance;
    // Half of ε goes to the light edges, and half to the tours.
    int heavy =
        (int)
            IntStream.range(0, edges.size())
                .filter(rank -> edges.weight(rank) > eps * floor / 4)
                .count();
    complete = heavy < Components.MOST;
    components = new Components(planner.metric(), edges, Math.min(heavy + 1, Components.MOST));
    order = components.farthestFirst();
    groups = new long[Math.min(planner.robots(), components.count)];
    joining = new double[planner.robots() + 1];
    for (int j = 2, rank = components.count - 1; j < joining.length; j++, rank++) {
      joining[j] = joining[j - 1] + (rank < edges.size() ? 2 * edges.weight(rank) : 0);
    }
  }

  /** Offers the promising groupings to the planner, and returns a lower bound on the optimum. */
  public double run() {
    return Math.max(floor, Rounding.down(branch(0, 0, floor)));
  }

  public boolean isComplete() {
    return complete;
  }

  private double branch(int placed, int used, double bound) {
    if (bound * (1 + eps) >= planner.latency()) {
      return bound;
    }
    if (allowance.isSpent()) {
      complete = false;
      return bound;
    }
    if (placed == order.length) {
      return Math.max(bound, evaluate(used));
    }
    long component = 1L << order[placed];
    double[] bounds = new double[Math.min(used + 1, groups.length)];
    for (int group = 0; group < bounds.length; group++) {
      groups[group] ^= component;
      bounds[group] = bound(Math.max(used, group + 1));
      groups[group] ^= component;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int group : Indices.ascending(bounds)) {
      groups[group] ^= component;
      least =
          Math.min(
              least, branch(placed + 1, Math.max(used, group + 1), Math.max(bound, bounds[group])));
      groups[group] ^= component;
    }
    return least;
  }

  /**
   * A group's tour only grows with the components still to come, so this bounds every completion.
   */
  private double bound(int used) {
    allowance.spend(0.1 + planner.robots() * used * 1e-4);
    double[] tours = tourBounds(used);
    int[] robots = Indices.filled(used, 1);
    for (int left = planner.robots() - used; ; left--) {
      int worst = 0;
      for (int group = 1; group < used; group++) {
        worst =
            share(tours[group], robots[group]) > share(tours[worst], robots[worst]) ? group : worst;
      }
      if (left == 0) {
        return share(tours[worst], robots[worst]);
      }
      robots[worst]++;
    }
  }

  private double share(double tour, int robots) {
    return Math.max(0, tour - joining[robots]) / robots;
  }

  private double[] tourBounds(int used) {
    return Arrays.stream(groups, 0, used).mapToDouble(components::tourBound).toArray();
  }

  private boolean mayImprove(int used) {
    return Allocation.latency(tourBounds(used), planner.robots()) < planner.latency();
  }

  private double evaluate(int used) {
    Execution execution = allowance.execution();
    List<int[]> parts =
        Arrays.stream(groups, 0, used)
            .mapToObj(union -> components.sitesOf(union, planner.whole().work().order()))
            .toList();
    for (int group = 0;
        level >= 0 && group < used && bound(used) * (1 + eps) < planner.latency();
        group++) {
      TourWork work = planner.group(parts.get(group)).work();
      allowance.spend(work.bound() == 0 ? parts.get(group).length : 0);
      work.firstBound(execution);
      components.learn(groups[group], work.bound());
    }
    if (mayImprove(used) && bound(used) * (1 + eps) < planner.latency()) {
      allowance.spend(planner.metric().size());
      planner.offer(parts, execution);
    }
    for (int group = 0;
        level > 0
            && group < used
            && bound(used) * (1 + eps) < planner.latency()
            && !allowance.isSpent();
        group++) {
      TourWork work = planner.group(parts.get(group)).work();
      // The grouping may be the best one, and have lost only by a poor tour.
      if (work.effort() > 0 && work.effort() <= level && work.canImprove() && mayImprove(used)) {
        allowance.spend(4.0 * level * parts.get(group).length);
        work.improve(false, execution, length -> {});
        planner.offer(parts, execution);
      }
      if (work.raiseBound(work.length() / (1 + eps / 2), 3_000_000L * level, execution)) {
        allowance.spend(2000.0 * level + 10.0 * parts.get(group).length);
      }
      components.learn(groups[group], work.bound());
    }
    return bound(used);
  }
}
