package patrol.ptas.bound.branchcut;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.index.CheapestPartners;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.index.ReducedDistances;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.bound.separation.TreePaths;

/**
 * The sites of one linear program, and its possible columns. A column is a pair of sites, or a site
 * twice for a parked robot, or in a cell a site and one of its two ways out. Those have the two
 * numbers after the last site. Any threads may use it at once.
 */
final class LpDomain {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /** The mean edge, as the solver sees it. Its tolerances are absolute. */
  private static final double MEAN_EDGE = 1000;

  /** The solver takes such a reduced cost for 0. Where distances tie, most pairs have one. */
  private static final double TOLERANCE = 1e-7;

  /** The sites that one unit of work prices. */
  private static final double PRICED_PER_UNIT = 80;

  /** The partners of a site that one unit of work looks at. */
  private static final double LOOKED_PER_UNIT = 2500;

  /** The sites of moats that one unit of work lists. */
  private static final double LISTED_PER_UNIT = 1500;

  /** Poor multipliers make most pairs negative, and a site then lists only this many. */
  private static final int MOST_LISTED = 8;

  /** The sites that one task prices. */
  private static final int CHUNK = 1024;

  /** With more negative columns the bound is poor, and not worth asking about each one's limit. */
  private static final int MOST_NEGATIVE_PER_SITE = 2;

  /**
   * What multipliers prove.
   *
   * @param negative the columns whose reduced cost is most negative, with that cost
   */
  record Priced(double bound, Edges negative, ReducedDistances reduced) {}

  final int sites;
  final Closures closures;
  final Metric metric;

  /** The length that the solver sees as 1. */
  final double unit;

  final double meanEdge;

  private final Proximity proximity;
  private final List<ReducedDistances.Moat> fixed;
  private final ReducedDistances costs;
  private final double[] exits;
  private final Links tour;
  private final Edges tree;
  private @Nullable TreePaths treePaths;
  private double pathsFor;

  /**
   * Makes a cell.
   *
   * @param fixed the moats of cuts that reach beyond the cell, whose widths stay as they are
   * @param exits the two costs of leaving from each site, the lesser first
   * @param tour the pieces of a tour, which keep the program feasible
   */
  LpDomain(
      Proximity proximity,
      Edges tree,
      Closures closures,
      double meanEdge,
      List<ReducedDistances.Moat> fixed,
      double[] exits,
      Links tour) {
    if (!(meanEdge > 0)) {
      throw new IllegalArgumentException("the mean edge is " + meanEdge);
    }
    this.proximity = proximity;
    this.closures = closures;
    this.fixed = fixed;
    this.exits = exits;
    this.tour = tour;
    sites = proximity.size();
    metric = proximity.metric();
    this.tree = tree;
    this.meanEdge = meanEdge;
    unit = meanEdge / MEAN_EDGE;
    costs = new ReducedDistances(proximity, new double[sites], fixed, Indices.identity(sites));
  }

  /** Takes all the sites. */
  static LpDomain whole(SiteAnalysis analysis, int[] tour, Closures closures) {
    return new LpDomain(
        analysis.proximity(),
        analysis.travelTree(),
        closures,
        analysis.meanEdge(),
        List.of(),
        new double[0],
        Links.of(tour));
  }

  /** Returns the paths of the minimum spanning tree. They change only with a fleet's floor. */
  synchronized TreePaths treePaths() {
    if (treePaths == null || pathsFor != closures.parking()) {
      pathsFor = closures.parking();
      treePaths = new TreePaths(metric, tree, pathsFor);
    }
    return treePaths;
  }

  boolean isCell() {
    return exits.length > 0;
  }

  double cost(int from, int to) {
    if (to >= sites) {
      return exits[2 * from + to - sites];
    }
    return from == to ? closures.parking() : costs.between(from, to);
  }

  /**
   * Returns how often a column can be used. A closed pair uses its edge twice, and the second way
   * out stands for all the dearer ones.
   */
  int most(int from, int to) {
    if (to >= sites) {
      return 1 + to - sites;
    }
    if (from == to) {
      return closures.isLeft(new int[] {from}) ? 0 : 1;
    }
    return closures.isLeft(new int[] {from, to}) ? 1 : 2;
  }

