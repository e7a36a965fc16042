package patrol.ptas.bound.branchcut;

import it.unimi.dsi.fastutil.objects.Object2DoubleLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.ReducedDistances;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * Lagrangian multipliers for the degree constraints and for some cuts, which are the widths of
 * moats. Whatever they are, {@link LpDomain#price} makes a true bound of them, as long as the cuts
 * hold.
 *
 * @param own the width of each site's moat, of either sign
 */
public record Multipliers(double[] own, List<Weighted> cuts) {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /** A cluster's moat is kept if it gains this part of a mean edge for each site that it lists. */
  private static final double LEAST_GAIN = 1e-4;

  /** A cut, and the width of the moat around each of its sets. That has the sign of the cut. */
  public record Weighted(Cut cut, double width) {
    Weighted renumbered(int[] number) {
      return new Weighted(cut.renumbered(number), width);
    }
  }

  /** Takes the moats of the single-linkage clusters under the Held-Karp penalties. */
  static Multipliers of(SiteAnalysis analysis) {
    int n = analysis.metric().size();
    double[] penalty = analysis.ascent().penalty();
    Dendrogram clusters = analysis.ascent().clusters();
    double[] own = new double[n];
    Arrays.setAll(own, site -> clusters.height(clusters.parent(site)) / 2 - penalty[site]);
    Dendrogram.LeafOrder layout = clusters.layout();
    double least = LEAST_GAIN * analysis.meanEdge();
    List<Weighted> cuts = new ArrayList<>();
    for (int node = n; node < clusters.root(); node++) {
      int size = layout.size(node);
      double width = clusters.rise(node) / 2;
      if (size == 2) {
        // The limit of 1 on an edge does the work of a pair's moat.
        for (int site : layout.sites(node)) {
          own[site] += width;
        }
      } else if (2 * width > least * size) {
        cuts.add(new Weighted(Cut.subtour(Indices.sorted(layout.sites(node))), width));
      }
    }
    return new Multipliers(own, cuts);
  }

  /** Drops the cuts that do not hold. */
  Multipliers under(Closures closures) {
    return new Multipliers(own, cuts.stream().filter(each -> each.cut.holds(closures)).toList());
  }

  List<ReducedDistances.Moat> moats() {
    List<ReducedDistances.Moat> moats = new ArrayList<>();
    for (Weighted each : cuts) {
      for (int[] set : each.cut.sets()) {
        moats.add(new ReducedDistances.Moat(set, each.width));
      }
    }
    return moats;
  }

  /**
   * Returns the least that the cycles spend in the moats and in idling, whichever joints are open.
   */
  double dualValue() {
    Object2DoubleLinkedOpenHashMap<Strand.Joint> saved = new Object2DoubleLinkedOpenHashMap<>();
    double[] claimed = new double[own.length];
    double longestIdling = 0;
    for (Weighted each : cuts) {
      each.cut.terms().forEach(term -> saved.addTo(term.joint(), each.width * term.weight()));
      if (each.cut.kind() == Cut.Kind.TOLLED) {
        longestIdling = Math.max(longestIdling, each.cut.idling().latencies().floor());
        for (int site : each.cut.sets()[0]) {
          claimed[site] += each.width * each.cut.idling().weight();
        }
      }
    }
    return 2 * Arrays.stream(own).sum()
        + cuts.stream().mapToDouble(each -> each.width * each.cut.limit()).sum()
        - saved.values().doubleStream().filter(each -> each > 0).sum()
        - longestIdling * Arrays.stream(claimed).map(each -> Math.max(0, each - 1)).sum();
  }

  /**
   * Bounds the sum of the sizes of the terms, in the dual value and in the cycles' reduced lengths.
   */
  double magnitude() {
    return 2 * Arrays.stream(own).map(Math::abs).sum()
        + 2
            * cuts.stream()
                .mapToDouble(
                    each -> Math.abs(each.width) * (each.cut.size() + 2 * each.cut.terms().size()))
                .sum();
  }
}
