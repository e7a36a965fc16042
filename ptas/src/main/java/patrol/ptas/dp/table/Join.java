package patrol.ptas.dp.table;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import patrol.geometry.work.Execution;
import patrol.geometry.work.MinHeap;

/**
 * Joins the tables of two halves: pairs the states that use the same portals of the cut, splices
 * their paths, and rejects a closed loop unless it is the whole tour. States are told apart by
 * fingerprints: the sum, over their paths, of the product of the ends' odd 64-bit hashes. A table
 * of s states merges two by mistake with a chance of about s²/2^62.
 */
final class Join {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /**
   * Many pairs close a loop or repeat a state, so a capped join may try this many for each state
   * kept.
   */
  private static final int TRIES_PER_STATE = 4;

  private final JoinSide low;
  private final JoinSide high;
  private final Pruning pruning;
  private final long[] hashOf;
  private final MinHeap frontier = new MinHeap();
  private final IntArrayList spliced = new IntArrayList();
  private final StateIndex index = new StateIndex();
  private Table result = new Table();
  private boolean mayClose;
  private long splicedPrint;

  /** The pairs of states tried so far. */
  long pairs;

  Join(int[] cutOf, Pruning pruning) {
    this.pruning = pruning;
    hashOf = new long[cutOf.length];
    Arrays.setAll(hashOf, portal -> HashCommon.murmurHash3(portal + 1L) | 1);
    low = new JoinSide(cutOf, hashOf, pruning);
    high = new JoinSide(cutOf, hashOf, pruning);
  }

  /** Fills the parent's table, and uses up the children's. */
  void run(
      Cell cell,
      boolean holdsEverySite,
      Table lowTable,
      Table highTable,
      Table parent,
      Execution execution) {
    low.prepare(lowTable, cell.id());
    high.prepare(highTable, cell.id());
    result = parent;
    mayClose = holdsEverySite;
    index.clear(Math.min(pruning.cap(), (long) lowTable.size * highTable.size));
    joinBestFirst(execution);
  }

  private void joinBestFirst(Execution execution) {
    low.load(0);
    offer(0, 0);
    joinClosedGains();
    double limit = low.rank[0] + high.rank[0] + pruning.margin();
    frontier.clear();
    for (int a = 0; a < low.table.size; a++) {
      if (low.groups.get(low.signature[a]) == a) {
        push(a, high.groups.get(low.signature[a]), limit);
      }
    }
    for (long tries = (long) TRIES_PER_STATE * pruning.cap();
        tries > 0 && result.size < pruning.cap() && !frontier.isEmpty();
        tries--) {
      if (tries % 65_536 == 1 && tries > 1 && execution.shouldStop()) {
        return;
      }
      long pair = frontier.pop();
      int a = (int) (pair >> 32);
      int b = (int) pair;
      low.load(a);
      offer(a, b);
      push(a, high.next[b], limit);
      if (high.groups.get(high.signature[b]) == b) {
        push(low.next[a], b, limit);
      }
    }
  }

  /**
   * Offers every pair that beats the guide and needs no change outside the cell. Open changes that
   * only look good would otherwise crowd these sure gains out of a small table.
   */
  private void joinClosedGains() {
    for (int a = 0; a < low.table.size; a++) {
      if (!low.fitsGuide(a)) {
        continue;
      }
      for (int b = high.groups.get(low.signature[a]); b != JoinSide.NONE; b = high.next[b]) {
        if (high.fitsGuide(b)
            && low.table.cost[a] + high.table.cost[b] < result.cost[0]
            && result.size < 1 + pruning.cap() / 2) {
          low.load(a);
          offer(a, b);
        }
      }
    }
  }

  private void push(int a, int b, double limit) {
    if (a != JoinSide.NONE && b != JoinSide.NONE && low.rank[a] + high.rank[b] <= limit) {
      frontier.push(low.rank[a] + high.rank[b], (long) a << 32 | b);
    }
  }

  private void offer(int a, int b) {
    pairs++;
    high.load(b);
    spliced.clear();
    splicedPrint = 0;
    // Each path is followed from both its ends, so without a loop every portal is passed twice.
    if (splice(low, high, a) + splice(high, low, b) != 2 * low.onCut[a] && !isWholeTour(a, b)) {
      return;
    }
    double cost = low.table.cost[a] + high.table.cost[b];
    int state =
        index.putIfAbsent(splicedPrint + low.passivePrint[a] + high.passivePrint[b], result.size);
    if (state < 0) {
      state = result.size;
      result.addPaths(spliced.elements(), 0, spliced.size());
      result.addPaths(low.table.ends, low.passive[a], low.table.start[a + 1]);
      result.addPaths(high.table.ends, high.passive[b], high.table.start[b + 1]);
      result.addState(cost);
    } else if (cost >= result.cost[state]) {
      return;
    }
    result.cost[state] = cost;
    result.fromLow[state] = a;
    result.fromHigh[state] = b;
  }

  /**
   * Follows the paths that start on one side's outer boundary and reach the cut. Returns the
   * portals passed.
   */
  private int splice(JoinSide own, JoinSide other, int state) {
    int[] ends = own.table.ends;
    int passed = 0;
    for (int at = own.table.start[state]; at < own.passive[state]; at += 2) {
      int first = Math.max(ends[at], ends[at + 1]);
      int last = Math.min(ends[at], ends[at + 1]);
      if (first < 0) {
        continue;
      }
      for (boolean across = true; last < 0; across = !across, passed++) {
        last = (across ? other : own).far[~last];
      }
      if (first < last) {
        spliced.add(first);
        spliced.add(last);
        splicedPrint += hashOf[first] * hashOf[last];
      }
    }
    return passed;
  }

  private boolean isWholeTour(int a, int b) {
    if (!mayClose || low.outerEnds(a) + high.outerEnds(b) > 0) {
      return false;
    }
    int first = low.table.end(a, 0);
    int at = first;
    int passed = 0;
    do {
      at = high.far[~low.far[~at]];
      passed += 2;
    } while (at != first);
    return passed == low.onCut[a];
  }
}
