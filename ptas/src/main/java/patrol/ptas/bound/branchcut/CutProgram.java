package patrol.ptas.bound.branchcut;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;
import patrol.ptas.bound.lp.LinearProgram;
import patrol.ptas.bound.lp.Simplex;
import patrol.ptas.bound.separation.SupportGraph;

/**
 * The LP of a {@link Basis}, in the solver's form. The crossings of a set S are also 2|S| less
 * twice the edges inside it, and each set is written in the way that has fewer entries.
 */
final class CutProgram {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /**
   * Further cuts are left out. A failed allocation in the solver would end the process, and this
   * keeps one program to a few hundred MB.
   */
  static final int MOST_ENTRIES = 3_000_000;

  /** Dearer columns would only upset the solver. Bounds are taken from the true costs. */
  private static final double MOST_COST = 1e12;

  /**
   * The cost, for each site, of the column that keeps a branch feasible. It is about a whole tour.
   */
  private static final double ARTIFICIAL_COST = 1000;

  /** The pivots between two looks at the clock. */
  private static final int PIVOTS = 2000;

  /** A solver that takes more has stalled. */
  private static final int MOST_PIVOTS_PER_ROW = 100;

  /** The entries that one unit of work loads into the solver. */
  private static final double LOADED_PER_UNIT = 1000;

  /** The entries that one unit of work takes through a pivot. */
  private static final double PIVOTED_PER_UNIT = 120_000;

  /** A row costs a pivot as much as this many entries. */
  private static final double ENTRIES_PER_ROW = 25;

  /** The work of making and freeing a native model. */
  private static final double WORK_OF_A_CALL = 2;

  /**
   * Where the solver stopped.
   *
   * @param cost which proves nothing, as columns are missing and the solver rounds
   */
  record Solved(
      Basis basis,
      double cost,
      SupportGraph support,
      Multipliers multipliers,
      double[] reducedCosts) {}

  private final LpDomain domain;
  private final Basis basis;
  private final Edges columns;
  private final Adjacency adjacency;
  private final LinearProgram program = new LinearProgram();

  /** For each row, which of its sets are written by the edges inside. */
  private final List<boolean[]> inward = new ArrayList<>();

  /** The column of each joint that a comb has. */
  private final Map<Strand.Joint, Integer> joints = new LinkedHashMap<>();

  /** The column of what the cycle of each site idles, in mean edges. */
  private final Int2IntMap idlers = new Int2IntLinkedOpenHashMap();

  private final boolean[] inside;
  private final int[] coefficient;
  private final boolean[] listed;
  private final IntArrayList touched = new IntArrayList();

  CutProgram(LpDomain domain, Basis basis) {
    this.domain = domain;

    columns = basis.columns();
    adjacency = new Adjacency(domain.sites + 2, columns);
    inside = new boolean[domain.sites + 2];
    coefficient = new int[columns.size()];
    listed = new boolean[columns.size()];
    for (int site = 0; site < domain.sites; site++) {
      program.addRow(2, 2);
    }
    for (int e = 0; e < columns.size(); e++) {
      int from = columns.from(e);
      int to = columns.to(e);
      double cost = columns.weight(e) / domain.unit;
      program.addColumn(Math.max(-MOST_COST, Math.min(MOST_COST, cost)), domain.most(from, to));
      program.put(from, e, from == to ? 2 : 1);
      if (from != to && to < domain.sites) {
        program.put(to, e, 1);
      }
    }
    basis
        .cuts()
        .filter(cut -> cut.kind() == Cut.Kind.COMB)
        .flatMap(comb -> comb.terms().stream().map(Cut.Term::joint))
        .forEach(joint -> joints.computeIfAbsent(joint, key -> program.addColumn(0, 1)));
    basis
        .cuts()
        .filter(cut -> cut.kind() == Cut.Kind.TOLLED)
        .flatMapToInt(cut -> Arrays.stream(cut.sets()[0]))
        .forEach(
            site ->
                idlers.computeIfAbsent(
                    site,
                    (int key) ->
                        program.addColumn(
                            domain.meanEdge / domain.unit,
                            domain.closures.parking() / domain.meanEdge)));
    List<Basis.CutRow> written = new ArrayList<>();
    for (Basis.CutRow row : basis.rows()) {
      if (row.cut().isBranch() || program.entries() < MOST_ENTRIES) {
        inward.add(write(row.cut(), program));
        written.add(row);
      }
    }
    this.basis = basis.withRows(written);
  }

