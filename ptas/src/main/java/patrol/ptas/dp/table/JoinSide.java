package patrol.ptas.dp.table;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import patrol.geometry.work.Indices;

/**
 * One child's table, made ready for a join. Each state's paths that touch the cut move to its
 * front, with those ends complemented, and states that use the same portals of the cut are chained
 * by rank.
 */
final class JoinSide {
  static final int NONE = StateIndex.ABSENT;

  /**
   * A capped table comes nearly in order, so up to this size its groups are sorted by insertion.
   */
  private static final int MOST_FOR_INSERTION = 1000;

  Table table = new Table();

  /**
   * For each state: where its untouched paths begin, its ends on the cut, and the next of its
   * group.
   */
  int[] passive = new int[0];

  int[] onCut = new int[0];
  int[] next = new int[0];

  /**
   * For each state: a hash of its portals on the cut, and the fingerprint of its untouched paths.
   */
  long[] signature = new long[0];

  long[] passivePrint = new long[0];
  double[] rank = new double[0];

  /** For each state: its outer ends that the guide lacks, less those that the guide has. */
  private int[] strays = new int[0];

  /** The first state of each signature. */
  final StateIndex groups = new StateIndex();

  /** For each portal of the cut, the other end of the loaded state's path there. */
  final int[] far;

  private final int[] cutOf;
  private final int[] guideMate;
  private final Pruning pruning;
  private final long[] hashOf;
  private int[] byRank = new int[0];

  JoinSide(int[] cutOf, long[] hashOf, Pruning pruning) {
    this.hashOf = hashOf;
    this.cutOf = cutOf;
    this.pruning = pruning;
    far = new int[cutOf.length];
    guideMate = Indices.filled(pruning.deviationPenalty().length, NONE);
  }

  void prepare(Table child, int cell) {
    table = child;
    int size = child.size;
    if (size > rank.length) {
      passive = new int[2 * size];
      onCut = new int[2 * size];
      strays = new int[2 * size];
      next = new int[2 * size];
      byRank = new int[2 * size];
      signature = new long[2 * size];
      passivePrint = new long[2 * size];
      rank = new double[2 * size];
    }
    for (int at = 0; at < child.start[1]; at++) {
      guideMate[child.ends[at]] = child.ends[at ^ 1];
    }
    for (int state = 0; state < size; state++) {
      prepareState(state, cell);
      byRank[state] = state;
    }
    if (size > MOST_FOR_INSERTION) {
      DoubleArrays.quickSortIndirect(byRank, rank, 0, size);
    }
    groups.clear(size);
    for (int i = size - 1; i >= 0; i--) {
      chain(byRank[i]);
    }
  }

  private void chain(int state) {
    int before = groups.putIfAbsent(signature[state], state);
    if (before == NONE || rank[state] <= rank[before]) {
      next[state] = before;
      if (before != NONE) {
        groups.replace(signature[state], state);
      }
      return;
    }
    while (next[before] != NONE && rank[next[before]] < rank[state]) {
      before = next[before];
    }
    next[state] = next[before];
    next[before] = state;
  }

  private void prepareState(int state, int cell) {
    int[] ends = table.ends;

    int front = table.start[state];
    int count = 0;
    long hash = 0;
    long print = 0;
    double deviationPenalties = 0;
    int stray = 0;
    for (int at = front; at < table.start[state + 1]; at += 2) {
      int a = ends[at];
      int b = ends[at + 1];
      boolean aOnCut = cutOf[a] == cell;
      boolean bOnCut = cutOf[b] == cell;
      stray +=
          (aOnCut ? 0 : guideMate[a] == NONE ? 1 : -1)
              + (bOnCut ? 0 : guideMate[b] == NONE ? 1 : -1);
      deviationPenalties +=
          (aOnCut ? 0 : pruning.deviationPenalty(a, cell))
              + (bOnCut ? 0 : pruning.deviationPenalty(b, cell))
              + (aOnCut || bOnCut || guideMate[a] == b ? 0 : pruning.rewiringPenalty());
      if (!aOnCut && !bOnCut) {
        print += hashOf[a] * hashOf[b];
        continue;
      }
      if (aOnCut) {
        hash += hashOf[a];
        count++;
      }
      if (bOnCut) {
        hash += hashOf[b];
        count++;
      }
      ends[at] = ends[front];
      ends[at + 1] = ends[front + 1];
      ends[front++] = aOnCut ? ~a : a;
      ends[front++] = bOnCut ? ~b : b;
    }
    passive[state] = front;
    onCut[state] = count;
    strays[state] = stray;
    signature[state] = hash;
    passivePrint[state] = print;
    rank[state] = table.cost[state] + deviationPenalties;
  }

  /** Tells whether a state meets the outer boundary at the same portals as the guide. */
  boolean fitsGuide(int state) {
    return strays[state] == strays[0];
  }

  int outerEnds(int state) {
    return 2 * table.paths(state) - onCut[state];
  }

  void load(int state) {
    for (int at = table.start[state]; at < passive[state]; at++) {
      if (table.ends[at] < 0) {
        far[~table.ends[at]] = table.ends[at ^ 1];
      }
    }
  }
}
