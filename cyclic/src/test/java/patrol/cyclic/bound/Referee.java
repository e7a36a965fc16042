package patrol.cyclic.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import patrol.cyclic.Cycle;
import patrol.cyclic.CyclicSchedule;
import patrol.geometry.Sites;
import patrol.geometry.work.Indices;

/**
 * Who looks at the results of the tests of bounds. In this module that is a plain measurement. The
 * module {@code verify} runs the same tests with its simulator and its proof checker.
 */
public interface Referee {
  /** Hears of each claim that a step has written down. This module cannot check one. */
  default void confirm(RawBounds.WrittenClaim written) {}

  /** Returns the schedule, if it has every site once and the latency that it states. */
  default CyclicSchedule checked(Sites sites, CyclicSchedule schedule) {
    IntArrayList visited = new IntArrayList();
    double latency = 0;
    for (Cycle cycle : schedule.cycles()) {
      int[] tour = cycle.sites();
      double length = 0;
      for (int at = 0; at < tour.length; at++) {
        visited.add(tour[at]);
        length += sites.distance(tour[at], tour[(at + 1) % tour.length]);
      }
      latency = Math.max(latency, length / cycle.robots());
    }
    assertThat(visited.intStream().sorted().toArray()).isEqualTo(Indices.identity(sites.size()));
    assertThat(schedule.latency()).isCloseTo(latency, within(1e-12 * latency));
    return schedule;
  }

  /** Returns a checked schedule of the fewest robots for a limit, if it keeps that limit. */
  default CyclicSchedule checked(Sites sites, CyclicSchedule schedule, double limit) {
    assertThat(schedule.latency()).isLessThanOrEqualTo(limit * (1 + 1e-12));
    return checked(sites, schedule);
  }
}
