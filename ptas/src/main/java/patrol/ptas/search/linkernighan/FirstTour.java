package patrol.ptas.search.linkernighan;

import java.util.List;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Windows;

/**
 * The first guide of a large instance: a local optimum of each part by itself, patched together.
 * One greedy tour of all the sites would have edges too long for any window to hold, and so to
 * repair.
 */
public final class FirstTour {
  /** The candidate edges of a site in a single descent. More would gain little there. */
  private static final int CANDIDATES = 5;

  private FirstTour() {}

  /** Returns a greedy tour of all the sites after one descent. */
  public static int[] of(SiteAnalysis analysis, Execution execution) {
    return of(
        analysis.metric(),
        Candidates.of(analysis, CANDIDATES, execution),
        new int[analysis.metric().size()],
        execution);
  }

  public static int[] of(Metric metric, Candidates candidates, int[] label, Execution execution) {
    List<int[]> parts = Indices.split(Indices.identity(label.length), label);
    int[] local = new int[label.length];
    Links links = new Links(label.length);
    execution.forEach(
        parts.size(),
        part -> {
          int[] sites = parts.get(part);
          Metric own = metric.subset(sites);
          Candidates near =
              candidates.within(sites, label, local, Indices.filled(sites.length, Links.NONE));
          int[] greedy = GreedyTour.of(own, near, () -> 0, execution.serial());
          CreditedTour descended =
              new Windows(Patching::join)
                  .improve(
                      own,
                      near,
                      CreditedTour.of(own, greedy),
                      new int[sites.length],
                      (window, index) ->
                          AnnealedKicks.run(window, KickBudget.counted(0, execution), 0),
                      execution.serial());
          int[] tour = Indices.pick(sites, descended.order());
          for (int i = 0; i < tour.length; i++) {
            links.add(tour[i], tour[(i + 1) % tour.length]);
          }
        });
    return Patching.join(metric, candidates, links);
  }
}
