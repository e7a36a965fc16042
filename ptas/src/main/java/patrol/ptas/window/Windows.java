package patrol.ptas.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.bound.Gap;

/**
 * Improves disjoint windows of a tour in parallel and puts the results together. Each result is
 * sound alone, but two that both change how their windows are entered can split the tour. The
 * pieces are then joined again or, if that costs more, only windows that leave one tour are kept.
 */
public final class Windows {

  /** A window of fewer sites has only one tour. */
  private static final int LEAST_SIZE = 4;

  /** The label of a site that is in no window. */
  public static final int LEFT_OUT = -1;

  /** Keeps only what the windows' own results give. */
  public static final Windows WITHOUT_REPAIR =
      new Windows((metric, candidates, cycles) -> cycles.cycleFrom(0));

  private final Repair repair;

  public Windows(Repair repair) {
    this.repair = repair;
  }

  /** Makes one tour of disjoint cycles, or declines by returning only some of the sites. */
  public interface Repair {
    int[] join(Metric metric, Candidates candidates, Links cycles);
  }

  /** Improves one window. */
  public interface Task {
    CreditedTour improve(Window window, int index);
  }

  /** The edges that a window's result takes out of the tour and puts in. */
  private record Change(Edges removed, Edges added, double dpGain, boolean rewires) {
    double gain() {
      return removed.total() - added.total();
    }

    void makeIn(Links links, IntUnaryOperator numberOf) {
      exchange(removed, added, links, numberOf);
    }

    void undoIn(Links links, IntUnaryOperator numberOf) {
      exchange(added, removed, links, numberOf);
    }

    private static void exchange(Edges out, Edges in, Links links, IntUnaryOperator numberOf) {
      for (int e = 0; e < out.size(); e++) {
        links.remove(numberOf.applyAsInt(out.from(e)), numberOf.applyAsInt(out.to(e)));
      }
      for (int e = 0; e < in.size(); e++) {
        links.add(numberOf.applyAsInt(in.from(e)), numberOf.applyAsInt(in.to(e)));
      }
    }
  }

  /**
   * Runs the task on a few windows at a time, each wave on the tour that the last one left. Fewer
   * results then clash, at a cost of O(n) for each wave.
   */
  public CreditedTour improveInWaves(
      Metric metric,
      Candidates candidates,
      CreditedTour tour,
      int[] labels,
      int waves,
      Task task,
      Execution execution) {
    List<int[]> groups =
        Indices.split(Indices.where(labels.length, site -> labels[site] != LEFT_OUT), labels);
    CreditedTour current = tour;
    for (int wave = 0; wave < Math.min(waves, groups.size()) && !execution.shouldStop(); wave++) {
      int[] chosen = Indices.filled(labels.length, LEFT_OUT);
      for (int group = wave; group < groups.size(); group += waves) {
        for (int site : groups.get(group)) {
          chosen[site] = group / waves;
        }
      }
      current = improve(metric, candidates, current, chosen, task, execution);
    }
    return current;
  }

  /** Runs the task on each group of sites with one label, largest group first. */
  public CreditedTour improve(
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
    if (changes.isEmpty()) {
      return tour;
    }
    changes.forEach(change -> change.makeIn(links, site -> site));
    CreditedTour all = credit(metric, tour, repair.join(metric, candidates, links), changes);
    double sure =
        changes.stream().filter(change -> !change.rewires()).mapToDouble(Change::gain).sum()
            + changes.stream().filter(Change::rewires).mapToDouble(Change::gain).max().orElse(0);
    if (all.length() <= (tour.length() - sure) * (1 + Gap.NEGLIGIBLE)
        && all.length() <= tour.length()) {
      return all;
    }
    List<Change> kept = compatible(tour.order(), changes);
    Links some = Links.of(tour.order());
    kept.forEach(change -> change.makeIn(some, site -> site));
    return credit(metric, tour, some.cycleFrom(0), kept);
  }

  /**
   * Returns changes that leave one tour, taking the greatest gains first. They are tried on the
   * tour with all that they do not touch contracted.
   */
  private static List<Change> compatible(int[] order, List<Change> changes) {
    BitSet touched = new BitSet();
    for (Change change : changes) {
      for (int e = 0; e < change.removed().size(); e++) {
        touched.set(change.removed().from(e));
        touched.set(change.removed().to(e));
      }
    }
    int[] number = new int[order.length];
    int count = 0;
    for (int site : order) {
      number[site] = touched.get(site) ? count++ : LEFT_OUT;
    }
    Links links = Links.of(Indices.identity(count));
    List<Change> kept = new ArrayList<>();
    for (Change change :
        changes.stream().sorted(Comparator.comparingDouble(each -> -each.gain())).toList()) {
      change.makeIn(links, site -> number[site]);
      if (change.rewires() && links.cycleFrom(0).length < count) {
        change.undoIn(links, site -> number[site]);
      } else {
        kept.add(change);
      }
    }
    return kept;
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

  /** What the repair cost is taken off the DP's gain. Less than a tour is infinitely long. */
  private static CreditedTour credit(
      Metric metric, CreditedTour before, int[] order, List<Change> changes) {
    double length = order.length == metric.size() ? metric.length(order) : Double.POSITIVE_INFINITY;
    double others = changes.stream().mapToDouble(change -> change.gain() - change.dpGain()).sum();
    double claimed = changes.stream().mapToDouble(Change::dpGain).sum();
    return new CreditedTour(
        order,
        length,
        before.dpGain() + Math.max(0, Math.min(claimed, before.length() - length - others)));
  }
}
