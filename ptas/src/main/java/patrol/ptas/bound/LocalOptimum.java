package patrol.ptas.bound;

import patrol.geometry.work.Execution;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.search.linkernighan.FirstTour;
import patrol.ptas.window.Candidates;

/** A greedy tour after one descent of Lin-Kernighan. No lower bound can pass its length. */
public final class LocalOptimum {
  /** The candidate edges of a site. More would gain little in a single descent. */
  private static final int CANDIDATES = 5;

  private LocalOptimum() {}

  public static int[] of(SiteAnalysis analysis, Execution execution) {
    return FirstTour.of(
        analysis.metric(),
        Candidates.of(analysis, CANDIDATES, execution),
        new int[analysis.metric().size()],
        execution);
  }
}
