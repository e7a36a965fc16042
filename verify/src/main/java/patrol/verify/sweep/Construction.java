package patrol.verify.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import patrol.verify.motion.Stay;

/**
 * Every stage of turning a periodic schedule into a cyclic one. No TSP solver takes part.
 *
 * @param window L, in the timetable's unit of time
 * @param groups the ends that blue edges join
 */
public record Construction(
    double window,
    List<Interval> intervals,
    BagGraph bags,
    List<List<Integer>> groups,
    List<Circuit> circuits) {
  /** Takes one period's stays of a schedule with the given latency. */
  public static Construction of(
      List<Stay> stays, double period, double latency, int robots, int sites) {
    // Rounding must not let a site that waits exactly L slip through the window.
    double window = latency + 1e-13 * period;
    List<Stay> unrolled = new ArrayList<>();
    for (int lap = -2; lap <= 2; lap++) {
      for (Stay stay : stays) {
        unrolled.add(
            new Stay(
                stay.robot(), stay.site(), stay.from() + lap * period, stay.to() + lap * period));
      }
    }
    List<Interval> intervals = Shrinking.sweep(unrolled, robots, sites, window);
    BagGraph bags = new BagGraph(intervals, unrolled, window);
    List<List<Integer>> groups = Decomposition.of(bags);
    return new Construction(window, intervals, bags, groups, Circuit.all(bags, groups));
  }

  /** Returns the number of intervals that are not empty. */
  public int useful() {
    return bags.ends().length / 2;
  }

  /** Returns the sites along a circuit, repeats included. */
  public List<Integer> route(Circuit circuit) {
    List<Integer> route = new ArrayList<>();
    for (int end : circuit.walk()) {
      List<Integer> sites = new ArrayList<>(intervals.get(end / 2).sites());
      if (end % 2 == 1) {
        Collections.reverse(sites);
      }
      route.addAll(sites);
    }
    return route;
  }
}
