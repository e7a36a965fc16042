package patrol.ptas.search.genetic;

import java.util.Arrays;
import patrol.geometry.work.DisjointSets;

/**
 * The closed loops that a tour falls into when some of its edges are exchanged, as unions of its
 * stretches.
 */
final class Subtours {
  private final Member parent;

  /** The position of each stretch's last site, ascending. The first stretch wraps round. */
  private final int[] ends;

  private final int[] size;
  private final DisjointSets loops;
  private int count;

  /** Takes a walk of {@link AbCycles}. */
  Subtours(Member parent, int[] cycle) {
    this.parent = parent;
    int n = parent.order.length;
    ends = new int[cycle.length / 2];
    for (int i = 0; i < ends.length; i++) {
      int a = parent.position[cycle[2 * i]];
      int b = parent.position[cycle[2 * i + 1]];
      ends[i] = Math.abs(a - b) == 1 ? Math.min(a, b) : n - 1;
    }
    Arrays.sort(ends);
    size = new int[ends.length];
    for (int stretch = 0; stretch < ends.length; stretch++) {
      size[stretch] = ends[stretch] - first(stretch) + 1;
    }
    loops = new DisjointSets(ends.length);
    count = ends.length;
    for (int i = 1; i < cycle.length; i += 2) {
      join(cycle[i], cycle[(i + 1) % cycle.length]);
    }
  }

  /** Returns a stretch's first position, which is negative if it wraps round. */
  private int first(int stretch) {
    return 1 + (stretch > 0 ? ends[stretch - 1] : ends[ends.length - 1] - parent.order.length);
  }

  private int loopOf(int site) {
    int found = Arrays.binarySearch(ends, parent.position[site]);
    int stretch = found >= 0 ? found : -found - 1;
    return loops.find(stretch == ends.length ? 0 : stretch);
  }

  int count() {
    return count;
  }

  /** Notes that the loops of two sites are one. */
  void join(int a, int b) {
    int first = loopOf(a);
    int second = loopOf(b);
    if (loops.union(first, second)) {
      size[Math.min(first, second)] += size[Math.max(first, second)];
      count--;
    }
  }

  /** Writes the sites of the smallest loop, and returns their number. */
  int smallest(int[] sites) {
    int best = 0;
    for (int loop = 1; loop < ends.length; loop++) {
      best = loops.find(loop) == loop && size[loop] < size[best] ? loop : best;
    }
    int written = 0;
    int n = parent.order.length;
    for (int stretch = best; stretch < ends.length; stretch++) {
      if (loops.find(stretch) == best) {
        int from = first(stretch);
        int wrapped = Math.max(0, -from);
        System.arraycopy(parent.order, n - wrapped, sites, written, wrapped);
        System.arraycopy(
            parent.order,
            from + wrapped,
            sites,
            written + wrapped,
            ends[stretch] + 1 - from - wrapped);
        written += ends[stretch] + 1 - from;
      }
    }
    return written;
  }
}
