package patrol.verify.sweep;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Indices;
import patrol.verify.motion.Stay;

/**
 * The bag graph. Robot r has the left bag 2r and the right bag 2r+1, and the ends of its interval
 * are numbered alike. Each end of a non-empty interval is an edge from its own bag to a bag of the
 * robot that is at its site near the far side of the window. The shortcut graph is the line graph
 * of this.
 */
public final class BagGraph {
  private final List<Interval> intervals;
  private final int[] secondBag;

  BagGraph(List<Interval> intervals, List<Stay> stays, double window) {
    this.intervals = intervals;
    secondBag = new int[2 * intervals.size()];
    Map<Integer, List<Stay>> bySite = stays.stream().collect(Collectors.groupingBy(Stay::site));
    for (int end : ends()) {
      double farSide = end % 2 == 0 ? window : 0;
      secondBag[end] =
          2
                  * Collections.min(
                          bySite.getOrDefault(site(end), List.of()),
                          Comparator.comparingDouble(stay -> stay.awayFrom(farSide)))
                      .robot()
              + 1
              - end % 2;
    }
  }

  public int bags() {
    return secondBag.length;
  }

  /** Returns the ends of the non-empty intervals, which are the edges. */
  public int[] ends() {
    return IntStream.range(0, bags()).filter(end -> !isOfEmptyInterval(end)).toArray();
  }

  public int secondBag(int end) {
    return secondBag[end];
  }

  public boolean isOfEmptyInterval(int bag) {
    return intervals.get(bag / 2).isEmpty();
  }

  public int site(int end) {
    List<Integer> sites = intervals.get(end / 2).sites();
    return sites.get(end % 2 == 0 ? 0 : sites.size() - 1);
  }

  /** Returns ℓ of an end. */
  public double moved(int end) {
    return end % 2 == 0 ? intervals.get(end / 2).left() : intervals.get(end / 2).right();
  }

  /** Returns the ends placed in a bag, any two of which are joined by a shortcut. */
  public List<Integer> contents(int bag) {
    return Arrays.stream(ends())
        .filter(end -> end == bag || secondBag[end] == bag)
        .boxed()
        .toList();
  }

  /** Returns the bags of each component that has an edge. */
  public List<int[]> components() {
    DisjointSets sets = new DisjointSets(bags());
    for (int end : ends()) {
      sets.union(end, secondBag[end]);
    }
    return Indices.split(Indices.identity(bags()), sets.labels()).stream()
        .filter(bags -> bags.length > 1)
        .toList();
  }
}
