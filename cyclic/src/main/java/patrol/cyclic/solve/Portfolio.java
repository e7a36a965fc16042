package patrol.cyclic.solve;

import java.util.List;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.work.Execution;

/**
 * The steps that solve one kind of problem. It is all that the runs of the loop know of weights.
 */
public interface Portfolio {
  Groups groups();

  /** Returns the steps of a run. Those that open run in this order, which also settles ties. */
  List<Step> steps();

  /**
   * Returns the steps that work on the latency of a fleet once the fewest robots have been found.
   */
  List<Step> stepsForFleetFound();

  /** Returns the share of a time limit for finding those robots. Their latency gets the rest. */
  double fleetTimeShare();

  /** Returns the same schedule at its cost under another goal. */
  Schedule under(Goal goal, Schedule schedule);

  /** Tells whether a latency is so short that only parked robots reach it. */
  default boolean allowsNoMove(double latency, Execution execution) {
    return false;
  }
}
