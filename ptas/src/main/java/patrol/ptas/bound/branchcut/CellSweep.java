package patrol.ptas.bound.branchcut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import patrol.geometry.index.CheapestPartners;
import patrol.geometry.index.Proximity;
import patrol.geometry.index.ReducedDistances;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.window.RandomBisection;

/**
 * Block coordinate ascent on the Lagrangian multipliers, with cells of space as the blocks, on all
 * threads. Each cell solves an LP for the multipliers of its own sites and of the cuts within it,
 * while the rest stay fixed. An edge between two cells gives half of its reduced cost to each, so
 * the cells' gains add up. A sweep takes time linear in the cells.
 */
final class CellSweep {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /** The mean size of a cell, as a share of the size that none may exceed. */
  private static final double FULLNESS = 0.75;

  /** A cell's mean edge counts as at least this share of that of all the sites. */
  private static final double LEAST_MEAN_EDGE = 1e-6;

  /** The cells between two checks of the gain. Fewer end a sweep sooner, and leave threads idle. */
  private static final int BATCH = 64;

  private record Improved(Multipliers multipliers, double gain) {}

  private final SiteAnalysis analysis;
  private final Links tour;
  private final Closures closures;
  private final Multipliers start;
  private final long seed;

  private final List<int[]> cells;
  private final int[] cellOf;
  private final int[] numberInCell;

  /** For each cell the cuts within it, and the moats of other cuts that run through it. */
  private final List<List<Multipliers.Weighted>> within = new ArrayList<>();

  private final List<List<ReducedDistances.Moat>> through = new ArrayList<>();
  private final List<Multipliers.Weighted> straddling = new ArrayList<>();
  private final Set<Strand> fixed = new HashSet<>();
  private final ReducedDistances between;

  /** Makes cells of up to a given size, which must be well below the number of sites. */
  CellSweep(
      SiteAnalysis analysis,
      Links tour,
      Closures closures,
      Multipliers start,
      int size,
      long seed) {
    this.analysis = analysis;
    this.tour = tour;
    this.closures = closures;
    this.start = start;
    this.seed = seed;
    int n = analysis.metric().size();

    cellOf =
        RandomBisection.label(
            analysis.metric(), (int) Math.ceil(n / (FULLNESS * size)), new SplittableRandom(seed));
    cells = Indices.split(Indices.identity(n), cellOf);
    numberInCell = new int[n];
    for (int cell = 0; cell < cells.size(); cell++) {
      within.add(new ArrayList<>());
      through.add(new ArrayList<>());
      for (int at = 0; at < cells.get(cell).length; at++) {

        numberInCell[cells.get(cell)[at]] = at;
      }
    }
    fixStrands();
    start.cuts().forEach(this::file);
    between = new ReducedDistances(analysis.proximity(), start.own(), start.moats(), cellOf);
  }

  private boolean straddles(int[] set, int home) {
    for (int site : set) {
      if (cellOf[site] != home) {
        return true;
      }
    }
    return false;
  }

  /**
   * The cuts that share a strand are worth something only together, so one that stays holds all.
   */
  private void fixStrands() {
    List<Cut> jointed =
        start.cuts().stream()
            .map(Multipliers.Weighted::cut)
            .filter(cut -> !cut.terms().isEmpty())
            .toList();
    for (int before = -1; before < fixed.size(); ) {
      before = fixed.size();
      jointed.stream().filter(this::stays).forEach(cut -> fixed.addAll(cut.strands()));
    }
  }

  private boolean stays(Cut cut) {
    int home = cellOf[cut.sets()[0][0]];
    return Arrays.stream(cut.sets()).anyMatch(set -> straddles(set, home))
        || cut.strands().stream()
            .anyMatch(strand -> fixed.contains(strand) || straddles(strand.sites(), home));
  }

