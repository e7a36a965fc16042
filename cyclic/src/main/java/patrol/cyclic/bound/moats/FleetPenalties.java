package patrol.cyclic.bound.moats;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patrol.cyclic.loop.RunState;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.heldkarp.Lagrangian;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.heldkarp.SubgradientAscent;
import patrol.ptas.bound.heldkarp.SubtreeStepRule;

/**
 * Subgradient ascent on the count of the {@link Moats}, in place of the Held-Karp bound of one
 * tour. Under a tour's penalties a closed cluster's wide moat is lost to the bound. Under these its
 * neighbours' moats grow into that room. The count is not concave, so the ascent is only a
 * heuristic, but any penalties give a true count.
 */
final class FleetPenalties {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * Each phase counts at this multiple of the bound so far. Further ahead, other clusters would
   * close than at the latency that can be reached.
   */
  private static final double AHEAD = 1.02;

  /**
   * The first step size, in units of a site's local spacing. It starts from the tour's penalties,
   * so it is below that ascent's.
   */
  private static final double FIRST_STEP = 0.3;

  /** A later ascent starts near its top, so its first step is this share of the first one's. */
  private static final double LATER_STEP = 0.4;

  /** The last step size, times the number of steps, so that a longer ascent ends finer. */
  private static final double LAST_STEP = 0.5;

  /** The phases of an ascent at most. More follow the rising bound no better. */
  private static final int MOST_PHASES = 12;

  /** A phase ends in a tree over all pairs, which costs about a quarter of this many steps. */
  private static final int STEPS_PER_PHASE = 40;

  /**
   * The relative precision of a phase's bound: enough to choose the next latency and the best
   * phase.
   */
  private static final double PRECISION = 1e-4;

  private @Nullable SubgradientAscent ascent;
  private double target;
  private int ascents;

  /** Returns how many ascents have been made. */
  int ascents() {
    return ascents;
  }

  /** Goes on from the last ascent, or from the penalties of the tour. */
  void ascend(RunState state, int steps, Execution execution) {
    SiteAnalysis analysis = state.groups().whole().analysis(execution);
    SubgradientAscent from = ascent == null ? analysis.ascent() : ascent;
    target =
        state.seeksFleet() ? state.latency() : Math.min(state.latency(), AHEAD * state.bound());
    ascent =
        new SubgradientAscent(analysis, count(state), from.graph(), from.penalty(), from.tree());
    double first = FIRST_STEP * (ascents++ == 0 ? 1 : LATER_STEP);
    ascent.ascend(
        steps,
        Math.min(MOST_PHASES, 1 + steps / STEPS_PER_PHASE),
        new SubtreeStepRule(analysis, from.graph()),
        first,
        LAST_STEP / steps,
        execution);
  }

  /** Returns the moats under the best penalties of the last ascent. */
  Moats moats() {
    SubgradientAscent best = Objects.requireNonNull(ascent);
    return new Moats(best.tree(), best.penalty());
  }

  private Lagrangian count(RunState state) {
    return new Lagrangian() {
      @Override
      public double evaluate(Edges tree, double[] penalty, double[] subgradient) {
        return new Moats(tree, penalty).gradient(target, subgradient);
      }

      @Override
      public double score(Edges tree, double[] penalty, double[] subgradient) {
        if (state.seeksFleet()) {
          return evaluate(tree, penalty, subgradient);
        }
        double infeasible =
            new Moats(tree, penalty).greatestInfeasible(state.robots(), state.latency(), PRECISION);
        target = Math.min(state.latency(), Math.max(target, AHEAD * infeasible));
        return infeasible;
      }
    };
  }
}
