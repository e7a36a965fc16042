package patrol.ptas.edge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.dp.Dissection;
import patrol.ptas.dp.DpStatistics;
import patrol.ptas.dp.Drawing;
import patrol.ptas.dp.Placement;
import patrol.ptas.guide.Candidates;
import patrol.ptas.guide.CreditedTour;
import patrol.ptas.guide.Window;
import patrol.ptas.guide.Windows;

/**
 * One round of the DP over the guide and the candidate edges, on the maximal cells of a newly
 * shifted and rotated dissection.
 */
public final class ShiftRound {
  /** The best μ differs by instance, so the rounds take turns. */
  private static final double[] TOLLS = {0.3, 0.15, 0.6};

  private static final double REWIRING_TOLL = 0.1;
  private static final double MARGIN = 3;
  private final Placement placement;
  private final Ranking ranking;
  private final DpStatistics statistics;
  private final @Nullable Drawing drawing;

  public ShiftRound(
      Placement placement, int round, int cap, DpStatistics statistics, @Nullable Drawing drawing) {
    this.placement = placement;
    this.statistics = statistics;
    this.drawing = drawing;
    ranking = new Ranking(cap, TOLLS[round % TOLLS.length], REWIRING_TOLL, MARGIN);
  }

  public CreditedTour run(
      Metric metric,
      Candidates candidates,
      CreditedTour tour,
      int windowSize,
      Execution execution) {
    int[] labels =
        Dissection.compressed(
                placement.points(Indices.identity(metric.size())),
                placement.dimension(),
                windowSize)
            .leafLabels();
    return Windows.improve(
        metric, candidates, tour, labels, (window, index) -> improve(window, execution), execution);
  }

  private CreditedTour improve(Window window, Execution execution) {
    int[] guide = window.start();
    int[] vertices = Indices.identity(window.size());
    Links links = Links.of(guide);
    Edges edges = new Edges();
    List<EdgeLayout.Role> roles = new ArrayList<>();
    for (int a : guide) {
      int b = links.get(a, 1);
      edges.add(a, b, window.isForced(a, b) ? 0 : window.cost(a, b));
      roles.add(window.isForced(a, b) ? EdgeLayout.Role.FORCED : EdgeLayout.Role.GUIDE);
    }
    Candidates candidates = window.candidates();
    for (int a : vertices) {
      for (int rank = 0; rank < candidates.width(); rank++) {
        int b = candidates.get(a, rank);
        if (b != Candidates.NONE && !links.has(a, b) && (a < b || !candidates.has(b, a))) {
          edges.add(a, b, window.cost(a, b));
          roles.add(EdgeLayout.Role.OTHER);
        }
      }
    }
    EdgeLayout layout =
        new EdgeLayout(
            edges,
            roles,
            placement.points(Arrays.stream(vertices).map(window::site).toArray()),
            placement.dimension());
    int[] order = layout.improve(guide, vertices, ranking, window.spacing(), statistics, execution);
    if (drawing != null) {
      layout.draw(drawing);
    }
    return new CreditedTour(
        order, window.length(order), window.length(guide) - window.length(order));
  }
}
