package patrol.ptas.search.linkernighan;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntConsumer;

/**
 * A Hamiltonian path that is tried out on top of an {@link ArrayTour} without touching it: a short
 * stack of the tour's pieces, the free end's on top. A reversal costs the number of pieces,
 * whatever their length, so the many moves that lead nowhere never move a site.
 */
final class TrialPath {

  /** The pieces at most. A search ends before it would need more. */
  private static final int CAPACITY = 256;

  private final ArrayTour tour;

  /**
   * Each piece's least offset from the origin, its number of sites, and +1 if the path climbs it or
   * else -1.
   */
  private final int[] low = new int[CAPACITY];

  private final int[] length = new int[CAPACITY];
  private final int[] heading = new int[CAPACITY];

  /** How far along the path each piece begins. */
  private final int[] start = new int[CAPACITY];

  private final int[] firsts = new int[CAPACITY];
  private final int[] lengths = new int[CAPACITY];
  private final int[] steps = new int[CAPACITY];
  private int pieces;

  /**
   * The piece of the site last located. Its neighbours are asked for next, and often lie there too.
   */
  private int recent;

  private int origin;
  private int direction;

  /** Of the site last located: the tour's direction in which the path runs there. */
  int step;

  /**
   * Of the site last located: whether the edges before and after it are the tour's own, and so may
   * be removed.
   */
  boolean oldBefore;

  boolean oldAfter;

  TrialPath(ArrayTour tour) {
    this.tour = tour;
  }

  /**
   * Opens the tour into the path from the free end at a position, in a direction, round to its
   * neighbour.
   */
  void open(int position, int towards) {
    origin = position;
    direction = towards;
    pieces = 1;
    low[0] = 0;
    length[0] = tour.size;
    heading[0] = 1;
    start[0] = 0;
    recent = 0;
  }

  int pieces() {
    return pieces;
  }

  boolean hasRoom() {
    return pieces + 4 < CAPACITY;
  }

  /** Returns how far along the path the site at a position is. */
  int locate(int position) {
    int offset = (position - origin) * direction;
    offset += (offset >> 31) & tour.size;
    int piece = recent;
    if (misses(piece, offset)) {
      piece = pieces - 1;
      while (misses(piece, offset)) {
        piece--;
      }
      recent = piece;
    }
    int within = heading[piece] > 0 ? offset - low[piece] : low[piece] + length[piece] - 1 - offset;
    step = heading[piece] * direction;
    oldBefore = within > 0;
    oldAfter = within < length[piece] - 1;
    return start[piece] + within;
  }

  private boolean misses(int piece, int offset) {
    return ((offset - low[piece]) | (low[piece] + length[piece] - 1 - offset)) < 0;
  }

  /** Reverses the first {@code count} sites of the path, which must not be all. */
  void reverse(int count) {
    int piece = pieces - 1;
    int rest = count;
    while (rest >= length[piece]) {
      rest -= length[piece--];
    }
    if (rest > 0) {
      for (int i = pieces++; i > piece; i--) {
        low[i] = low[i - 1];
        length[i] = length[i - 1];
        heading[i] = heading[i - 1];
      }
      length[piece + 1] = rest;
      length[piece] -= rest;
      if (heading[piece] > 0) {
        low[piece] += rest;
      } else {
        low[piece + 1] += length[piece];
      }
    }
    for (int i = piece + 1, j = pieces - 1; i <= j; i++, j--) {
      IntArrays.swap(low, i, j);
      IntArrays.swap(length, i, j);
      int held = heading[i];
      heading[i] = -heading[j];
      heading[j] = -held;
    }
    for (int i = pieces - 1, index = 0; i >= piece; index += length[i--]) {
      start[i] = index;
    }
  }

  /** Reverses the sites of the path from index {@code from} up to, and without, {@code to}. */
  void reverse(int from, int to) {
    reverse(to);
    reverse(to - from);
    reverse(to);
  }

  /** Closes the path, writes it to the tour, and reports the ends of its pieces. */
  void write(IntConsumer touched) {
    int longest = 0;
    for (int piece = 1; piece < pieces; piece++) {
      longest = length[piece] > length[longest] ? piece : longest;
    }
    int sense = heading[longest] * direction;
    for (int i = 0, piece = longest;
        i < pieces;
        i++, piece = Math.floorMod(piece - sense, pieces)) {
      int lowEnd = tour.wrap(origin + direction * low[piece]);
      int highEnd = tour.wrap(origin + direction * (low[piece] + length[piece] - 1));
      firsts[i] = heading[piece] * sense > 0 ? lowEnd : highEnd;
      lengths[i] = length[piece];
      steps[i] = heading[piece] * sense * direction;
      touched.accept(tour.order[lowEnd]);
      touched.accept(tour.order[highEnd]);
    }
    tour.rearrange(pieces, firsts, lengths, steps);
  }
}
