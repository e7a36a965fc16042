package patrol.ptas.bound.separation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import patrol.geometry.index.Adjacency;
import patrol.geometry.index.Edges;
import patrol.geometry.work.Indices;

/**
 * Turns a handle and some teeth into a comb that a {@link SupportGraph} breaks further, by minimum
 * cuts. Each tooth is anchored at an edge across the handle's border. The best handle is then a cut
 * between the anchors' ends, and the best tooth a cut between its anchor and the other teeth. One
 * thread may use it. Combs are due to Chvátal (1973) and Grötschel and Padberg (1979). A pass takes
 * a flow for each tooth.
 */
final class CombFitter {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /**
   * The alternations between fitting the teeth and the handle. Each takes a flow for each tooth.
   */
  private static final int PASSES = 3;

  /** A tooth gains 3 less its crossings. One that loses a little may still mend the parity. */
  private static final double MOST_CROSSINGS = 3.5;

  /** A lighter edge is not tried as the anchor of a new tooth. */
  private static final double LIGHTEST_ANCHOR = 0.1;

  /** A new tooth has at most about this many vertices. Larger ones come from shrinking. */
  private static final int HORIZON = 40;

  /**
   * A handle and teeth, which may still overlap.
   *
   * @param cost 1 less the violation
   */
  record CombCandidate(int[] handle, List<int[]> teeth, double cost) {}

  private record Tooth(int[] sites, double crossings) {}

  private final SupportGraph support;
  private final MaxFlow flow;
  private final CutValues cutValues;
  private final Random random;
  private final boolean[] inHandle;
  private final boolean[] inTooth;

  /** The sites of the teeth, and the outside. */
  private final boolean[] taken;

  private final boolean[] outer;
  private int[] handle = new int[0];
  private final List<Tooth> teeth = new ArrayList<>();

  CombFitter(SupportGraph support, MaxFlow flow, Random random) {
    this.support = support;
    this.flow = flow;
    this.random = random;
    cutValues = new CutValues(support);
    inHandle = new boolean[support.sites + 1];
    inTooth = new boolean[inHandle.length];
    taken = new boolean[inHandle.length];
    outer = new boolean[inHandle.length];
    taken[support.sites] = true;
    outer[support.sites] = true;
  }

  /** Returns the most violated comb on the way, if any is violated. The teeth may overlap. */
  Optional<CombCandidate> fit(CombCandidate start) {
    setHandle(start.handle());
    for (int[] tooth : start.teeth()) {
      if (isFree(tooth) && anchor(tooth).length > 0) {
        add(new Tooth(tooth, cutValues.crossings(tooth)));
      }
    }
    CombCandidate best = null;
    double most = Separation.LEAST_VIOLATION;
    double last = Double.NEGATIVE_INFINITY;
    for (int pass = 0; pass < PASSES; pass++) {
      refitTeeth();
      growTeeth();
      if (!keepOddTeeth()) {
        break;
      }
      double violation = 1 - refitHandle();
      for (Tooth tooth : teeth) {
        violation += 3 - tooth.crossings;
      }
      if (violation > most) {
        most = violation + SupportGraph.NOISE;
        best = new CombCandidate(handle, teeth.stream().map(Tooth::sites).toList(), 1 - violation);
      }
      if (violation < last + SupportGraph.NOISE) {
        break;
      }
      last = violation;
    }
    while (!teeth.isEmpty()) {
      drop(teeth.size() - 1);
    }
    return Optional.ofNullable(best);
  }

  private void setHandle(int[] sites) {
    Indices.mark(inHandle, handle, false);
    handle = sites;
    Indices.mark(inHandle, handle, true);
  }

  private boolean isFree(int[] sites) {
    for (int site : sites) {
      if (taken[site]) {
        return false;
      }
    }
    return true;
  }

  private void add(Tooth tooth) {
    teeth.add(tooth);
    Indices.mark(taken, tooth.sites, true);
  }

  private Tooth drop(int at) {
    Indices.mark(taken, teeth.get(at).sites, false);
    return teeth.remove(at);
  }

