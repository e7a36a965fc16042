package patrol.ptas.guide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;

/**
 * Improves disjoint windows of a tour in parallel and puts the results together. Each result is
 * sound alone, but two that both change how their windows are entered can split the tour. The
 * pieces are then patched or, if that costs more, only the best such window is kept.
 */
public final class Windows {
  private static final int LEAST_SIZE = 4;
  private static final int LEFT_OUT = -1;

  private Windows() {}

  /** Improves one window. */
  public interface Task {
    CreditedTour improve(Window window, int index);
  }

  /** The edges that a window's result takes out of the tour and puts in. */
  private record Change(Edges removed, Edges added, double dpGain, boolean rewires) {
    double gain() {
      return removed.total() - added.total();
    }
  }

  /** Runs the task on each group of sites with one label, largest group first. */
  public static CreditedTour improve(
      Metric metric,
      Candidates candidates,
      CreditedTour tour,
      int[] labels,
      Task task,
      Execution execution) {
    Links links = Links.of(tour.order());
    int[] label = new int[labels.length];
    int[] local = new int[labels.length];
    Arrays.setAll(
        label,
        site ->
            labels[links.get(site, 0)] == labels[site] || labels[links.get(site, 1)] == labels[site]
                ? labels[site]
                : LEFT_OUT);
    List<int[]> stretches =
        Indices.split(
                Arrays.stream(tour.order()).filter(site -> label[site] != LEFT_OUT).toArray(),
                label)
            .stream()
            .filter(stretch -> stretch.length >= LEAST_SIZE)
            .sorted(Comparator.comparingInt(stretch -> -stretch.length))
            .toList();
    List<Change> changes =
        execution
            .map(
                stretches.size(),
                i -> {
                  if (execution.shouldStop()) {
                    return new Change(new Edges(), new Edges(), 0, false);
                  }
                  Window window =
                      new Window(metric, candidates, links, stretches.get(i), label, local);
                  CreditedTour result = task.improve(window, i);
                  return new Change(
                      lacking(window, window.start(), result.order()),
                      lacking(window, result.order(), window.start()),
                      result.dpGain(),
                      !Arrays.equals(
                          window.pairing(window.start()), window.pairing(result.order())));
                })
            .stream()
            .filter(change -> change.gain() > 0)
            .toList();
    Change best =
        changes.stream()
            .filter(Change::rewires)
            .max(Comparator.comparingDouble(Change::gain))
            .orElse(null);
    List<Change> safe =
        changes.stream().filter(change -> !change.rewires() || change.equals(best)).toList();
    CreditedTour all = apply(metric, candidates, tour, changes);
    return safe.size() == changes.size()
            || all.length() <= tour.length() - safe.stream().mapToDouble(Change::gain).sum()
        ? all
        : apply(metric, candidates, tour, safe);
  }

  /** Returns the edges of the first tour that the second lacks, between the sites' own numbers. */
  private static Edges lacking(Window window, int[] first, int[] second) {
    Links other = Links.of(second);
    Edges edges = new Edges();
    for (int i = 0, a = first[first.length - 1]; i < first.length; a = first[i++]) {
      if (!other.has(a, first[i])) {
        edges.add(window.site(a), window.site(first[i]), window.metric().distance(a, first[i]));
      }
    }
    return edges;
  }

  private static CreditedTour apply(
      Metric metric, Candidates candidates, CreditedTour tour, List<Change> changes) {
    if (changes.isEmpty()) {
      return tour;
    }
    Links links = Links.of(tour.order());
    double dpGain = 0;
    for (Change change : changes) {
      for (int e = 0; e < change.removed().size(); e++) {
        links.remove(change.removed().from(e), change.removed().to(e));
      }
      for (int e = 0; e < change.added().size(); e++) {
        links.add(change.added().from(e), change.added().to(e));
      }
      dpGain += change.dpGain();
    }
    int[] order = Patching.join(metric, candidates, links);
    double length = metric.length(order);
    return new CreditedTour(
        order, length, tour.dpGain() + Math.max(0, Math.min(dpGain, tour.length() - length)));
  }
}
