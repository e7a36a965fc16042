package patrol.ptas.bound.heldkarp;

import java.util.Arrays;
import patrol.geometry.index.Edges;
import patrol.ptas.bound.Rounding;

/**
 * A Lagrangian relaxation of the degree constraints: a lower bound that holds for any multipliers
 * π, given the minimum spanning tree under d(u,v) + π(u) + π(v). As in the literature of the TSP,
 * the multipliers are called penalties.
 */
public interface Lagrangian {
  /**
   * A tour less its costliest edge is a spanning tree, and that edge costs at least the tree's
   * costliest.
   */
  Lagrangian TOUR =
      ofTree(
          (tree, penalty, subgradient) -> {
            int heaviest = 0;
            for (int e = 1; e < tree.size(); e++) {
              heaviest = tree.weight(e) > tree.weight(heaviest) ? e : heaviest;
            }
            subgradient[tree.from(heaviest)]++;
            subgradient[tree.to(heaviest)]++;
            return tree.weight(heaviest);
          });

  /** What a bound adds to the tree's cost less 2Σπ. */
  interface Adjustment {
    /** Returns the term, and adds its derivative to {@code subgradient}. */
    double adjust(Edges tree, double[] penalty, double[] subgradient);
  }

  /** Returns the bound, rounded down, and writes its subgradient to {@code subgradient}. */
  double evaluate(Edges tree, double[] penalty, double[] subgradient);

  /**
   * Returns the value by which penalties are compared at the end of a phase, given their tree over
   * all pairs.
   */
  default double score(Edges tree, double[] penalty, double[] subgradient) {
    return evaluate(tree, penalty, subgradient);
  }

  /** Returns the tree's cost less 2Σπ, plus a term. */
  static Lagrangian ofTree(Adjustment term) {
    return (tree, penalty, subgradient) -> evaluate(term, tree, penalty, subgradient);
  }

  private static double evaluate(
      Adjustment term, Edges tree, double[] penalty, double[] subgradient) {
    Arrays.fill(subgradient, -2);
    double magnitude = 0;
    for (int e = 0; e < tree.size(); e++) {
      subgradient[tree.from(e)]++;
      subgradient[tree.to(e)]++;
      magnitude += Math.abs(tree.weight(e));
    }
    for (double each : penalty) {
      magnitude += 2 * Math.abs(each);
    }
    return Rounding.down(
        tree.total() - 2 * Arrays.stream(penalty).sum() + term.adjust(tree, penalty, subgradient),
        magnitude);
  }
}
