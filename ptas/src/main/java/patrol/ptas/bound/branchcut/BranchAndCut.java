package patrol.ptas.bound.branchcut;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;

/**
 * Best-first branch and cut on all the sites. It can be stopped and resumed, and its bound is the
 * least over the leaves. A node is a {@link Basis}, so nodes are solved side by side. After Padberg
 * and Rinaldi (1991). The nodes may be exponentially many.
 */
final class BranchAndCut {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /** Cuts at the root serve every node, so it gets more rounds and a wider search. */
  private static final CuttingPlanes.Effort AT_ROOT = new CuttingPlanes.Effort(200, 3, 0.15);

  /** Below the root, branching gains more than a long search for cuts. */
  private static final CuttingPlanes.Effort BELOW = new CuttingPlanes.Effort(100, 1, 0.1);

  /**
   * The nodes that are solved side by side, whatever the number of threads. More depart further
   * from best-first.
   */
  private static final int BATCH = 8;

  /** The columns, over all open nodes, past which a new node keeps only its branches. */
  private static final double MOST_COLUMNS = 3e7;

  private record Node(double bound, BranchNode cycles, Basis basis, long number) {}

  private record Expanded(
      CuttingPlanes.Outcome outcome, StrongBranching.Choice choice, Collection<Cut> learned) {}

  private final LpDomain domain;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::number));
  private final StrongBranching branching = new StrongBranching();
  private final CutPool pool = new CutPool();
  private Basis root;

  /** The least bound of the leaves that need no more work, or can take none. */
  private double closed = Double.POSITIVE_INFINITY;

  private boolean stalled;
  private long nodes;
  private final List<int[]> toursFound = new ArrayList<>();

  /** Goes on from a root node, and keeps that up to date. */
  BranchAndCut(LpDomain domain, BranchNode start) {
    this.domain = domain;
    root = Basis.of(domain, start.multipliers(), domain.reduced(start.multipliers()));
    push(start, root);
  }

  double bound() {
    return open.isEmpty() ? closed : Math.min(closed, open.element().bound);
  }

  /** Tells whether more work could raise the bound. */
  boolean isOpen() {
    return !open.isEmpty() && open.element().bound < closed;
  }

  /** Tells whether the cuts have stalled before any branch. */
  boolean hasStalled() {
    return stalled;
  }

  /** Returns the tours that the search came upon. */
  List<int[]> toursFound() {
    return toursFound;
  }

  private void push(BranchNode cycles, Basis basis) {
    boolean crowded = (double) open.size() * basis.columns().size() > MOST_COLUMNS;
    open.add(
        new Node(
            cycles.bound(),
            cycles,
            crowded ? root.withCuts(basis.cuts().filter(Cut::isBranch).toList()) : basis,
            nodes++));
  }

  /**
   * Works until the bound reaches the target, or is held down by a tour or by a doubtful set.
   *
   * @param cutoff a bound that no later target will exceed
   */
  void run(double target, double cutoff, WorkBudget budget) {
    boolean stuck = false;
    while (!stuck && !budget.isSpent() && isOpen() && bound() < target) {
      double aim = Math.min(target, closed);
      List<Node> batch = new ArrayList<>();
      while (batch.size() < BATCH && !open.isEmpty() && open.element().bound < aim) {
        batch.add(open.remove());
      }
      List<Expanded> results =
          budget.map(batch.size(), (i, work) -> expand(batch.get(i), aim, work));
      for (int i = 0; i < batch.size(); i++) {
        stuck |= !absorb(batch.get(i), results.get(i), cutoff, budget);
      }
    }
  }

  private static boolean isRoot(Node node) {
    return node.basis.cuts().noneMatch(Cut::isBranch);
  }

  private Expanded expand(Node node, double target, WorkBudget budget) {
    CutPool own = pool.copy();
    CuttingPlanes.Outcome outcome =
        new CuttingPlanes(domain, isRoot(node) ? AT_ROOT : BELOW, own, node.number, budget)
            .run(node.basis, target);
    return new Expanded(
        outcome,
        outcome.stalled() && outcome.doubtful().isEmpty()
            ? branching.choose(domain, outcome.last(), target, budget)
            : StrongBranching.Choice.NONE,
        isRoot(node)
            ? own.cuts()
            : outcome.last().multipliers().cuts().stream().map(Multipliers.Weighted::cut).toList());
  }

  /** Files a solved node or its children, and tells whether the search can go on. */
  private boolean absorb(Node node, Expanded result, double cutoff, WorkBudget budget) {
    CuttingPlanes.Outcome outcome = result.outcome;

    Basis basis = outcome.last().basis();
    stalled |= outcome.stalled();
    if (node.cycles.offer(outcome.multipliers(), outcome.bound()) && isRoot(node)) {
      root = basis;
    }
    double bound = node.cycles.bound();
    pool.add(result.learned);
    Optional<int[]> tour = outcome.last().support().tour();
    tour.ifPresent(toursFound::add);
    if (bound >= cutoff) {
      closed = Math.min(closed, bound);
    } else if (!outcome.stalled()) {
      push(node.cycles, basis);
    } else if (!outcome.doubtful().isEmpty()) {
      List<Cut> settled =
          outcome.doubtful().stream()
              .filter(set -> domain.closures.settle(set, budget))
              .map(Cut::subtour)
              .toList();
      push(node.cycles, basis.withCuts(settled));
      return !settled.isEmpty();
    } else if (result.choice.branches().isEmpty()) {
      closed = Math.min(closed, bound);
    } else {
      Basis parent = basis.withoutAgedCuts(1);
      branching.learn(result.choice);
      List<Cut> branches = result.choice.branches();
      List<BranchNode> parts = node.cycles.split(branches);
      for (int i = 0; i < parts.size(); i++) {
        push(parts.get(i), parent.withCuts(List.of(branches.get(i))));
      }
    }
    return true;
  }
}
