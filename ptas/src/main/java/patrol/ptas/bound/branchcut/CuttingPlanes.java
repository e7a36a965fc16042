package patrol.ptas.bound.branchcut;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.lp.Simplex;
import patrol.ptas.bound.separation.Separation;

/**
 * The cutting-plane method with column generation: solves a linear program again and again, adding
 * the cuts that its solution violates and the edges of negative reduced cost. After Dantzig,
 * Fulkerson and Johnson (1954). A round takes an LP or two, and about linear time besides. It
 * serves one run, on one thread.
 */
final class CuttingPlanes {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /**
   * A cut is dropped after this many solutions without dual weight. Sooner keeps the LP small, and
   * finds some cuts twice.
   */
  private static final int MOST_AGE = 4;

  /**
   * Past this many, unused edges leave the LP. Fewer make pivots quicker, and need more pricing.
   */
  private static final double MOST_COLUMNS_PER_SITE = 3.3;

  /**
   * The edges that one pricing may add at a site. The others are often no longer wanted after
   * those.
   */
  private static final int NEW_COLUMNS_PER_SITE = 2;

  /** The pricings in one round at most. The bound is true even if edges are still missing. */
  private static final int MOST_PASSES = 20;

  /**
   * The rounds over which the gain is measured. More are slower to see that the bound has stalled.
   */
  private static final int WINDOW = 3;

  /**
   * That window while a {@code Nest} has potential, as nests gain nothing until several are in the
   * LP.
   */
  private static final int LONG_WINDOW = 8;

  /** The share of the way to the target that such a long window must gain. */
  private static final double SLOW_PACE = 0.05;

  /**
   * A new nest must be able to add this many mean edges. For less, plain combs do with fewer rows.
   */
  private static final double LEAST_POTENTIAL = 8;

  /** While no nest has that potential, they are sought only in one round of this many. */
  private static final int NEST_INTERVAL = 3;

  /**
   * How hard to try.
   *
   * @param trials the random searches for combs in a round, at most
   * @param leastPace the share of the way to the target that a few rounds must gain
   */
  record Effort(int rounds, int trials, double leastPace) {}

  /**
   * How the rounds ended.
   *
   * @param multipliers those that proved the bound
   * @param stalled whether more rounds would gain little
   * @param doubtful sets that the last solution does not leave, and that may be closed
   */
  record Outcome(
      double bound,
      Multipliers multipliers,
      CutProgram.Solved last,
      boolean stalled,
      List<int[]> doubtful) {}

  /** A solution, and its basis with the columns that it underprices, if there are any. */
  private record Round(CutProgram.Solved solved, Basis next, boolean underpriced) {}

  private final LpDomain domain;
  private final Effort effort;
  private final CutPool pool;
  private final long seed;
  private final WorkBudget budget;

  /** The costs of the rounds since the trials last grew. */
  private final DoubleArrayList costs = new DoubleArrayList();

  private double bound = Double.NEGATIVE_INFINITY;
  private Multipliers best;
  private int trials;
  private boolean promising;

  /** Takes over the pool. */
  CuttingPlanes(LpDomain domain, Effort effort, CutPool pool, long seed, WorkBudget budget) {
    this.domain = domain;
    this.effort = effort;
    this.pool = pool;
    this.seed = seed;
    this.budget = budget;

    best = new Multipliers(new double[domain.sites], List.of());
  }

