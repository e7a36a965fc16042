package patrol.ptas.search.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import patrol.geometry.work.Indices;

/**
 * Splits the edges in which two tours differ into AB-cycles: closed walks that take an edge of each
 * in turn. Exchanging the edges of one such walk leaves every site with two. One thread at a time
 * may use it.
 */
final class AbCycles {
  private static final int NONE = -1;

  /** For each site its unwalked edges: two slots for the first tour, and two for the second. */
  private final int[] open;

  /** Where a site stands in the walk at an even place, and where at an odd one. */
  private final int[] place;

  private final int[] walk;
  private final int[] starts;

  AbCycles(int sites) {
    open = new int[4 * sites];
    place = Indices.filled(2 * sites, NONE);
    walk = new int[2 * sites + 1];
    starts = new int[sites];
  }

  /** Returns up to so many at random, each as its sites, the first two joined in the first tour. */
  List<int[]> of(Member first, Member second, int most, SplittableRandom random) {
    int left = openDifferences(first.links, second.links);
    List<int[]> cycles = new ArrayList<>();
    int end = 0;
    walk[0] = NONE;
    while (cycles.size() < most && (end > 0 || left > 0)) {
      if (end == 0) {
        int pick = random.nextInt(left);
        int site = starts[pick];
        if (open[4 * site] == NONE && open[4 * site + 1] == NONE) {
          starts[pick] = starts[--left];
          continue;
        }
        walk[0] = site;
        place[2 * site] = 0;
      }
      int site = step(walk[end], end % 2, random);
      walk[++end] = site;
      int earlier = place[2 * site + end % 2];
      if (earlier == NONE) {
        place[2 * site + end % 2] = end;
      } else {
        cycles.add(Arrays.copyOfRange(walk, earlier + earlier % 2, end + earlier % 2));
        forget(earlier == 0 ? 0 : earlier + 1, end);
        end = earlier;
      }
    }
    forget(0, end == 0 ? 0 : end + 1);
    return cycles;
  }

  private void forget(int from, int to) {
    for (int at = from; at < to; at++) {
      place[2 * walk[at] + at % 2] = NONE;
    }
  }

  private int openDifferences(int[] first, int[] second) {
    int count = 0;
    for (int site = 0; site < starts.length; site++) {
      int a = first[2 * site];
      int b = first[2 * site + 1];
      int c = second[2 * site];
      int d = second[2 * site + 1];
      if (a + b != c + d || (a != c && a != d)) {
        starts[count++] = site;
        open[4 * site] = a == c || a == d ? NONE : a;
        open[4 * site + 1] = b == c || b == d ? NONE : b;
        open[4 * site + 2] = c == a || c == b ? NONE : c;
        open[4 * site + 3] = d == a || d == b ? NONE : d;
      }
    }
    return count;
  }

  /** Uses up an edge of one tour at a site, and returns its other end. */
  private int step(int site, int tour, SplittableRandom random) {
    int at = 4 * site + 2 * tour;
    at += open[at] == NONE || (open[at + 1] != NONE && random.nextBoolean()) ? 1 : 0;
    int other = open[at];
    int back = 4 * other + 2 * tour;
    open[at] = NONE;
    open[open[back] == site ? back : back + 1] = NONE;
    return other;
  }
}
