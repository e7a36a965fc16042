package patrol.ptas.bound.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;

/**
 * Makes a {@link Nest} of a comb: grows its teeth into strands, and measures its handle with the
 * border at each of their joints. It takes time linear in the strands and the handle. One thread
 * may use it.
 */
final class Nesting {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * Strands along the {@link TreePaths} are shared with other nests, so others must have this many
   * times their potential.
   */
  private static final double PATH_PREFERENCE = 1.5;

  private final SupportGraph support;
  private final Metric metric;
  private final CutValues cutValues;
  private final boolean[] inHandle;
  private final StrandGrowth growth;

  Nesting(SupportGraph support, Metric metric, TreePaths treePaths) {
    this.support = support;
    this.metric = metric;
    cutValues = new CutValues(support);
    inHandle = new boolean[support.sites + 1];
    growth = new StrandGrowth(support, treePaths, inHandle);
  }

  /**
   * Returns the nest around a comb, if it is broken. The strands that the LP has stay as they are.
   */
  Optional<Nest> around(Cut comb, WorkBudget budget) {
    int[] handle = comb.sets()[0];
    List<int[]> teeth = new ArrayList<>(Arrays.asList(comb.sets()).subList(1, comb.sets().length));
    List<Strand> known = new ArrayList<>();
    for (Strand strand : comb.strands()) {
      if (support.has(strand)) {
        known.add(strand);
      } else {
        teeth.add(strand.sites());
      }
    }
    Indices.mark(inHandle, handle, true);
    Optional<Nest> nest = nest(handle, known, growth.grow(teeth, known, true), budget);
    if (teeth.size() > 1) {
      double toBeat = PATH_PREFERENCE * nest.map(along -> along.potential).orElse(0.0);
      Optional<Nest> free =
          nest(handle, known, growth.grow(teeth, known, false), budget)
              .filter(each -> each.potential > toBeat);
      nest = free.isPresent() ? free : nest;
    }
    Indices.mark(inHandle, handle, false);
    return nest;
  }

  private Optional<Nest> nest(
      int[] handle, List<Strand> known, List<Strand> grown, WorkBudget budget) {
    List<Nest.JointCosts> slides =
        Stream.concat(known.stream(), grown.stream()).map(this::slide).toList();
    double violation = 1 - cutValues.crossings(handle);
    for (Nest.JointCosts slide : slides) {
      violation += 1 - slide.least();
      budget.spend(slide.strand().size() / Separation.VERTICES_PER_UNIT);
    }
    return violation <= Separation.LEAST_VIOLATION
        ? Optional.empty()
        : Optional.of(new Nest(handle, slides, violation, metric));
  }

  private Nest.JointCosts slide(Strand strand) {
    // The handle has the end of the strand that its sites there lean to.
    long lean = 0;
    for (int at = 0; at < strand.size(); at++) {
      lean += inHandle[strand.at(at)] ? 2L * at + 1 - strand.size() : 0;
    }
    boolean forwards = lean <= 0;
    int[] inner = Arrays.stream(strand.sites()).filter(site -> inHandle[site]).toArray();
    double rise = 0;
    for (int site : strand.sites()) {
      rise += support.move(site, inHandle, !forwards);
    }
    double[] cost = new double[strand.size()];
    cost[0] = Double.POSITIVE_INFINITY;
    // The LP will spread what a new strand has to spare over its joints.
    double spare =
        support.has(strand) ? 0 : (cutValues.crossings(strand.sites()) - 2) / (cost.length - 1);
    for (int place = 1; place < cost.length; place++) {
      rise += support.move(strand.at(place - 1), inHandle, forwards);
      cost[place] = rise + spare + 2 * support.open(strand.joint(place));
    }
    Indices.mark(inHandle, strand.sites(), false);
    Indices.mark(inHandle, inner, true);
    return new Nest.JointCosts(strand, forwards, cost);
  }
}
