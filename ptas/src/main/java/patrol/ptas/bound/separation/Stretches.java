package patrol.ptas.bound.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.IdleCosts;
import patrol.ptas.bound.cuts.Strand;

/**
 * Finds the cuts that limit the open joints of a strand, by measuring all its stretches, in time
 * quadratic in its sites. One thread may use it.
 */
final class Stretches {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * A stretch that may have closed subsets counts only so many joints, as each pair is asked about.
   */
  private static final int MOST_ASKED = 8;

  /** The stretches that one unit of work measures. */
  private static final double MEASURED_PER_UNIT = 5000;

  /** These rows are long, so they must be violated by more than other cuts. */
  private static final double LEAST_VIOLATION = 0.02;

  /** The places from which {@link IdleCosts} are tried, each in quadratic time. */
  private static final int STARTS = 12;

  /** The violated stretches with idle costs among which a round chooses. */
  private static final int MOST_COMPARED = 300;

  /**
   * They are ranked by their violation over their size to this power, as short ones make sparse
   * rows.
   */
  private static final double SIZE_POWER = 0.3;

  /** A site is in about this many of those that are chosen. More would be near copies. */
  private static final double MOST_TOLLED = 1.5;

  private record Stretch(int from, int to, double violation) {}

  private final SupportGraph support;
  private final Metric metric;
  private final Closures closures;
  private final CutValues cutValues;
  private final boolean[] inside;

  Stretches(SupportGraph support, Metric metric, Closures closures) {
    this.metric = metric;
    this.support = support;
    this.closures = closures;
    cutValues = new CutValues(support);
    inside = new boolean[support.sites + 1];
  }

  /**
   * Returns how far a stretch can reach from a place with all its subsets left, given a lower
   * bound.
   */
  private int reach(Strand strand, int from, int known) {
    int to = Math.max(known, from + 1);
    if (to < strand.size() && from == 0 && closures.isLeftThroughout(strand.sites())) {
      return strand.size();
    }
    while (to < strand.size() && closures.isLeftThroughout(strand.sites(from, to + 1))) {
      to++;
    }
    return to;
  }

  private static Cut withAllJoints(Strand strand, int from, int to) {
    return Cut.stretch(strand, from, to, IntStream.range(from + 1, to).toArray());
  }

  /** Returns the fewest cuts that cover the joints of a new strand. */
  List<Cut> covering(Strand strand) {
    List<Cut> cuts = new ArrayList<>();
    for (int from = 0, to; from + 1 < strand.size(); from = Math.max(from + 1, to - 1)) {
      to = reach(strand, from, 0);
      if (to > from + 1) {
        cuts.add(withAllJoints(strand, from, to));
      }
    }
    return cuts;
  }

  /** Returns the most violated cuts that share no joint. */
  List<Cut> broken(Strand strand, WorkBudget budget) {
    double[] open = Indices.tabulate(strand.size(), place -> support.open(strand.joint(place)));
    if (Arrays.stream(open).sum() < Separation.LEAST_VIOLATION) {
      return List.of();
    }
    budget.spend(open.length * (open.length / MEASURED_PER_UNIT));
    int[] reach = new int[open.length];
    List<Stretch> found = new ArrayList<>();
    for (int from = 0; from + 1 < open.length; from++) {
      reach[from] = reach(strand, from, from == 0 ? 0 : reach[from - 1]);
      measure(strand, from, reach[from], open, found);
    }
    found.sort(Comparator.comparingDouble(each -> -each.violation));
    BitSet used = new BitSet();
    BitSet asked = new BitSet();
    List<Cut> cuts = new ArrayList<>();
    for (Stretch each : found) {
      boolean sure = each.to <= reach[each.from];
      BitSet marks = sure ? used : asked;
      if (marks.get(each.from + 1, each.to).isEmpty()) {
        marks.set(each.from + 1, each.to);
        Cut cut =
            sure ? withAllJoints(strand, each.from, each.to) : withOpenJoints(strand, each, open);
        if (sure
            || (cutValues.violation(cut) > Separation.LEAST_VIOLATION && cut.holds(closures))) {
          cuts.add(cut);
        }
      }
    }
    if (reach[0] < strand.size()) {
      closures
          .latencies()
          .ifPresent(
              latencies -> {
                budget.spend(STARTS * open.length * (open.length / MEASURED_PER_UNIT) / 4);
                cuts.addAll(tolled(strand, new IdleCosts(strand, metric, latencies), open));
              });
    }
    return cuts;
  }

  /** Returns the most violated cuts that count idle time. */
  private List<Cut> tolled(Strand strand, IdleCosts idleCosts, double[] open) {
    List<Stretch> found = new ArrayList<>();
    for (int from = 0; from + 2 < open.length; from += 1 + open.length / STARTS) {
      double[] limits = idleCosts.limits(from);
      double sum = 0;
      for (int to = from + 1; to <= open.length; to++) {
        int site = strand.at(to - 1);
        sum += support.move(site, inside, true);
        sum +=
            idleCosts.perIdleLength() * support.idle[site]
                - (to - 1 > from ? idleCosts.saving(to - 1) * open[to - 1] : 0);
        if (to > from + 2 && limits[to] - sum > LEAST_VIOLATION) {
          found.add(new Stretch(from, to, (limits[to] - sum) / Math.pow(to - from, SIZE_POWER)));
        }
      }
      Indices.mark(inside, strand.sites(), false);
    }
    found.sort(Comparator.comparingDouble(each -> -each.violation));
    OverlapFilter overlap = new OverlapFilter(support.sites, MOST_TOLLED);
    List<Cut> cuts = new ArrayList<>();
    for (Stretch each : found.subList(0, Math.min(MOST_COMPARED, found.size()))) {
      int[] sites = strand.sites(each.from, each.to);
      if (overlap.hasRoom(sites)) {
        overlap.add(sites);
        cuts.add(idleCosts.cut(each.from, each.to));
      }
    }
    return cuts;
  }

  /** Adds the most violated stretch from a place that is within reach, and a worse one beyond. */
  private void measure(Strand strand, int from, int reach, double[] open, List<Stretch> found) {
    double violation = 2;
    double most = LEAST_VIOLATION;
    int best = from;
    for (int to = from + 1; to <= open.length; to++) {
      violation -= support.move(strand.at(to - 1), inside, true);
      violation += to - 1 > from ? 2 * open[to - 1] : 0;
      // Of two that are as violated the longer limits more joints.
      if (to > from + 1 && violation > most - SupportGraph.NOISE) {
        most = violation;
        best = to;
      }
      if ((to == reach || to == open.length) && best > from) {
        found.add(new Stretch(from, best, most + SupportGraph.NOISE * (best - from)));
        most += Separation.LEAST_VIOLATION;
        best = from;
      }
    }
    Indices.mark(inside, strand.sites(), false);
  }

  private static Cut withOpenJoints(Strand strand, Stretch stretch, double[] open) {
    return Cut.stretch(
        strand,
        stretch.from,
        stretch.to,
        IntStream.range(stretch.from + 1, stretch.to)
            .boxed()
            .sorted(Comparator.comparingDouble(place -> -open[place]))
            .limit(
                Math.max(
                    1,
                    Math.min(
                        MOST_ASKED,
                        Arrays.stream(open, stretch.from + 1, stretch.to)
                            .filter(each -> each > SupportGraph.NOISE)
                            .count())))
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }
}
