package patrol.ptas.dp.arora;

import java.util.Arrays;

/**
 * Numbers the ways to place a cell's ends on its portals, at most two on each. A placement is the
 * ascending list of its ends' portals, and its rank is its place in colexicographic order.
 *
 * <p>A rank is a sum with one term for each end, as in the combinatorial number system. So where
 * the portals fall into a first and a last group, the ranks form a matrix: each placement on the
 * last group has a row, in which those on the first group lie side by side.
 */
final class Multisets {
  /** The number of some portals, and of the ends on them. */
  record Group(int portals, int ends) {}

  /** The number of placements, by their size and the number of portals. */
  private final int[][] count;

  /** The portal of each end, by the size of the placement, the end and the rank. */
  private final int[][][] portalOf;

  Multisets(int mostPortals, int mostEnds) {
    count = new int[mostEnds + 1][mostPortals + 1];
    portalOf = new int[mostEnds + 1][0][];
    Arrays.fill(count[0], 1);
    for (int size = 1; size <= mostEnds; size++) {
      for (int last = 0; last < mostPortals; last++) {
        count[size][last + 1] =
            count[size][last] + count[size - 1][last] + (size > 1 ? count[size - 2][last] : 0);
      }
      portalOf[size] = new int[size][count[size][mostPortals]];
      // The placements that end on one portal extend the first of those with an end less.
      for (int last = 0; last < mostPortals; last++) {
        int from = count[size][last];
        int to = count[size][last + 1];
        Arrays.fill(portalOf[size][size - 1], from, to, last);
        for (int end = 0; end < size - 1; end++) {
          System.arraycopy(portalOf[size - 1][end], 0, portalOf[size][end], from, to - from);
        }
      }
    }
  }

  /** Returns the number of placements of so many ends. They have the lowest ranks of their size. */
  int count(int size, int portals) {
    return count[size][portals];
  }

  /** Returns what an end adds to the rank, given its place in the ascending list. */
  private int term(int end, int portal) {
    return count[end + 1][portal];
  }

  int rank(int[] placement) {
    int rank = 0;
    for (int end = 0; end < placement.length; end++) {
      rank += term(end, placement[end]);
    }
    return rank;
  }

  /**
   * Returns the portal of one end in every placement of a size, by rank. It must not be changed.
   */
  int[] portalOf(int size, int end) {
    return portalOf[size][end];
  }

  /**
   * Returns where each row starts in the matrix of ranks.
   *
   * @param mirrored whether the last group's placements count their portals from its far end
   */
  int[] rows(Group first, Group last, boolean mirrored) {
    int[] start = new int[count(last.ends, last.portals)];
    for (int end = 0; end < last.ends; end++) {
      int[] portals = portalOf(last.ends, mirrored ? last.ends - 1 - end : end);
      int[] terms = count[first.ends + end + 1];
      addTerms(
          start,
          terms,
          first.portals + (mirrored ? last.portals - 1 : 0),
          mirrored ? -1 : 1,
          portals);
    }
    return start;
  }

  private static void addTerms(int[] sum, int[] terms, int origin, int step, int[] portals) {
    for (int rank = 0; rank < sum.length; rank++) {
      sum[rank] += terms[origin + step * portals[rank]];
    }
  }

  /**
   * Merges each placement on a group of portals with one placement on others that lie among them.
   *
   * @param place the ascending places of the group's portals among all
   * @param rank receives the rank of each merged placement
   * @param ownEnds receives a bit for each of its ends that comes from the group
   */
  void merge(Group group, int[] place, int[] others, int[] rank, int[] ownEnds) {
    Arrays.fill(rank, rank(others));
    Arrays.fill(ownEnds, 0);
    int[] terms = new int[group.portals];
    int[] bits = new int[group.portals];
    // Each end of the group adds its own term, and pushes the later of the others one place on.
    for (int end = 0; end < group.ends; end++) {
      int pushed = 0;
      for (int portal = group.portals - 1, before = others.length; portal >= 0; portal--) {
        for (; before > 0 && others[before - 1] > place[portal]; before--) {
          pushed +=
              term(end + before, others[before - 1]) - term(end + before - 1, others[before - 1]);
        }
        terms[portal] = pushed + term(end + before, place[portal]);
        bits[portal] = 1 << (end + before);
      }
      addTerms(rank, terms, 0, 1, portalOf(group.ends, end));
      addTerms(ownEnds, bits, 0, 1, portalOf(group.ends, end));
    }
  }
}
