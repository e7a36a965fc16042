package patrol.ptas.bound.branchcut;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.geometry.work.Links;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * A lower bound on the total length of some cycles through all the sites, which more work raises.
 * It starts from the Held-Karp penalties, adds cuts in cells of growing size, then on all sites at
 * once, and then branches. It needs the LP solver to have loaded.
 */
public final class CutProof {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /** Fewer sites have no comb, and next to no choice. */
  public static final int LEAST_SITES = 5;

  /** Smaller cells lose more at their borders, and larger ones take longer for each site. */
  private static final int FIRST_CELL = 800;

  /** Keeps every program within 64,000 sites. On more, the proof ends when these cells stall. */
  private static final int LARGEST_CELL = 25_600;

  /** Where the sites would make fewer cells, they are taken at once. */
  private static final double FEWEST_CELLS = 2.5;

  /** The cutting-plane rounds of each cell in the first sweep, which takes the cheap gains. */
  private static final int FIRST_ROUNDS = 5;

  /** The rounds that each later sweep adds. */
  private static final int MORE_ROUNDS = 3;

  /** Past this many rounds, new cells gain more than longer work on the same. */
  private static final int MOST_ROUNDS = 15;

  /**
   * The random searches for combs in a round of a later sweep. Each costs about as much as the LP.
   */
  private static final int MOST_TRIALS = 2;

  /** The cells double when a sweep gains less than this share of what it leaves to gain. */
  private static final double LEAST_PACE = 0.15;

  /** A sweep aims a little past the target, so that rounding cannot leave it short. */
  private static final double OVERSHOOT = 1.01;

  private final SiteAnalysis analysis;
  private final int[] tour;
  private final Closures closures;
  private final LpDomain whole;
  private final BranchNode root;
  private int cellSize = FIRST_CELL;
  private int sweeps;
  private @Nullable BranchAndCut tree;

  /** Takes any tour of the sites. A good one makes the first steps shorter. */
  public CutProof(SiteAnalysis analysis, int[] tour, Closures closures, WorkBudget budget) {
    this(analysis, tour, closures, Multipliers.of(analysis), budget);
  }

  private CutProof(
      SiteAnalysis analysis, int[] tour, Closures closures, Multipliers start, WorkBudget budget) {
    this.analysis = analysis;
    this.tour = tour;
    this.closures = closures;
    whole = LpDomain.whole(analysis, tour, closures);
    Multipliers holding = start.under(closures);
    root = new BranchNode(holding, whole.price(holding, budget).bound());
  }

  /** Tells whether the lengths are such that the solver's costs can be made of them. */
  public static boolean suits(SiteAnalysis analysis) {
    double total = analysis.plainTree().total();
    return total > 1e-280 && total < 1e280;
  }

  /** Returns a proof about other cycles, which goes on from the cuts that hold for them too. */
  public CutProof under(Closures others, WorkBudget budget) {
    CutProof next = new CutProof(analysis, tour, others, root.multipliers(), budget);
    next.cellSize = cellSize;
    next.sweeps = sweeps;
    return next;
  }

  public double bound() {
    return tree == null ? root.bound() : tree.bound();
  }

  /** Returns the root of the branch tree, from which the proof can be written down. */
  public BranchNode root() {
    return root;
  }

  /** Tells whether more work could raise the bound. */
  public boolean isOpen() {
    return tree == null
        ? cellSize <= LARGEST_CELL || tour.length <= FEWEST_CELLS * LARGEST_CELL
        : tree.isOpen();
  }

  /** Tells whether the cuts alone have done what they can, so that only branching is left. */
  public boolean hasStalled() {
    return tree != null && tree.hasStalled();
  }

  /** Returns the shortest tour that the search came upon. */
  public Optional<int[]> tourFound() {
    return tree == null
        ? Optional.empty()
        : tree.toursFound().stream().min(Comparator.comparingDouble(analysis.metric()::length));
  }

  /**
   * Works until the bound reaches a target or the budget is spent. A sweep of the cells is not cut
   * short, except by the clock.
   *
   * @param cutoff a bound that no later target will exceed
   */
  public void run(double target, double cutoff, WorkBudget budget) {
    while (tree == null && isOpen() && bound() < target && !budget.isSpent()) {
      if (analysis.metric().hasPoints() && tour.length > FEWEST_CELLS * cellSize) {
        sweep(target, budget);
      } else {
        tree = new BranchAndCut(whole, root);
      }
    }
    if (tree != null) {
      tree.run(target, cutoff, budget);
    }
  }

  private void sweep(double target, WorkBudget budget) {
    CuttingPlanes.Effort effort =
        new CuttingPlanes.Effort(
            Math.min(MOST_ROUNDS, FIRST_ROUNDS + MORE_ROUNDS * sweeps),
            Math.min(MOST_TRIALS, sweeps),
            0);
    Multipliers next =
        new CellSweep(analysis, Links.of(tour), closures, root.multipliers(), cellSize, sweeps++)
            .sweep(effort, OVERSHOOT * (target - bound()), budget);
    if (budget.execution().isCancelled()) {
      return;
    }
    double reached = whole.price(next, budget).bound();
    if (reached - bound() < LEAST_PACE * (target - reached) && !budget.execution().shouldStop()) {
      cellSize *= 2;
    }
    root.offer(next, reached);
  }
}
