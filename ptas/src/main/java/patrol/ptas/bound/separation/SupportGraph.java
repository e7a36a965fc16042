package patrol.ptas.bound.separation;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.bound.cuts.Strand;

/**
 * A fractional tour: the edges that it uses, each weighted by how much. The vertex after the last
 * site stands for all that is outside, if the sites are a cell. Immutable.
 */
public final class SupportGraph {
  /** Values that differ by less are taken to be equal. */
  public static final double NOISE = 1e-6;

  final int sites;
  final boolean isCell;
  final Edges edges;
  final Adjacency adjacency;

  /** The weight of the edge in each slot of the adjacency. */
  final double[] weights;

  /** The strands of which the LP has joints. */
  final Set<Strand> strands = new LinkedHashSet<>();

  /** The length that is idled at each site. */
  final double[] idle;

  private final Map<Strand.Joint, Double> open;

  public SupportGraph(int sites, boolean isCell, Edges edges) {
    this(sites, isCell, edges, Map.of(), new double[0]);
  }

  /** Also takes how far some joints are open, and where robots idle. */
  public SupportGraph(
      int sites, boolean isCell, Edges edges, Map<Strand.Joint, Double> open, double[] idle) {
    this.idle = idle;
    this.isCell = isCell;
    this.sites = sites;
    this.edges = edges;
    this.open = open;
    adjacency = new Adjacency(sites + 1, edges);
    weights = new double[2 * edges.size()];
    Arrays.setAll(weights, slot -> edges.weight(adjacency.edge(slot)));
    open.keySet().forEach(joint -> strands.add(joint.strand()));
  }

  double open(Strand.Joint joint) {
    return open.getOrDefault(joint, 0.0);
  }

  /** Puts a site in or out of a marked set, and returns the rise in the set's crossings. */
  double move(int site, boolean[] inSet, boolean in) {
    double rise = 0;
    for (int slot = adjacency.first(site);
        inSet[site] != in && slot < adjacency.first(site + 1);
        slot++) {
      rise += inSet[adjacency.other(slot)] == in ? -weights[slot] : weights[slot];
    }
    inSet[site] = in;
    return rise;
  }

  boolean has(Strand strand) {
    return strands.contains(strand);
  }

  public Edges edges() {
    return edges;
  }

  /** Returns a set, or the other sites if they are fewer and have the same border. */
  int[] smallerSide(int[] set) {
    return 2 * set.length <= sites || isCell ? set : Indices.without(Indices.identity(sites), set);
  }

  /** Returns the one cycle through all the sites, if that is what this is. */
  public Optional<int[]> tour() {
    if (edges.size() != sites
        || isCell
        || IntStream.range(0, sites)
            .anyMatch(site -> adjacency.first(site + 1) - adjacency.first(site) != 2)) {
      return Optional.empty();
    }
    Links links = new Links(sites);
    for (int e = 0; e < sites; e++) {
      links.add(edges.from(e), edges.to(e));
    }
    return Optional.of(links.cycleFrom(0)).filter(cycle -> cycle.length == sites);
  }
}
