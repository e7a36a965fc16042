package patrol.ptas.dp.edgeportal;

import java.util.Arrays;
import java.util.List;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.dp.table.Cell;
import patrol.ptas.dp.table.Dissection;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.Drawing;
import patrol.ptas.dp.table.Layout;
import patrol.ptas.dp.table.PortalDp;
import patrol.ptas.dp.table.Pruning;
import patrol.ptas.dp.table.Table;

/**
 * The best tour within a sparse graph that holds a guide tour. Each edge is a portal on the cut
 * that separates its ends, as in Rao and Smith (1998), and a leaf is one vertex that takes two of
 * its edges at half their cost. The guide's state is in every table, so the result is never longer.
 * With a cap of s states it takes O(n s log s).
 */
final class EdgeLayout implements Layout {
  /** What an edge is to the guide. */
  enum Role {
    FORCED,
    GUIDE,
    OTHER
  }

  private final Edges edges;
  private final List<Role> roles;
  private final Dissection dissection;
  private final int[] cutOf;
  private final int[] highHalf;
  private final int[] first;
  private final int[] incident;
  private final boolean[] chosen;

  /** The guide's edges, forced or not, must come before the others. */
  EdgeLayout(Edges edges, List<Role> roles, double[] points, int dimension) {
    this.edges = edges;
    this.roles = roles;
    dissection = Dissection.compressed(points, dimension, 1);
    int[] position = dissection.positions();
    cutOf = new int[edges.size()];
    highHalf = new int[edges.size()];
    chosen = new boolean[edges.size()];
    first = new int[position.length + 1];
    incident = new int[2 * edges.size()];
    for (int e = 0; e < edges.size(); e++) {
      Cell cell = dissection.separating(position[edges.from(e)], position[edges.to(e)]);
      cutOf[e] = cell.id();
      highHalf[e] = cell.children().get(1).id();
      first[edges.from(e)]++;
      first[edges.to(e)]++;
    }
    for (int vertex = 0; vertex < position.length; vertex++) {
      first[vertex + 1] += first[vertex];
    }
    for (int e = edges.size() - 1; e >= 0; e--) {
      incident[--first[edges.from(e)]] = e;
      incident[--first[edges.to(e)]] = e;
    }
  }

  /**
   * Runs the DP, and returns the guide with the changes it chose. {@code sites} maps vertices to
   * sites of the guide.
   */
  int[] improve(
      int[] guide,
      int[] sites,
      BeamSettings beam,
      double spacing,
      DpStatistics statistics,
      Execution execution) {
    double[] deviationPenalty = deviationPenalties(beam, spacing);
    Pruning pruning =
        new Pruning(
            beam.cap(),
            deviationPenalty,
            highHalf,
            beam.rewiringPenalty() * spacing,
            beam.cap() == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : beam.margin() * spacing);
    if (PortalDp.solve(dissection, this, pruning, statistics, execution).isEmpty()) {
      return guide;
    }
    Links links = Links.of(guide);
    for (int e = 0; e < edges.size(); e++) {
      if (roles.get(e) == Role.GUIDE && !chosen[e]) {
        links.remove(sites[edges.from(e)], sites[edges.to(e)]);
      } else if (roles.get(e) == Role.OTHER && chosen[e]) {
        links.add(sites[edges.from(e)], sites[edges.to(e)]);
      }
    }
    return links.cycleFrom(guide[0]);
  }

  /**
   * A cell pays for half of each edge that leaves it, so it cannot see what a change there costs
   * the site at the other end. That site must drop an edge to take a new one, or find one for an
   * edge that it loses, and part of the least that this costs it is added to the deviation penalty.
   */
  private double[] deviationPenalties(BeamSettings beam, double spacing) {
    int vertices = first.length - 1;
    double[] dearestOwn = new double[vertices];
    double[] cheapestOther = new double[vertices];
    Arrays.fill(dearestOwn, Double.NEGATIVE_INFINITY);
    Arrays.fill(cheapestOther, Double.POSITIVE_INFINITY);
    for (int vertex = 0; vertex < vertices; vertex++) {
      for (int at = first[vertex]; at < first[vertex + 1]; at++) {
        double weight = edges.weight(incident[at]);
        if (roles.get(incident[at]) == Role.GUIDE) {
          dearestOwn[vertex] = Math.max(dearestOwn[vertex], weight);
        } else if (roles.get(incident[at]) == Role.OTHER) {
          cheapestOther[vertex] = Math.min(cheapestOther[vertex], weight);
        }
      }
    }
    int[] position = dissection.positions();
    double[] deviationPenalty = new double[2 * edges.size()];
    for (int at = 0; at < deviationPenalty.length; at++) {
      int e = at / 2;
      boolean fromIsLow = position[edges.from(e)] < position[edges.to(e)];
      int far = fromIsLow == (at % 2 == 0) ? edges.to(e) : edges.from(e);
      double instead = roles.get(e) == Role.OTHER ? dearestOwn[far] : cheapestOther[far];
      double foreseen =
          roles.get(e) == Role.FORCED || Double.isInfinite(instead)
              ? 0
              : (edges.weight(e) - instead) / 2;
      deviationPenalty[at] =
          (roles.get(e) == Role.OTHER ? 1 : -1) * beam.deviationPenalty() * spacing
              + beam.lookahead() * foreseen;
    }
    return deviationPenalty;
  }

  @Override
  public int[] cutOfPortal() {
    return cutOf;
  }

  @Override
  public void fillLeaf(Cell leaf, Table table) {
    int vertex = dissection.pointAt(leaf.from());
    int from = first[vertex];
    int to = first[vertex + 1];
    int forced = isForced(incident[from]) + isForced(incident[from + 1]);
    for (int i = from; i < to; i++) {
      for (int j = i + 1; j < to; j++) {
        if (isForced(incident[i]) + isForced(incident[j]) == forced) {
          table.addPath(incident[i], incident[j]);
          table.addState((edges.weight(incident[i]) + edges.weight(incident[j])) / 2);
        }
      }
    }
  }

  private int isForced(int edge) {
    return roles.get(edge) == Role.FORCED ? 1 : 0;
  }

  @Override
  public void choose(Cell leaf, Table table, int state) {
    chosen[table.end(state, 0)] = true;
    chosen[table.end(state, 1)] = true;
  }

  void draw(Drawing drawing) {
    drawing.addCuts(dissection);
    int[] position = dissection.positions();
    for (int e = 0; e < edges.size(); e++) {
      int a = edges.from(e);
      int b = edges.to(e);
      Cell cell = dissection.separating(position[a], position[b]);
      double start = dissection.coordinate(a, cell.depth() % 2);
      double share = (cell.cut() - start) / (dissection.coordinate(b, cell.depth() % 2) - start);
      if (roles.get(e) != Role.FORCED && share >= 0 && share <= 1) {
        drawing.addPortal(
            Indices.tabulate(
                2,
                axis ->
                    (1 - share) * dissection.coordinate(a, axis)
                        + share * dissection.coordinate(b, axis)),
            chosen[e]);
      }
    }
  }
}
