package patrol.ptas.bound.separation;

import patrol.geometry.index.Adjacency;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.cuts.Cut;

/**
 * Measures how much of a {@link SupportGraph} crosses the borders of sets. One thread may use it.
 */
public final class CutValues {
  private final SupportGraph support;
  private final boolean[] inside;

  public CutValues(SupportGraph support) {
    this.support = support;
    inside = new boolean[support.sites + 1];
  }

  public double crossings(int[] set) {
    Adjacency adjacency = support.adjacency;
    Indices.mark(inside, set, true);
    double sum = 0;
    for (int site : set) {
      for (int slot = adjacency.first(site); slot < adjacency.first(site + 1); slot++) {
        sum += inside[adjacency.other(slot)] ? 0 : support.weights[slot];
      }
    }
    Indices.mark(inside, set, false);
    return sum;
  }

  /** Returns how far a cut is violated, which is negative if it has room. */
  public double violation(Cut cut) {
    double sum = 0;
    for (int[] set : cut.sets()) {
      sum += crossings(set);
    }
    for (Cut.Term term : cut.terms()) {
      sum += term.weight() * support.open(term.joint());
    }
    for (int i = 0; cut.kind() == Cut.Kind.TOLLED && i < cut.size(); i++) {
      sum += cut.idling().weight() * support.idle[cut.sets()[0][i]];
    }
    return cut.sign() * (cut.limit() - sum);
  }
}
