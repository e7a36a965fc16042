package patrol.ptas.bound.branchcut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patrol.geometry.index.Edges;
import patrol.geometry.index.ReducedDistances;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;
import patrol.ptas.bound.lp.Simplex;

/**
 * The columns and cuts of a linear program, each with its status in a simplex basis. That is all
 * that a warm start needs. Immutable.
 *
 * @param columns the edges, with their costs
 * @param siteStatus of each site's degree constraint
 * @param jointStatus of the columns that say how far the joints of combs are open
 * @param idleStatus of the columns that say how long the cycle of each site idles
 */
record Basis(
    Edges columns,
    int[] columnStatus,
    int[] siteStatus,
    List<CutRow> rows,
    Map<Strand.Joint, Integer> jointStatus,
    int[] idleStatus) {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /**
   * The cheapest edges of each site that an LP starts with. Fewer make smaller LPs, and more
   * pricing rounds.
   */
  private static final int FIRST_COLUMNS = 4;

  /**
   * A cut, and the status of its row.
   *
   * @param artificial the status of the costly column that keeps a branch feasible
   * @param age the solutions in a row in which it had no dual weight
   */
  record CutRow(Cut cut, int status, int artificial, int age) {}

  /** Takes the cuts of some multipliers, and the columns that are cheap under them. */
  static Basis of(LpDomain domain, Multipliers multipliers, ReducedDistances reduced) {
    return new Basis(
            new Edges(),
            new int[0],
            Indices.filled(domain.sites, Simplex.BASIC),
            List.of(),
            Map.of(),
            Indices.filled(domain.sites, Simplex.AT_ZERO))
        .withColumns(domain, domain.firstColumns(reduced, FIRST_COLUMNS), Integer.MAX_VALUE)
        .withCuts(multipliers.cuts().stream().map(Multipliers.Weighted::cut).toList());
  }

  Basis withRows(List<CutRow> others) {
    return new Basis(columns, columnStatus, siteStatus, others, jointStatus, idleStatus);
  }

  /** Adds the cuts that are new. */
  Basis withCuts(List<Cut> cuts) {
    Set<Cut> known = cuts().collect(Collectors.toCollection(HashSet::new));
    Stream<CutRow> added =
        cuts.stream()
            .filter(known::add)
            .map(cut -> new CutRow(cut, Simplex.BASIC, Simplex.AT_ZERO, 0));
    return withRows(Stream.concat(rows.stream(), added).toList());
  }

  /** Adds the lightest of the offered columns that are new, up to some number at each site. */
  Basis withColumns(LpDomain domain, Edges offered, int mostAtSite) {
    LongOpenHashSet known = new LongOpenHashSet(columns.size());
    for (int e = 0; e < columns.size(); e++) {
      known.add(key(columns, e));
    }
    Edges all = new Edges(columns.size());
    all.addAll(columns);
    int[] added = new int[domain.sites + 2];
    for (int e : offered.ascending()) {
      int from = offered.from(e);
      int to = offered.to(e);
      if (Math.min(added[from], added[to]) < mostAtSite && known.add(key(offered, e))) {
        all.add(from, to, domain.cost(from, to));
        added[from]++;
        added[to]++;
      }
    }
    int[] status = Arrays.copyOf(columnStatus, all.size());
    Arrays.fill(status, columnStatus.length, status.length, Simplex.AT_ZERO);
    return new Basis(all, status, siteStatus, rows, jointStatus, idleStatus);
  }

  private static long key(Edges edges, int e) {
    return (long) edges.from(e) << 32 | edges.to(e);
  }

  /** Drops the slack cuts that have had no dual weight for so many solutions. */
  Basis withoutAgedCuts(int solutions) {
    return withRows(
        rows.stream()
            .filter(row -> row.cut.isBranch() || row.status != Simplex.BASIC || row.age < solutions)
            .toList());
  }

  /** Drops unused columns, dearest first, until no more than so many are left. */
  Basis withCheapColumns(LpDomain domain, double[] reducedCosts, int most) {
    if (columns.size() <= most) {
      return this;
    }
    double[] sorted = Arrays.copyOf(reducedCosts, columns.size());
    Arrays.sort(sorted);
    Edges kept = new Edges(most);
    IntArrayList status = new IntArrayList(most);
    for (int e = 0; e < columns.size(); e++) {
      if (reducedCosts[e] <= Math.max(0, sorted[most])
          || columnStatus[e] != Simplex.AT_ZERO
          || domain.isNeeded(columns.from(e), columns.to(e))) {
        kept.add(columns.from(e), columns.to(e), columns.weight(e));
        status.add(columnStatus[e]);
      }
    }
    return new Basis(kept, status.toIntArray(), siteStatus, rows, jointStatus, idleStatus);
  }

  Stream<Cut> cuts() {
    return rows.stream().map(CutRow::cut);
  }
}
