package patrol.cyclic.loop;

import java.util.List;
import java.util.function.DoubleConsumer;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * What a step may know of the run when its turn begins. Immutable, but for the cache of groups.
 *
 * @param bound on the cost, which is a latency or a number of robots
 * @param boundOnAny on the cost of schedules of every kind, cyclic or not
 * @param wantedGap the gap to aim at
 * @param secondsLeft until the deadline, or infinity
 * @param overtime whether the counted work is done, and the run is using up its time
 * @param progress hears of a cost that a long turn has reached on its way
 */
public record RunState(
    Groups groups,
    Goal goal,
    Schedule best,
    double bound,
    double boundOnAny,
    double wantedGap,
    double secondsLeft,
    boolean overtime,
    DoubleConsumer progress) {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * Above this gap the searches get an opening turn even if ε is met. Less gives better schedules
   * on easy instances, and takes longer. It is a little over the Held-Karp bound's usual gap.
   */
  public static final double SMALL_GAP = 0.014;

  /** On up to so many sites one descent of local search takes about a second at most. */
  private static final int MOST_FOR_DESCENT = 20_000;

  /** Returns where it would stand with another schedule, if that is better. */
  public RunState with(Schedule found) {
    return new RunState(
        groups,
        goal,
        best.or(found),
        bound,
        boundOnAny,
        wantedGap,
        secondsLeft,
        overtime,
        progress);
  }

  public Problem problem() {
    return groups.problem();
  }

  /** Returns the distances that robots travel. Unlike the {@link #metric}, they may be directed. */
  public Metric travel() {
    return problem().travelled().metric();
  }

  /** Returns the symmetric distances on which bounds are proved. */
  public Metric metric() {
    return problem().sites().metric();
  }

  public int sites() {
    return problem().sites().size();
  }

  public boolean seeksFleet() {
    return goal instanceof Goal.FewestRobots;
  }

  /** Returns the robots that a better schedule may have. */
  public int robots() {
    return goal.robots(best.cost(), sites());
  }

  /** Returns the latency that a better schedule may not exceed. */
  public double latency() {
    return goal.latency(best.cost());
  }

  /** Returns a lower bound on the latency of those robots. */
  public double latencyBound() {
    return seeksFleet() ? 0 : bound;
  }

  public double gap() {
    return Gap.of(best.cost(), bound);
  }

  /**
   * Tells whether the run has what it wants, and so small a gap that searching unasked could gain
   * little.
   */
  public boolean isSettled() {
    return !seeksFleet() && gap() <= Math.min(wantedGap, SMALL_GAP);
  }

  /** Tells whether a rough answer was asked for and is in hand, so that the run should end soon. */
  public boolean isEasy() {
    return wantedGap > SMALL_GAP && isSettled();
  }

  /** Returns the bound on that latency that would end the run. */
  public double wantedBound() {
    return seeksFleet() ? latency() * (1 + Gap.NEGLIGIBLE) : latency() / (1 + wantedGap);
  }

  /**
   * Tells whether no bound on one tour could end the run, as local search beats the bound that a
   * light tour would need. Only overtime is then spent on the dearer bounds.
   */
  public boolean isBeyondProof() {
    return !overtime
        && problem().method().makesLightTours()
        && sites() <= MOST_FOR_DESCENT
        && groups.whole().bounds().ceiling() < wantedBound();
  }

  /** Has the backend tour a partition, unless it has more parts than a better schedule may. */
  public Schedule tour(List<int[]> parts, WorkBudget budget) {
    return parts.size() > robots() ? Schedule.NONE : groups.tour(parts, goal, budget);
  }

  /** Reports the length that a tour of all the sites has reached during a long turn. */
  public void reportTour(double length) {
    progress.accept(goal.cost(new double[] {length}));
  }

  /** Returns the analysis of all the sites, which is made when it is first asked for. */
  public SiteAnalysis analysis(WorkBudget budget) {
    return groups.whole().analysis(budget.execution());
  }

  /** Returns the schedule in which all robots share the tour of all sites. */
  public Schedule oneTour() {
    return Schedule.of(List.of(groups.whole()), goal);
  }

  /** Tells whether a bound on one tour of all the sites is wanted. */
  public boolean provesTour() {
    return problem().proves() && robots() == 1 && sites() > 1;
  }

  /** Tells whether a better schedule may have a robot, and cannot park one at every site. */
  public boolean mustTravel() {
    return robots() >= 1 && robots() < sites();
  }

  /** Tells whether there is a partition to choose. */
  public boolean hasPartitions() {
    return robots() > 1 && robots() < sites() && latency() > 0;
  }

  /** Tells whether a bound over all partitions is wanted. */
  public boolean provesPartitions() {
    return problem().proves() && hasPartitions();
  }

  /** Tells whether a heuristic may propose partitions. */
  public boolean takesProposals() {
    return hasPartitions() && problem().usesWarmStarts() && !problem().treeCutsOnly();
  }
}