  /** Tells whether a column belongs to the tour. */
  boolean isNeeded(int from, int to) {
    return to < sites ? tour.has(from, to) : to > sites && !tour.isFull(from);
  }

  ReducedDistances reduced(Multipliers multipliers) {
    List<ReducedDistances.Moat> moats = multipliers.moats();
    moats.addAll(fixed);
    return new ReducedDistances(proximity, multipliers.own(), moats, Indices.identity(sites));
  }

  /**
   * The cycles' length is what they spend in the moats, plus their columns' reduced costs. Those
   * are no less than all the negative ones together, over all pairs.
   */
  Priced price(Multipliers multipliers, WorkBudget budget) {
    ReducedDistances reduced = reduced(multipliers);
    Edges negative = new Edges();
    double unlisted = 0;
    for (Negatives part :
        budget.mapRanges(
            sites, CHUNK, (from, to, work) -> negatives(multipliers, reduced, from, to, work))) {
      negative.addAll(part.listed);
      unlisted += part.unlisted;
    }
    boolean hopeless = negative.size() > MOST_NEGATIVE_PER_SITE * sites;
    double lost =
        2 * unlisted
            + IntStream.range(0, negative.size())
                .mapToDouble(
                    e ->
                        negative.weight(e)
                            * (hopeless ? 2 : most(negative.from(e), negative.to(e))))
                .sum();
    budget.spend(
        multipliers.cuts().stream().mapToDouble(each -> each.cut().size()).sum() / LISTED_PER_UNIT);
    return new Priced(
        Rounding.down(multipliers.dualValue() + lost, multipliers.magnitude() - lost),
        negative,
        reduced);
  }

  /** The few most negative columns of each site, and the sum of the others. */
  private record Negatives(Edges listed, double unlisted) {}

  private Negatives negatives(
      Multipliers multipliers, ReducedDistances reduced, int first, int end, WorkBudget budget) {
    Edges listed = new Edges();
    double unlisted = 0;
    for (int site = first; site < end; site++) {
      Edges found = negativeAt(site, multipliers, reduced, budget);
      int[] order = found.size() > MOST_LISTED ? found.ascending() : Indices.identity(found.size());
      for (int rank = 0; rank < order.length; rank++) {
        double value = found.weight(order[rank]);
        if (rank < MOST_LISTED && value < -TOLERANCE * unit) {
          listed.add(site, found.to(order[rank]), value);
        } else {
          unlisted += value;
        }
      }
    }
    return new Negatives(listed, unlisted);
  }

  private Edges negativeAt(
      int site, Multipliers multipliers, ReducedDistances reduced, WorkBudget budget) {
    Edges found = new Edges(2);
    int looked = reduced.searchBelow(site, 0, (partner, value) -> found.add(site, partner, value));
    budget.spend(1 / PRICED_PER_UNIT + looked / LOOKED_PER_UNIT);
    double parked = closures.parking() - 2 * multipliers.own()[site];
    if (parked < 0 && most(site, site) > 0) {
      found.add(site, site, parked);
    }
    for (int out = sites; isCell() && out < sites + 2; out++) {
      if (leaving(reduced, site, out) < 0) {
        found.add(site, out, leaving(reduced, site, out));
      }
    }
    return found;
  }

  private double leaving(ReducedDistances reduced, int site, int out) {
    return cost(site, out) - (reduced.reach(site) - costs.reach(site));
  }

  /** Returns the tour's columns and each site's cheapest ones, some of them twice. */
  Edges firstColumns(ReducedDistances reduced, int each) {
    CheapestPartners cheapest = new CheapestPartners(each);
    Edges columns = new Edges();
    for (int site = 0; site < sites; site++) {
      cheapest.find(reduced, site);
      for (int rank = 0; rank < cheapest.size(); rank++) {
        int partner = cheapest.partner(rank);
        columns.add(Math.min(site, partner), Math.max(site, partner), 0);
      }
      for (int slot = 0; slot < 2; slot++) {
        if (tour.get(site, slot) > site) {
          columns.add(site, tour.get(site, slot), 0);
        }
      }
      for (int out = sites; isCell() && out < sites + 2; out++) {
        if (isNeeded(site, out) || leaving(reduced, site, out) < cheapest.limit()) {
          columns.add(site, out, 0);
        }
      }
    }
    return columns;
  }
}
