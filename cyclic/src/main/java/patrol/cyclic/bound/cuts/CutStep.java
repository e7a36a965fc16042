package patrol.cyclic.bound.cuts;

import java.util.Optional;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.branchcut.CutProof;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.lp.Simplex;

/** What the steps that need the LP solver have in common. */
abstract class CutStep extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * The LP solver must load first and the bound then rises in bursts, so short turns show nothing.
   */
  private static final double BUDGET_FACTOR = 4;

  /** A turn that is cut short loses its round, so it gets more of the time than most. */
  private static final double TIME_SHARE = 0.6;

  /** Loading the LP solver cannot be cut short, so a turn needs this much time left. */
  private static final double LEAST_SECONDS = 0.3;

  /** The time that it needs on top for each site, to price all pairs once. */
  private static final double LEAST_SECONDS_PER_SITE = 3e-5;

  CutStep() {
    super("cuts", Start.ON_DEMAND);
  }

  @Override
  public double budgetFactor() {
    return BUDGET_FACTOR;
  }

  @Override
  public double timeShare(RunState state) {
    return TIME_SHARE;
  }

  @Override
  public Optional<String> whyUnavailable() {
    return Simplex.whyUnavailable();
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    SiteAnalysis analysis = state.analysis(budget);
    return CutProof.suits(analysis) ? prove(state, analysis, budget) : StepResult.NOTHING.asLast();
  }

  static boolean hasTime(RunState state) {
    return state.secondsLeft() > LEAST_SECONDS + LEAST_SECONDS_PER_SITE * state.sites();
  }

  abstract StepResult prove(RunState state, SiteAnalysis analysis, WorkBudget budget);
}
