package patrol.cyclic.search.clusters;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.search.HeavyEdges;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/**
 * Proposes partitions along clusters: the cuts of the single-linkage tree, improved by moving
 * components between groups and merging groups. A group's tour is estimated by shortcutting the
 * tour of all sites, which is kept as its runs through the components, so a move costs no time in
 * n.
 */
final class ClusterMoves {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * There are two components for each robot, but at least this many, to leave a small fleet a
   * choice.
   */
  private static final int LEAST_COMPONENTS = 40;

  /** The components at most, as a descent takes time cubic in them. */
  private static final int MOST_COMPONENTS = 1000;

  /** The partitions that are passed on. Estimates are rough, so the best one may not be first. */
  private static final int PROPOSALS = 3;

  /**
   * The weight of the total length in a score. It breaks ties of the cost, and should not outweigh
   * it.
   */
  private static final double TRACE = 0.01;

  /** The runs of the tour that one unit of work takes through a score. */
  private static final double RUNS_PER_UNIT = 2000;

  /** The numbers of cuts that are tried grow by one part in this many. */
  private static final int CUT_SPACING = 16;

  private record Run(int component, int first, int last, double length) {}

  private final RunState state;
  private final HeavyEdges edges;
  private final WorkBudget budget;
  private final int count;
  private final int[] component;
  private final List<Run> runs = new ArrayList<>();

  ClusterMoves(RunState state, HeavyEdges edges, WorkBudget budget) {
    this.state = state;
    this.edges = edges;
    this.budget = budget;
    count =
        Math.min(
            edges.size() + 1,
            Math.min(MOST_COMPONENTS, Math.max(LEAST_COMPONENTS, 2 * state.robots())));
    component = edges.components(rank -> rank < count - 1);
    int[] tour = state.groups().whole().snapshot().order();
    for (int from = 0, to; from < tour.length; from = to) {
      double length = 0;
      for (to = from + 1; to < tour.length && component[tour[to]] == component[tour[from]]; to++) {
        length += state.metric().distance(tour[to - 1], tour[to]);
      }
      runs.add(new Run(component[tour[from]], tour[from], tour[to - 1], length));
    }
  }

  /** Returns the best few partitions found, as a label for each site. */
  List<int[]> propose() {
    TreeMap<Double, int[]> found = new TreeMap<>();
    for (int cuts = 0; cuts < Math.min(count, state.robots()); cuts += 1 + cuts / CUT_SPACING) {
      int[] groupOf = cut(cuts);
      found.put(score(groupOf), groupOf);
    }
    for (int[] start : List.copyOf(found.values())) {
      int[] groupOf = start.clone();
      found.put(descend(groupOf), groupOf);
    }
    return found.values().stream()
        .limit(PROPOSALS)
        .map(groupOf -> Indices.pick(groupOf, component))
        .toList();
  }

  private int[] cut(int cuts) {
    DisjointSets groups = new DisjointSets(count);
    for (int rank = cuts; rank < count - 1; rank++) {
      groups.union(component[edges.end(rank)], component[edges.otherEnd(rank)]);
    }
    return groups.labels();
  }

  private double descend(int[] groupOf) {
    double best = score(groupOf);
    for (double before = Double.POSITIVE_INFINITY; best < before; ) {
      before = best;
      for (int moved = 0; moved < count; moved++) {
        int fresh = Math.min(count - 1, Arrays.stream(groupOf).max().orElseThrow() + 1);
        for (int target = 0; target <= fresh && !budget.isSpent(); target++) {
          best = tryMove(groupOf, moved, target, false, best);
          best = tryMove(groupOf, moved, target, true, best);
        }
      }
    }
    return best;
  }

  private double tryMove(int[] groupOf, int moved, int target, boolean withItsGroup, double best) {
    if (groupOf[moved] == target) {
      return best;
    }
    int[] trial = groupOf.clone();
    for (int each = 0; each < count; each++) {
      if (each == moved || (withItsGroup && groupOf[each] == groupOf[moved])) {
        trial[each] = target;
      }
    }
    double score = score(trial);
    if (score < best) {
      System.arraycopy(trial, 0, groupOf, 0, count);
    }
    return Math.min(score, best);
  }

  /** The estimated cost, with a trace of the total length to lead across its plateaus. */
  private double score(int[] groupOf) {
    budget.spend((runs.size() + count + state.robots()) / RUNS_PER_UNIT);
    double[] length = new double[count];
    int[] first = Indices.filled(count, -1);
    int[] last = new int[count];
    for (Run run : runs) {
      int group = groupOf[run.component()];
      if (first[group] < 0) {
        first[group] = run.first();
      } else {
        length[group] += state.metric().distance(last[group], run.first());
      }
      length[group] += run.length();
      last[group] = run.last();
    }
    DoubleArrayList lengths = new DoubleArrayList();
    for (int group = 0; group < count; group++) {
      if (first[group] >= 0) {
        lengths.add(length[group] + state.metric().distance(last[group], first[group]));
      }
    }
    double load = lengths.doubleStream().sum() / (state.robots() * state.latency());
    return state.goal().cost(lengths.toDoubleArray()) + TRACE * load * state.best().cost();
  }
}