  private boolean[] write(Cut cut, LinearProgram into) {
    boolean[] byInside = new boolean[cut.sets().length];
    double limit = cut.limit();
    for (int i = 0; i < byInside.length; i++) {
      byInside[i] = gather(cut.sets()[i]);
      limit -= byInside[i] ? 2 * cut.sets()[i].length : 0;
    }
    int row =
        cut.sign() > 0
            ? into.addRow(limit, LinearProgram.UNBOUNDED)
            : into.addRow(-LinearProgram.UNBOUNDED, limit);
    for (int i = 0; i < touched.size(); i++) {
      int e = touched.getInt(i);
      if (coefficient[e] != 0) {
        into.put(row, e, coefficient[e]);
      }
      coefficient[e] = 0;
      listed[e] = false;
    }
    touched.clear();
    for (Cut.Term term : cut.terms()) {
      Integer column = joints.get(term.joint());
      if (column != null) {
        into.put(row, column, term.weight());
      }
    }
    if (cut.kind() == Cut.Kind.TOLLED) {
      for (int site : cut.sets()[0]) {
        into.put(row, idlers.get(site), cut.idling().weight() * domain.meanEdge);
      }
    }
    if (cut.isBranch()) {
      into.put(row, into.addColumn(ARTIFICIAL_COST * domain.sites, 2 * domain.sites), cut.sign());
    }
    return byInside;
  }

  /** Adds a set to the coefficients, and tells whether by the edges inside it. */
  private boolean gather(int[] set) {
    Indices.mark(inside, set, true);
    int balance = 0;
    for (int site : set) {
      for (int slot = adjacency.first(site); slot < adjacency.first(site + 1); slot++) {
        balance += inside[adjacency.other(slot)] ? -1 : 2;
      }
    }
    boolean byInside = balance > 0;
    for (int site : set) {
      for (int slot = adjacency.first(site); slot < adjacency.first(site + 1); slot++) {
        if (inside[adjacency.other(slot)] == byInside) {
          int e = adjacency.edge(slot);
          coefficient[e] += byInside ? -1 : 1;
          if (!listed[e]) {
            listed[e] = true;
            touched.add(e);
          }
        }
      }
    }
    Indices.mark(inside, set, false);
    return byInside;
  }

  private int[] statuses(Basis basis) {
    IntArrayList statuses = new IntArrayList(basis.columnStatus());
    joints
        .keySet()
        .forEach(
            joint -> statuses.add((int) basis.jointStatus().getOrDefault(joint, Simplex.AT_ZERO)));
    idlers.keySet().forEach((int site) -> statuses.add(basis.idleStatus()[site]));
    basis.rows().stream()
        .filter(row -> row.cut().isBranch())
        .forEach(row -> statuses.add(row.artificial()));
    statuses.addElements(statuses.size(), basis.siteStatus());
    basis.rows().forEach(row -> statuses.add(row.status()));
    return statuses.toIntArray();
  }

  int entries() {
    return program.entries();
  }

  private double workOfAPivot() {
    return (program.entries() + ENTRIES_PER_ROW * program.rows()) / PIVOTED_PER_UNIT;
  }

  private Simplex.Solution pivot(
      LinearProgram which, Simplex.Variant variant, int[] statuses, int pivots, WorkBudget budget) {
    Simplex.Solution solution = Simplex.solve(which, variant, statuses, pivots);
    budget.spend(
        WORK_OF_A_CALL + which.entries() / LOADED_PER_UNIT + solution.pivots() * workOfAPivot());
    return solution;
  }