  /** Returns the inner and outer end of a heavy edge of a tooth across the border, or nothing. */
  private int[] anchor(int[] tooth) {
    Adjacency adjacency = support.adjacency;
    Indices.mark(inTooth, tooth, true);
    int[] ends = {};
    double heaviest = 0;
    for (int site : tooth) {
      for (int slot = adjacency.first(site);
          inHandle[site] && slot < adjacency.first(site + 1);
          slot++) {
        int other = adjacency.other(slot);
        if (inTooth[other] && !inHandle[other]) {
          double weight = support.edges.weight(adjacency.edge(slot)) * (1 + random.nextDouble());
          ends = weight > heaviest ? new int[] {site, other} : ends;
          heaviest = Math.max(heaviest, weight);
        }
      }
    }
    Indices.mark(inTooth, tooth, false);
    return ends;
  }

  private void refitTeeth() {
    for (int at = teeth.size() - 1; at >= 0; at--) {
      if (teeth.get(at).crossings > 2 + SupportGraph.NOISE) {
        Tooth old = drop(at);
        int[] anchor = anchor(old.sites);
        add(
            anchor.length == 0
                ? old
                : around(anchor, old.crossings - SupportGraph.NOISE).orElse(old));
      }
    }
  }

  /** Returns the best tooth around an anchor, if it has fewer crossings than given. */
  private Optional<Tooth> around(int[] anchor, double toBeat) {
    if (flow.minimumCut(anchor, taken, toBeat, HORIZON) >= toBeat) {
      return Optional.empty();
    }
    int[] sites = flow.sourceSide();
    return Optional.of(new Tooth(sites, cutValues.crossings(sites)));
  }

  /** Tries each edge across the border that no tooth touches as an anchor, heaviest first. */
  private void growTeeth() {
    Adjacency adjacency = support.adjacency;
    Edges across = new Edges();
    for (int site : handle) {
      for (int slot = adjacency.first(site); slot < adjacency.first(site + 1); slot++) {
        double weight = support.edges.weight(adjacency.edge(slot));
        if (!inHandle[adjacency.other(slot)] && weight >= LIGHTEST_ANCHOR) {
          across.add(site, adjacency.other(slot), -weight);
        }
      }
    }
    for (int e : across.ascending()) {
      int[] anchor = {across.from(e), across.to(e)};
      if (!isFree(anchor)) {
        continue;
      }
      // With no other tooth to keep away from, the cut would take in every site.
      if (teeth.isEmpty() || -across.weight(e) > 1 - SupportGraph.NOISE) {
        add(new Tooth(Indices.sorted(anchor), cutValues.crossings(anchor)));
      } else {
        around(anchor, MOST_CROSSINGS).ifPresent(this::add);
      }
    }
  }

  /** Keeps the odd number of teeth that gains most, and tells whether that is three or more. */
  private boolean keepOddTeeth() {
    teeth.sort(Comparator.comparingDouble(Tooth::crossings));
    if (teeth.size() % 2 == 0 && !teeth.isEmpty()) {
      drop(teeth.size() - 1);
    }
    for (int size = teeth.size();
        size > 3
            && teeth.get(size - 1).crossings + teeth.get(size - 2).crossings
                > 6 - SupportGraph.NOISE;
        size -= 2) {
      drop(size - 1);
      drop(size - 2);
    }
    return teeth.size() >= 3;
  }

  /** Returns the crossings of the new handle. */
  private double refitHandle() {
    int[] inner = new int[teeth.size()];
    int[] beyond = new int[teeth.size()];
    for (int i = 0; i < inner.length; i++) {
      int[] tooth = teeth.get(i).sites;
      int[] anchor = anchor(tooth);
      inner[i] = anchor.length > 0 ? anchor[0] : Indices.common(tooth, handle)[0];
      beyond[i] = anchor.length > 0 ? anchor[1] : Indices.without(tooth, handle)[0];
    }
    double known = cutValues.crossings(handle);
    Indices.mark(outer, beyond, true);
    double crossings = flow.minimumCut(inner, outer, known - SupportGraph.NOISE);
    Indices.mark(outer, beyond, false);
    if (crossings >= known - SupportGraph.NOISE) {
      return known;
    }
    setHandle(flow.sourceSide());
    return crossings;
  }
}
