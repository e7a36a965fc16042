package patrol.ptas.bound.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.MinHeap;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;

/**
 * A family of combs whose handles end at different joints of the same strands. Together they act as
 * a path or star inequality. Along a row of sites a fractional tour evades any one comb at the cost
 * of an edge, but all of them only by walking the row twice.
 */
final class Nest {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * A joint is used if it loses no more than this share of the violation. More make weaker combs.
   */
  private static final double SPREAD = 0.25;

  /**
   * The combs of one round, at the longest joints. More raise the bound in fewer rounds, by a
   * larger LP.
   */
  private static final int MOST_COMBS = 20;

  /**
   * The combs of one round on a single strand. There they need no pairing, so each of them gains.
   */
  private static final int MOST_ON_DEAD_END = 80;

  /**
   * Where on a strand the handles may end.
   *
   * @param forwards whether they have its first sites, and not its last
   * @param cost for each place, what a border there adds to the comb's terms
   */
  record JointCosts(Strand strand, boolean forwards, double[] cost) {
    double least() {
      return Arrays.stream(cost).min().orElseThrow();
    }
  }

  private final List<JointCosts> slides;

  /** An estimate of the most that it can add to the bound. */
  final double potential;

  private final int[] handle;

  /** For each strand the places that cost little more than its best, by their lengths. */
  private final List<MinHeap> unused = new ArrayList<>();

  Nest(int[] handle, List<JointCosts> slides, double violation, Metric metric) {
    this.handle = handle;

    this.slides = slides;
    double shortest = Double.POSITIVE_INFINITY;
    for (JointCosts slide : slides) {
      double most = slide.least() + SPREAD * violation;
      MinHeap longestFirst = new MinHeap();
      double total = 0;
      for (int place = 1; place < slide.cost.length; place++) {
        if (slide.cost[place] <= most) {
          double length = metric.distance(slide.strand.at(place - 1), slide.strand.at(place));
          longestFirst.push(-length, place);
          total += length;
        }
      }
      unused.add(longestFirst);
      shortest = Math.min(shortest, total);
    }
    potential = Math.min(1, violation) * shortest;
  }

  List<Strand> strands() {
    return slides.stream().map(JointCosts::strand).toList();
  }

  /**
   * Makes the combs, once. The weights of those at a joint add up to about its length at most. So
   * each takes the joints with most length left, and uses up the least of those.
   */
  List<Cut> combs(WorkBudget budget) {
    BitSet sites = new BitSet();
    Arrays.stream(handle).forEach(sites::set);
    List<Cut> combs = new ArrayList<>();
    while (combs.size() < (slides.size() == 1 ? MOST_ON_DEAD_END : MOST_COMBS)
        && unused.stream().noneMatch(MinHeap::isEmpty)) {
      double weight = -unused.stream().mapToDouble(MinHeap::leastKey).max().orElseThrow();
      List<Strand.Joint> joints = new ArrayList<>();
      for (int i = 0; i < slides.size(); i++) {
        JointCosts slide = slides.get(i);
        double left = -unused.get(i).leastKey() - weight;
        int place = (int) unused.get(i).pop();
        if (left > 0) {
          unused.get(i).push(-left, place);
        }
        for (int at = 0; at < slide.strand.size(); at++) {
          sites.set(slide.strand.at(at), (at < place) == slide.forwards);
        }
        joints.add(slide.strand.joint(place));
      }
      budget.spend(1 + handle.length / Separation.VERTICES_PER_UNIT / 4);
      combs.add(Cut.comb(sites.stream().toArray(), List.of(), joints));
    }
    return combs;
  }
}
