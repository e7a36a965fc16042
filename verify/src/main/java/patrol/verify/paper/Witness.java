package patrol.verify.paper;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import patrol.verify.Timetable;

/**
 * Turns a loop of states into a timetable. The loop may leave the robots permuted, so it is
 * replayed until they are not.
 */
final class Witness {
  private Witness() {}

  static Timetable of(List<State> loop, int[][] distance, int[] sites) {
    int[] robots = loop.get(0).robots().toIntArray();
    Set<IntList> seen = new HashSet<>();
    while (seen.add(new IntArrayList(robots))) {
      replay(loop, robots, 0, distance, sites, new ArrayList<>());
    }
    int[] first = robots.clone();
    List<Timetable.Visit> visits = new ArrayList<>();
    long time = 0;
    do {
      time = replay(loop, robots, time, distance, sites, visits);
    } while (!Arrays.equals(robots, first));
    return Timetable.of(visits, (double) time);
  }

  /**
   * Notes a visit each time a robot sets out or starts to wait, and returns the time at the end.
   */
  private static long replay(
      List<State> loop,
      int[] robots,
      long start,
      int[][] distance,
      int[] sites,
      List<Timetable.Visit> visits) {
    long time = start;
    for (State next : loop.subList(1, loop.size())) {
      int moving =
          IntStream.range(0, robots.length)
              .reduce((a, b) -> robots[b] < robots[a] ? b : a)
              .orElseThrow();
      visits.add(new Timetable.Visit(moving, (double) time, sites[State.site(robots[moving])]));
      time += State.advance(robots, moving, next.target(), distance);
    }
    return time;
  }
}
