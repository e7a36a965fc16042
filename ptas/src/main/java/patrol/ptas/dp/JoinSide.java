package patrol.ptas.dp;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import patrol.geometry.work.Indices;

/**
 * One child's table, made ready for a join. Each state's paths that touch the cut move to its
 * front, with those ends complemented, and states that use the same portals of the cut are chained
 * by rank.
 */
final class JoinSide {
  static final int NONE = -1;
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

  /** The first state of each signature. */
  Long2IntOpenHashMap groups = new Long2IntOpenHashMap(0);

  /** For each portal of the cut, the other end of the loaded state's path there. */
  final int[] far;

  private final int[] cutOf;
  private final int[] guideMate;
  private final Pruning pruning;
  private final MapPool maps = new MapPool();
  private int[] byRank = new int[0];

  JoinSide(int[] cutOf, Pruning pruning) {
    this.cutOf = cutOf;
    this.pruning = pruning;
    far = new int[cutOf.length];
    guideMate = Indices.filled(pruning.toll().length, NONE);
  }

  void prepare(Table child, int cell) {
    table = child;
    int size = child.size;
    if (size > rank.length) {
      passive = new int[2 * size];
      onCut = new int[2 * size];
      next = new int[2 * size];
      byRank = new int[2 * size];
      signature = new long[2 * size];
      passivePrint = new long[2 * size];
      rank = new double[2 * size];
    }
    for (int at = 0; pruning.isGuided() && at < child.start[1]; at++) {
      guideMate[child.ends[at]] = child.ends[at ^ 1];
    }
    for (int state = 0; state < size; state++) {
      prepareState(state, cell);
      byRank[state] = state;
    }
    DoubleArrays.quickSortIndirect(byRank, rank, 0, size);
    groups = maps.take(size);
    for (int i = size - 1; i >= 0; i--) {
      next[byRank[i]] = groups.put(signature[byRank[i]], byRank[i]);
    }
  }

  private void prepareState(int state, int cell) {
    int[] ends = table.ends;
    double[] toll = pruning.toll();
    int front = table.start[state];
    int count = 0;
    long hash = 0;
    long print = 0;
    double tolls = 0;
    for (int at = front; at < table.start[state + 1]; at += 2) {
      int a = ends[at];
      int b = ends[at + 1];
      boolean aOnCut = cutOf[a] == cell;
      boolean bOnCut = cutOf[b] == cell;
      if (toll.length > 0) {
        tolls +=
            (aOnCut ? 0 : toll[a])
                + (bOnCut ? 0 : toll[b])
                + (aOnCut || bOnCut || guideMate[a] == b ? 0 : pruning.rewiringToll());
      }
      if (!aOnCut && !bOnCut) {
        print += Table.fingerprint(a, b);
        continue;
      }
      if (aOnCut) {
        hash += Table.fingerprint(a, a);
        count++;
      }
      if (bOnCut) {
        hash += Table.fingerprint(b, b);
        count++;
      }
      ends[at] = ends[front];
      ends[at + 1] = ends[front + 1];
      ends[front++] = aOnCut ? ~a : a;
      ends[front++] = bOnCut ? ~b : b;
    }
    passive[state] = front;
    onCut[state] = count;
    signature[state] = hash;
    passivePrint[state] = print;
    // Without a guide, ranking by the ends on the outer boundary lets a join stop at the first
    // state with too many.
    rank[state] = toll.length > 0 ? table.cost[state] + tolls : outerEnds(state);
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
