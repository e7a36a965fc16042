package patrol.cyclic.bound.anyschedule;

import patrol.cyclic.claim.FlatDendrogram;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;
import patrol.ptas.bound.heldkarp.ClusterStepRule;
import patrol.ptas.bound.heldkarp.Lagrangian;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.SubgradientAscent;

/**
 * The bound of the {@link Zones}, under penalties that subgradient ascent chooses for it, in O(n
 * log n). The count is not concave in the penalties, so the ascent is only a heuristic.
 */
public final class ZoneBound extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /** On more sites the bound takes seconds, and is skipped unless it could gain much. */
  private static final int MANY_SITES = 20_000;

  /** Within this gap to any schedule, those seconds are not spent. */
  private static final double NARROW_GAP = 0.02;

  /** With more sites for each robot, the penalties of the tour do nearly as well as an ascent. */
  private static final int MOST_SITES_PER_ROBOT = 200;

  /** An ascent raises the bound by far less than this factor, so it is skipped if it needs more. */
  private static final double MOST_GAIN = 1.5;

  /** A few sites need no more subgradient steps than this each. */
  private static final int STEPS_PER_SITE = 4;

  /** The steps of an ascent at most. Each takes a spanning tree, and later ones gain little. */
  private static final int MOST_STEPS = 60;

  /** The steps on the largest sets, and in a run that has already met ε. */
  private static final int LEAST_STEPS = 16;

  /** The steps beyond the least, times the sites, which keeps the time near linear. */
  private static final double SITE_STEPS = 3e5;

  /** The steps on the sparse graph between two trees over all pairs, which are dearer. */
  private static final int STEPS_PER_PHASE = 30;

  /**
   * The first step size, in units of a site's local spacing. Longer steps lose the start's bound.
   */
  private static final double FIRST_STEP = 0.15;

  /** The last step size, times the number of steps, so that a longer ascent ends finer. */
  private static final double LAST_STEP = 1;

  /** The relative precision of the bisection on the latency, far below this bound's usual gap. */
  private static final double PRECISION = 1e-4;

  private double target;

  public ZoneBound() {
    super("zones", Start.OPENING, Assumption.TRIANGLE_INEQUALITY);
  }

  @Override
  public boolean applies(RunState state) {
    // For two robots some best schedule is cyclic.
    return state.provesPartitions()
        && state.robots() > 2
        && !state.seeksFleet()
        && (state.sites() <= MANY_SITES
            || Gap.of(state.latency(), state.boundOnAny()) > NARROW_GAP);
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    int n = state.sites();
    SiteAnalysis analysis = state.analysis(budget);
    target = 0;
    Lagrangian count = count(state, analysis);
    SubgradientAscent tour = analysis.ascent();
    SubgradientAscent plain =
        new SubgradientAscent(analysis, count, tour.graph(), new double[n], analysis.plainTree());
    SubgradientAscent toured =
        new SubgradientAscent(analysis, count, tour.graph(), tour.penalty(), tour.tree());
    SubgradientAscent ascent = plain.bound() > toured.bound() ? plain : toured;
    if (MOST_GAIN * target > state.boundOnAny()
        && n <= Math.max(MANY_SITES, (long) MOST_SITES_PER_ROBOT * state.robots())) {
      int steps =
          (int)
              Math.min(
                  Math.min(state.isEasy() ? LEAST_STEPS : MOST_STEPS, STEPS_PER_SITE * n),
                  SITE_STEPS / n + LEAST_STEPS);
      ascent.ascend(
          steps,
          1 + steps / STEPS_PER_PHASE,
          new ClusterStepRule(analysis),
          FIRST_STEP,
          LAST_STEP / steps,
          budget.execution());
    }
    return StepResult.NOTHING
        .withBoundOnAny(ascent.bound())
        .withWitness(FlatDendrogram.witness("zones", ascent.tree(), ascent.penalty()))
        .asLast();
  }

  private Lagrangian count(RunState state, SiteAnalysis analysis) {
    return new Lagrangian() {
      @Override
      public double evaluate(Edges tree, double[] penalty, double[] subgradient) {
        return new Zones(tree, penalty).gradient(target, subgradient);
      }

      @Override
      public double score(Edges tree, double[] penalty, double[] subgradient) {
        double infeasible =
            new Zones(tree, analysis.clustersOf(tree), penalty)
                .greatestInfeasible(state.robots(), state.latency(), PRECISION);
        target = Math.max(target, infeasible);
        return infeasible;
      }
    };
  }
}