  private void file(Multipliers.Weighted weighted) {
    int[][] sets = weighted.cut().sets();
    if (!stays(weighted.cut())) {
      within.get(cellOf[sets[0][0]]).add(weighted);
      return;
    }
    straddling.add(weighted);
    for (int[] set : sets) {
      Map<Integer, IntArrayList> pieces = new TreeMap<>();
      for (int site : set) {
        pieces.computeIfAbsent(cellOf[site], cell -> new IntArrayList()).add(numberInCell[site]);
      }
      pieces.forEach(
          (cell, piece) -> {
            if (piece.size() < cells.get(cell).length) {
              through
                  .get(cell)
                  .add(new ReducedDistances.Moat(piece.toIntArray(), weighted.width()));
            }
          });
    }
  }

  /** Improves cells until they have gained enough or time is up. It may exceed the budget. */
  Multipliers sweep(CuttingPlanes.Effort effort, double enough, WorkBudget budget) {
    double[] own = start.own().clone();
    List<Multipliers.Weighted> cuts = new ArrayList<>(straddling);
    double gained = 0;
    int done = 0;
    while (done < cells.size() && gained < enough && !budget.execution().shouldStop()) {
      int first = done;
      for (Improved improved :
          budget.map(
              Math.min(BATCH, cells.size() - first),
              (i, work) -> improve(first + i, effort, work))) {
        int[] sites = cells.get(done++);
        for (int at = 0; at < sites.length; at++) {
          own[sites[at]] = improved.multipliers.own()[at];
        }
        improved.multipliers.cuts().forEach(each -> cuts.add(each.renumbered(sites)));
        gained += improved.gain;
      }
    }
    within.subList(done, cells.size()).forEach(cuts::addAll);
    return new Multipliers(own, cuts);
  }

  private Improved improve(int cell, CuttingPlanes.Effort effort, WorkBudget budget) {
    Multipliers before =
        new Multipliers(
            Indices.pick(start.own(), 1, cells.get(cell)),
            within.get(cell).stream().map(each -> each.renumbered(numberInCell)).toList());
    if (budget.execution().shouldStop()) {
      return new Improved(before, 0);
    }
    WorkBudget work = new WorkBudget(Double.POSITIVE_INFINITY, budget.execution().serial());
    LpDomain domain = domain(cell, before);
    LpDomain.Priced priced = domain.price(before, work);
    double known = priced.bound();
    Basis basis = Basis.of(domain, before, priced.reduced());
    CuttingPlanes.Outcome outcome =
        new CuttingPlanes(domain, effort, new CutPool(), Seeds.derive(seed, cell), work)
            .run(basis, Double.POSITIVE_INFINITY);
    budget.spend(work.spent());
    return outcome.bound() > known
        ? new Improved(outcome.multipliers(), outcome.bound() - known)
        : new Improved(before, 0);
  }

  private LpDomain domain(int cell, Multipliers multipliers) {
    int[] sites = cells.get(cell);
    double[] reach = multipliers.own().clone();
    for (ReducedDistances.Moat moat : multipliers.moats()) {
      for (int site : moat.sites()) {
        reach[site] += moat.width();
      }
    }
    double[] exits = new double[2 * sites.length];
    Links pieces = new Links(sites.length);
    CheapestPartners outside = new CheapestPartners(2);
    for (int at = 0; at < sites.length; at++) {
      outside.find(between, sites[at]);
      for (int slot = 0; slot < 2; slot++) {
        exits[2 * at + slot] = reach[at] + outside.value(slot) / 2;
        int next = tour.get(sites[at], slot);
        if (cellOf[next] == cell && next > sites[at]) {
          pieces.add(at, numberInCell[next]);
        }
      }
    }
    Proximity proximity = new Proximity(analysis.metric().subset(sites), Execution.SERIAL);
    return new LpDomain(
        proximity,
        proximity.spanningTree(new double[sites.length], Execution.SERIAL),
        closures.within(sites),
        meanEdge(sites),
        through.get(cell),
        exits,
        pieces);
  }

  /** Under rounded distances all the edges of a cell may be 0, which is no unit for its costs. */
  private double meanEdge(int[] sites) {
    double own =
        Arrays.stream(sites)
                .mapToDouble(site -> analysis.metric().distance(site, tour.get(site, 0)))
                .sum()
            / sites.length;
    return Math.max(own, LEAST_MEAN_EDGE * analysis.meanEdge());
  }
}
