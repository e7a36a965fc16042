package patrol.ptas.bound.branchcut;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import patrol.ptas.bound.cuts.Cut;

/**
 * The cuts that have had dual weight most recently. They are offered again when they are violated.
 */
final class CutPool {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /** More spare some separation, but every round measures them all. */
  private static final int MOST_CUTS = 3000;

  private final Set<Cut> cuts = new LinkedHashSet<>();

  Collection<Cut> cuts() {
    return cuts;
  }

  /** Leaves out the branches, which hold only below their node. */
  void add(Collection<Cut> used) {
    for (Cut cut : used) {
      if (!cut.isBranch()) {
        cuts.remove(cut);
        cuts.add(cut);
      }
    }
    for (var oldest = cuts.iterator(); cuts.size() > MOST_CUTS; oldest.remove()) {
      oldest.next();
    }
  }

  CutPool copy() {
    CutPool copy = new CutPool();
    copy.cuts.addAll(cuts);
    return copy;
  }
}
