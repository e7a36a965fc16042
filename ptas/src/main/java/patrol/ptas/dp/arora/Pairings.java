package patrol.ptas.dp.arora;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import patrol.geometry.work.Indices;

/**
 * Numbers the ways in which paths can pair a cell's ends, and works out once what a join does to
 * them. That depends only on how many ends lie where, and never on the geometry. In the plane the
 * ends are listed round the cell and the paths do not cross, which costs nothing, as uncrossing
 * never lengthens a tour. Threads may share one.
 */
final class Pairings {
  private static final int NONE = -1;

  /** One half's pairing, and those of the other half that give the parent a certain one with it. */
  record Splice(int own, int[] others, int result) {}

  /** For each even number of ends and each pairing, the end that each is paired with. */
  private final int[][][] mates;

  private final Map<IntList, Integer> numbers = new HashMap<>();
  private final AtomicReferenceArray<List<Splice>> splices;
  private final AtomicReferenceArray<int[]> shuffled;

  Pairings(int mostEnds, boolean planar) {
    mates = new int[mostEnds + 1][0][];
    splices = new AtomicReferenceArray<>(2 * mates.length * mates.length * mates.length);
    shuffled = new AtomicReferenceArray<>(2 << mostEnds);
    for (int ends = 0; ends <= mostEnds; ends += 2) {
      List<int[]> all = new ArrayList<>();
      pair(Indices.filled(ends, NONE), 0, planar, all);
      mates[ends] = all.toArray(int[][]::new);
    }
  }

  private void pair(int[] mate, int end, boolean planar, List<int[]> all) {
    if (end == mate.length) {
      numbers.put(new IntArrayList(mate), all.size());
      all.add(mate.clone());
    } else if (mate[end] != NONE) {
      pair(mate, end + 1, planar, all);
    } else {
      for (int other = end + 1; other < mate.length && !(planar && mate[other] != NONE); other++) {
        if (mate[other] == NONE && !(planar && (other - end) % 2 == 0)) {
          mate[end] = other;
          mate[other] = end;
          pair(mate, end + 1, planar, all);
          mate[end] = NONE;
          mate[other] = NONE;
        }
      }
    }
  }

  int count(int ends) {
    return mates[ends].length;
  }

  /** Returns the end that each is paired with. It must not be changed. */
  int[] mates(int ends, int pairing) {
    return mates[ends][pairing];
  }

  private int number(int[] mate) {
    return numbers.getOrDefault(IntArrayList.wrap(mate), NONE);
  }

  /** Returns the number of a pairing after each end has moved to a new place in the list. */
  int moved(int pairing, int[] newPlace) {
    int[] mate = new int[newPlace.length];
    for (int end = 0; end < mate.length; end++) {
      mate[newPlace[end]] = newPlace[mates[mate.length][pairing][end]];
    }
    return number(mate);
  }

  /**
   * Returns the new number of each pairing when the first ends are shuffled among the others.
   *
   * @param places a bit for each place that one of the first ends takes
   */
  int[] shuffled(int ends, int places) {
    int[] known = shuffled.get(1 << ends | places);
    if (known == null) {
      int[] newPlace = new int[ends];
      for (int place = 0, first = 0, other = Integer.bitCount(places); place < ends; place++) {
        newPlace[(places >> place & 1) == 1 ? first++ : other++] = place;
      }
      known = new int[count(ends)];
      Arrays.setAll(known, pairing -> moved(pairing, newPlace));
      shuffled.set(1 << ends | places, known);
    }
    return known;
  }

  /**
   * Returns all the ways in which the halves' pairings join without closing a loop too soon, in the
   * order of one half's. A half lists its outer ends and then those on the cut, which the two
   * halves pass in opposite directions. The parent lists the low half's outer ends and then the
   * high half's. Without outer ends, the paths must make one loop.
   */
  List<Splice> splices(int lowOuter, int onCut, int highOuter, boolean lowIsOwn) {
    int key =
        2 * ((lowOuter * mates.length + onCut) * mates.length + highOuter) + (lowIsOwn ? 1 : 0);
    List<Splice> known = splices.get(key);
    if (known == null) {
      known = splices(mates[lowOuter + onCut], mates[highOuter + onCut], onCut, lowIsOwn);
      splices.set(key, known);
    }
    return known;
  }

  private List<Splice> splices(int[][] low, int[][] high, int onCut, boolean lowIsOwn) {
    List<Splice> all = new ArrayList<>();
    for (int own = 0; own < (lowIsOwn ? low : high).length; own++) {
      Map<Integer, IntArrayList> byResult = new TreeMap<>();
      for (int other = 0; other < (lowIsOwn ? high : low).length; other++) {
        int result = splice(low[lowIsOwn ? own : other], high[lowIsOwn ? other : own], onCut);
        if (result != NONE) {
          byResult.computeIfAbsent(result, any -> new IntArrayList()).add(other);
        }
      }
      for (Map.Entry<Integer, IntArrayList> each : byResult.entrySet()) {
        all.add(new Splice(own, each.getValue().toIntArray(), each.getKey()));
      }
    }
    return all;
  }

  private int splice(int[] low, int[] high, int onCut) {
    int lowOuter = low.length - onCut;
    int highOuter = high.length - onCut;
    // An end on the cut and the one that faces it have places with this sum.
    int facing = lowOuter + high.length - 1;
    int[] mate = new int[lowOuter + highOuter];
    int passed = 0;
    for (int end = 0; end < mate.length; end++) {
      boolean inLow = end < lowOuter;
      int at = inLow ? low[end] : high[end - lowOuter];
      for (; at >= (inLow ? lowOuter : highOuter); passed++) {
        inLow = !inLow;
        at = (inLow ? low : high)[facing - at];
      }
      mate[end] = inLow ? at : lowOuter + at;
    }
    if (mate.length == 0 && onCut > 0) {
      int at = 0;
      do {
        at = facing - high[facing - low[at]];
        passed += 4;
      } while (at != 0);
    }
    // Each path is followed from both its ends, so one that no loop spoils passes each twice.
    return passed == 2 * onCut ? number(mate) : NONE;
  }
}
