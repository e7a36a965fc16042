package patrol.cyclic.loop;

/** A lower bound on the robots that any latency needs, which answers both goals. */
@FunctionalInterface
public interface FleetSizeBound {
  /** Returns a number of robots that no cyclic schedule within the latency can do without. */
  int robots(double latency);

  /**
   * Returns the greatest latency found that some robots cannot reach, to within a share of a known
   * one. The search goes well past that, so that a wrong count would show.
   */
  default double greatestInfeasible(int fleet, double known, double precision) {
    double low = 0;
    double high = 2 * known;
    while (high - low > Math.max(precision * high, Double.MIN_NORMAL) && high > precision * known) {
      double middle = (low + high) / 2;
      if (robots(middle) > fleet) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns what this count proves for the run's goal. */
  default StepResult proves(RunState state, double precision) {
    return state.seeksFleet()
        ? StepResult.NOTHING.withFleetBound(robots(state.latency()))
        : StepResult.ofBound(greatestInfeasible(state.robots(), state.latency(), precision));
  }
}