  /** Makes one round or more, until the bound reaches a target or the work is spent. */
  Outcome run(Basis start, double target) {
    Basis basis = start;
    boolean slow = false;
    for (int count = 0; ; count++) {
      Round round = solve(basis, target, slow || count >= effort.rounds);
      CutProgram.Solved solved = round.solved;

      costs.add(solved.cost());
      if (bound >= target || budget.isSpent() || count >= effort.rounds) {
        return new Outcome(bound, best, solved, false, List.of());
      }
      Separation separation =
          new Separation(
              solved.support(), domain.metric, domain.closures, Seeds.derive(seed, count), budget);
      Map<Boolean, List<Cut>> subtours =
          separation.subtours().stream()
              .collect(Collectors.partitioningBy(cut -> cut.holds(domain.closures)));
      List<Cut> cuts = new ArrayList<>(subtours.getOrDefault(true, List.of()));
      slow = isSlow(target);
      if (slow && trials < effort.trials) {
        slow = false;
        tryHarder();
      }
      if (!slow || !cuts.isEmpty()) {
        cuts.addAll(parityCuts(separation, solved, promising || count % NEST_INTERVAL == 0));
      }
      while (cuts.isEmpty() && !slow && !round.underpriced) {
        slow = trials == effort.trials;
        tryHarder();
        cuts.addAll(parityCuts(separation, solved, true));
      }
      if (cuts.isEmpty() && !round.underpriced) {
        return new Outcome(
            bound,
            best,
            solved,
            !budget.execution().shouldStop(),
            subtours.getOrDefault(false, List.of()).stream().map(cut -> cut.sets()[0]).toList());
      }
      basis = round.next.withoutAgedCuts(MOST_AGE).withCuts(cuts);
    }
  }

  /** Takes in new columns once, or until there are none if the cuts have done their part. */
  private Round solve(Basis basis, double target, boolean closing) {
    Round round = price(new CutProgram(domain, basis).solve(Simplex.Variant.DUAL, budget));
    for (int pass = 0;
        round.underpriced
            && bound < target
            && !budget.isSpent()
            && pass < MOST_PASSES
            && (pass == 0 || closing || round.solved.cost() >= target);
        pass++) {
      round = price(new CutProgram(domain, round.next).solve(Simplex.Variant.PRIMAL, budget));
    }
    return round;
  }

  private Round price(CutProgram.Solved solved) {
    LpDomain.Priced priced = domain.price(solved.multipliers(), budget);
    if (priced.bound() > bound) {
      bound = priced.bound();
      best = solved.multipliers();
    }
    Basis trimmed =
        solved
            .basis()
            .withCheapColumns(
                domain, solved.reducedCosts(), (int) (MOST_COLUMNS_PER_SITE * domain.sites));
    Basis next = trimmed.withColumns(domain, priced.negative(), NEW_COLUMNS_PER_SITE);
    return new Round(solved, next, next.columns().size() > trimmed.columns().size());
  }

  private boolean isSlow(double target) {
    int last = costs.size() - 1;
    int window = promising ? LONG_WINDOW : WINDOW;
    double pace = promising ? Math.min(SLOW_PACE, effort.leastPace) : effort.leastPace;
    return last >= window
        && costs.getDouble(last) - costs.getDouble(last - window)
            < pace * (target - costs.getDouble(last));
  }

  private void tryHarder() {
    trials = Math.min(effort.trials, 2 * trials + 1);
    costs.removeElements(0, costs.size() - 1);
  }

  private List<Cut> parityCuts(
      Separation separation, CutProgram.Solved solved, boolean seeksNests) {
    List<Cut> tight = solved.multipliers().cuts().stream().map(Multipliers.Weighted::cut).toList();
    List<Cut> broken = separation.combs(tight, pool.cuts(), trials);
    pool.add(tight);
    Map<Boolean, List<Cut>> byHolding =
        broken.stream().collect(Collectors.partitioningBy(cut -> cut.holds(domain.closures)));
    List<Cut> cuts = new ArrayList<>(byHolding.getOrDefault(true, List.of()));
    List<Cut> seeds = new ArrayList<>(byHolding.getOrDefault(false, List.of()));
    tight.stream().filter(cut -> seeksNests || !cut.terms().isEmpty()).forEach(seeds::add);
    if (seeksNests) {
      seeds.addAll(cuts);
      seeds.addAll(separation.deadEnds());
    }
    Separation.Nests nests =
        separation.nests(seeds, domain.treePaths(), LEAST_POTENTIAL * domain.meanEdge);
    promising = nests.potential() >= LEAST_POTENTIAL * domain.meanEdge;
    cuts.addAll(nests.cuts());
    cuts.addAll(separation.stretches());
    return cuts;
  }
}
