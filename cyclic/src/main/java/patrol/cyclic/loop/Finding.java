package patrol.cyclic.loop;

import patrol.cyclic.plan.Schedule;

/**
 * What one turn of a step found. Bounds are raw: no step caps one by a known schedule.
 *
 * @param bound on the latency of cyclic schedules of {@link Standing#robots}, or 0
 * @param boundOnAny likewise, on schedules of every kind
 * @param fleetBound on the robots of cyclic schedules within {@link Standing#latency}, or 0
 * @param searchComplete whether every partition that the run covers was tried or ruled out
 * @param last whether another turn would find nothing more
 */
public record Finding(
    Schedule schedule,
    double bound,
    double boundOnAny,
    int fleetBound,
    boolean searchComplete,
    boolean last) {
  public static final Finding NOTHING = of(Schedule.NONE);

  public static Finding of(Schedule schedule) {
    return new Finding(schedule, 0, 0, 0, false, false);
  }

  public static Finding ofBound(double bound) {
    return NOTHING.withBound(bound);
  }

  public Finding withSchedule(Schedule value) {
    return new Finding(value, bound, boundOnAny, fleetBound, searchComplete, last);
  }

  public Finding withBound(double value) {
    return new Finding(schedule, value, boundOnAny, fleetBound, searchComplete, last);
  }

  public Finding withBoundOnAny(double value) {
    return new Finding(schedule, bound, value, fleetBound, searchComplete, last);
  }

  public Finding withFleetBound(int value) {
    return new Finding(schedule, bound, boundOnAny, value, searchComplete, last);
  }

  public Finding withSearchComplete(boolean value) {
    return new Finding(schedule, bound, boundOnAny, fleetBound, value, last);
  }

  public Finding asLast() {
    return new Finding(schedule, bound, boundOnAny, fleetBound, searchComplete, true);
  }
}
