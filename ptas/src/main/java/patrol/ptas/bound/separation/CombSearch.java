package patrol.ptas.bound.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;
import patrol.ptas.bound.separation.CombFitter.CombCandidate;

/**
 * Finds violated combs: as {@link Blossoms} of randomly shrunk graphs, and from old combs, all
 * refitted by a {@link CombFitter}.
 */
final class CombSearch {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /** A blossom that costs up to this may become a violated comb when it is fitted. */
  private static final double PROMISING = 1.3;

  /**
   * How often a trial shrinks the graph. More find combs with larger teeth, each at the cost of a
   * Gomory-Hu tree.
   */
  private static final int LEVELS = 4;

  /**
   * The share of the nearly tight edges that one level contracts. Less makes trials differ more.
   */
  private static final double MERGED_SHARE = 0.5;

  /**
   * An edge is nearly tight if its ends are crossed up to this much more than twice. More gives
   * weaker teeth.
   */
  private static final double MOST_SLACK = 0.3;

  /** A vertex is in about this many of the handles that are fitted, as fitting is the dear part. */
  private static final double MOST_FITTED = 8;

  /**
   * Candidates are ranked by their violation over their size to this power, as small ones make
   * sparse rows.
   */
  private static final double SIZE_POWER = 0.3;

  /** The combs that one task fits. */
  private static final int BATCH = 30;

  /** A comb of one tooth is sought only at edges of more than this value. */
  private static final double LIGHTEST_TOOTH = 0.5;

  /** Its handle must be crossed less than this, for the comb to be violated by enough. */
  private static final double MOST_CROSSINGS = 1.9;

  private final SupportGraph support;
  private final long seed;

  CombSearch(SupportGraph support, long seed) {
    this.support = support;
    this.seed = seed;
  }

  /**
   * Returns violated combs, perhaps with repeats.
   *
   * @param known combs that are nearly violated, to be fitted anew
   * @param trials the random ways to shrink the graph, beyond the safe one
   */
  List<Cut> find(List<Cut> known, int trials, WorkBudget budget) {
    ShrunkGraph shrunk = ShrunkGraph.of(support).withShortPaths();
    SupportGraph small = shrunk.asSupport();
    int[] vertex = shrunk.vertexOfSite();
    List<CombCandidate> all =
        thinned(
            budget.map(1 + trials, (trial, work) -> blossoms(small, trial, work)).stream()
                .flatMap(List::stream),
            small.sites);
    for (Cut comb : known) {
      List<int[]> sets = Arrays.stream(comb.sets()).map(set -> image(set, vertex)).toList();
      all.add(new CombCandidate(sets.get(0), sets.subList(1, sets.size()), 1));
    }
    return budget
        .mapRanges(all.size(), BATCH, (from, to, work) -> fit(small, all.subList(from, to), work))
        .stream()
        .flatMap(List::stream)
        .map(
            comb ->
                Cut.comb(
                    support.smallerSide(shrunk.sitesOf(comb.handle())),
                    comb.teeth().stream().map(shrunk::sitesOf).toList()))
        .toList();
  }

  /**
   * Returns violated combs whose one tooth is an edge, as a strand. They matter only where the
   * handle may be closed, as along a dead end that several robots share.
   */
  List<Cut> withOneTooth(WorkBudget budget) {
    ShrunkGraph shrunk = ShrunkGraph.of(support).withShortPaths();
    SupportGraph small = shrunk.asSupport();
    MaxFlow flow = new MaxFlow(small);
    boolean[] sink = new boolean[small.sites + 1];
    boolean[] passed = new boolean[support.sites + 1];
    int[] vertex = shrunk.vertexOfSite();
    List<Cut> found = new ArrayList<>();
    sink[small.sites] = true;
    for (int e = 0; e < support.edges.size(); e++) {
      int[] ends = {support.edges.from(e), support.edges.to(e)};
      if (support.edges.weight(e) <= LIGHTEST_TOOTH
          || ends[1] == support.sites
          || vertex[ends[0]] == vertex[ends[1]]
          || passed[ends[0]]
          || passed[ends[1]]) {
        continue;
      }
      Indices.mark(passed, ends, true);
      // In a cell the handle is the side without the outside, which may be either.
      for (int side = 0; side < (support.isCell ? 2 : 1); side++) {
        sink[vertex[ends[1 - side]]] = true;
        if (flow.minimumCut(new int[] {vertex[ends[side]]}, sink, MOST_CROSSINGS)
            < MOST_CROSSINGS) {
          found.add(
              Cut.comb(
                  support.smallerSide(shrunk.sitesOf(flow.sourceSide())),
                  List.of(),
                  List.of(new Strand(ends).joint(1))));
        }
        sink[vertex[ends[1 - side]]] = false;
      }
    }
    budget.spend(flow.work());
    return found;
  }

  private static int[] image(int[] set, int[] vertex) {
    return Indices.sorted(new IntOpenHashSet(Indices.pick(vertex, set)).toIntArray());
  }

  private List<CombCandidate> blossoms(SupportGraph small, int trial, WorkBudget budget) {
    Random random = new Random(Seeds.derive(seed, trial));
    List<CombCandidate> found = new ArrayList<>();
    ShrunkGraph graph = ShrunkGraph.of(small);
    for (int level = 0;
        level < (trial == 0 ? 1 : LEVELS) && !budget.execution().shouldStop();
        level++) {
      if (trial > 0) {
        graph =
            graph.further(
                MERGED_SHARE, SupportGraph.NOISE + MOST_SLACK * random.nextDouble(), random);
      }
      found.addAll(new Blossoms(graph, PROMISING, random).find(budget));
    }
    return found;
  }

  /** Keeps the cheap and small ones where many overlap. */
  private static List<CombCandidate> thinned(Stream<CombCandidate> candidates, int vertices) {
    OverlapFilter overlap = new OverlapFilter(vertices, MOST_FITTED);
    Set<IntList> handles = new HashSet<>();
    List<CombCandidate> kept = new ArrayList<>();
    candidates
        .sorted(
            Comparator.comparingDouble(
                s -> (s.cost() - PROMISING) / Math.pow(s.handle().length, SIZE_POWER)))
        .forEachOrdered(
            candidate -> {
              if (overlap.hasRoom(candidate.handle())
                  && handles.add(IntArrayList.wrap(candidate.handle()))) {
                overlap.add(candidate.handle());
                kept.add(candidate);
              }
            });
    return kept;
  }

  private List<CombCandidate> fit(
      SupportGraph small, List<CombCandidate> candidates, WorkBudget budget) {
    MaxFlow flow = new MaxFlow(small);
    CombFitter fitter = new CombFitter(small, flow, new Random(seed));
    List<CombCandidate> found = new ArrayList<>();
    for (CombCandidate candidate : candidates) {
      if (budget.execution().shouldStop()) {
        break;
      }
      fitter.fit(candidate).ifPresent(found::add);
      budget.spend(candidate.handle().length / Separation.VERTICES_PER_UNIT);
    }
    budget.spend(flow.work());
    return found;
  }
}
