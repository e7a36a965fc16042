package patrol.cyclic.bound.cuts;

import java.util.Optional;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.branchcut.CutProof;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.lp.Simplex;

/** What the steps that need the LP solver have in common. */
abstract class CutStep extends Step {
  /** The solver must be loaded, and the bound then rises in bursts. */
  private static final double WEIGHT = 4;

  /** A turn that is cut short loses its round, so it gets more of the time than most. */
  private static final double TIME_SHARE = 0.6;

  /** Loading the solver and the passes over all sites cannot be cut short, and must fit. */
  private static final double LEAST_SECONDS = 0.3;

  private static final double LEAST_SECONDS_PER_SITE = 3e-5;

  CutStep() {
    super("cuts", Start.BY_PRICE);
  }

  @Override
  public double weight() {
    return WEIGHT;
  }

  @Override
  public double timeShare(Standing standing) {
    return TIME_SHARE;
  }

  @Override
  public Optional<String> obstacle() {
    return Simplex.obstacle();
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    SiteAnalysis analysis = standing.analysis(budget);
    return CutProof.suits(analysis) ? prove(standing, analysis, budget) : Finding.NOTHING.asLast();
  }

  static boolean hasTime(Standing standing) {
    return standing.secondsLeft() > LEAST_SECONDS + LEAST_SECONDS_PER_SITE * standing.sites();
  }

  abstract Finding prove(Standing standing, SiteAnalysis analysis, WorkBudget budget);
}