  /** Estimates the cost with one more cut, by a few pivots. */
  double probe(Cut cut, int pivots, WorkBudget budget) {
    LinearProgram extended = program.copy();
    write(cut, extended);
    return domain.unit
        * pivot(
                extended,
                Simplex.Variant.DUAL,
                statuses(basis.withCuts(List.of(cut))),
                pivots,
                budget)
            .cost();
  }

  /** Solves the program, unless the clock or the solver gives out. */
  Solved solve(Simplex.Variant variant, WorkBudget budget) {
    Simplex.Solution solution;
    int[] statuses = statuses(basis);
    long left = (long) MOST_PIVOTS_PER_ROW * program.rows();
    int allowed;
    do {
      double time = budget.execution().secondsLeft() * WorkBudget.UNITS_PER_SECOND;
      allowed = (int) Math.min(PIVOTS, 1 + time / workOfAPivot());
      solution = pivot(program, variant, statuses, allowed, budget);
      statuses = solution.basis();
      left -= allowed;
    } while (!solution.optimal()
        && solution.pivots() >= allowed
        && left > 0
        && !budget.execution().shouldStop());
    return new Solved(
        reached(solution),
        solution.cost() * domain.unit,
        support(solution.values()),
        multipliers(solution.duals()),
        solution.reducedCosts());
  }

  private Basis reached(Simplex.Solution solution) {
    int[] statuses = solution.basis();
    int firstCut = program.columns() + domain.sites;
    List<Basis.CutRow> rows = new ArrayList<>();
    int artificial = columns.size() + joints.size() + idlers.size();
    int[] idleStatus = Indices.filled(domain.sites, Simplex.AT_ZERO);
    idlers.forEach((site, column) -> idleStatus[site] = statuses[column]);
    Map<Strand.Joint, Integer> jointStatus = new HashMap<>();
    joints.forEach((joint, column) -> jointStatus.put(joint, statuses[column]));
    for (Basis.CutRow row : basis.rows()) {
      int status = statuses[firstCut + rows.size()];
      rows.add(
          new Basis.CutRow(
              row.cut(),
              status,
              row.cut().isBranch() ? statuses[artificial++] : row.artificial(),
              status == Simplex.BASIC ? row.age() + 1 : 0));
    }
    return new Basis(
        columns,
        Arrays.copyOf(statuses, columns.size()),
        Arrays.copyOfRange(statuses, program.columns(), firstCut),
        rows,
        jointStatus,
        idleStatus);
  }

  private SupportGraph support(double[] values) {
    Edges used = new Edges();
    for (int e = 0; e < columns.size(); e++) {
      if (values[e] > SupportGraph.NOISE && columns.from(e) != columns.to(e)) {
        used.add(columns.from(e), Math.min(columns.to(e), domain.sites), values[e]);
      }
    }
    Map<Strand.Joint, Double> open = new LinkedHashMap<>();
    joints.forEach((joint, column) -> open.put(joint, values[column]));
    double[] idle = new double[domain.sites];
    idlers.forEach((site, column) -> idle[site] = values[column] * domain.meanEdge);
    return new SupportGraph(domain.sites, domain.isCell(), used, open, idle);
  }

  private Multipliers multipliers(double[] duals) {
    double[] own = new double[domain.sites];
    Arrays.setAll(own, site -> duals[site] * domain.unit);
    List<Multipliers.Weighted> cuts = new ArrayList<>();
    for (int row = 0; row < inward.size(); row++) {
      Cut cut = basis.rows().get(row).cut();
      double width = duals[domain.sites + row] * domain.unit;
      if (width * cut.sign() > 0) {
        cuts.add(new Multipliers.Weighted(cut, width));
        for (int i = 0; i < cut.sets().length; i++) {
          for (int site : cut.sets()[i]) {
            own[site] -= inward.get(row)[i] ? width : 0;
          }
        }
      }
    }
    return new Multipliers(own, cuts);
  }
}
