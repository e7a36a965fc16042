package patrol.cyclic.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.plan.Schedule;

/**
 * What one turn of a step found. Bounds are raw: no step caps one by a known schedule, or rounds it
 * up to a whole number. Immutable.
 */
public final class StepResult {
  public static final StepResult NOTHING = new StepResult();

  private Schedule schedule = Schedule.NONE;
  private double bound;
  private double boundOnAny;
  private int fleetBound;
  private Optional<Witness> witness = Optional.empty();
  private double progress;
  private boolean searchComplete;
  private boolean last;
  private List<String> skipped = List.of();
  private Optional<String> fault = Optional.empty();

  private StepResult() {}

  public static StepResult of(Schedule schedule) {
    return NOTHING.withSchedule(schedule);
  }

  public static StepResult ofBound(double bound) {
    return NOTHING.withBound(bound);
  }

  /** Reports the steps that could not run, and any wrong bound, of a run within the step. */
  public static StepResult ofNotices(List<String> skipped, Optional<String> fault) {
    StepResult result = new StepResult();
    result.skipped = skipped;
    result.fault = fault;
    return result;
  }

  private StepResult with(Consumer<StepResult> change) {
    StepResult copy = new StepResult();
    copy.schedule = schedule;
    copy.bound = bound;
    copy.boundOnAny = boundOnAny;
    copy.fleetBound = fleetBound;
    copy.witness = witness;
    copy.progress = progress;
    copy.searchComplete = searchComplete;
    copy.last = last;
    copy.skipped = skipped;
    copy.fault = fault;
    change.accept(copy);
    return copy;
  }

  public StepResult withSchedule(Schedule value) {
    return with(copy -> copy.schedule = value);
  }

  /** Bounds the latency of cyclic schedules of {@link RunState#robots}. */
  public StepResult withBound(double value) {
    return with(copy -> copy.bound = value);
  }

  /** Bounds the latency of schedules of every kind, cyclic or not. */
  public StepResult withBoundOnAny(double value) {
    return with(copy -> copy.boundOnAny = value);
  }

  /** Bounds the robots of cyclic schedules within {@link RunState#latency}. */
  public StepResult withFleetBound(int value) {
    return with(copy -> copy.fleetBound = value);
  }

  /** Says what its bound rests on. A run that saves its proof takes no bound without a witness. */
  public StepResult withWitness(Witness value) {
    return with(copy -> copy.witness = Optional.of(value));
  }

  /**
   * Says how much of the way to the wanted bound the turn went, divided by what is left. That keeps
   * a step in the running whose own bound is rising, but is still below the best one.
   */
  public StepResult withProgress(double value) {
    return with(copy -> copy.progress = value);
  }

  /** Says whether every partition that the run covers was tried or ruled out. */
  public StepResult withSearchComplete(boolean value) {
    return with(copy -> copy.searchComplete = value);
  }

  /** Says that another turn would find nothing more. */
  public StepResult asLast() {
    return with(copy -> copy.last = true);
  }

  public Schedule schedule() {
    return schedule;
  }

  public double bound() {
    return bound;
  }

  public double boundOnAny() {
    return boundOnAny;
  }

  public int fleetBound() {
    return fleetBound;
  }

  public Optional<Witness> witness() {
    return witness;
  }

  double progress() {
    return progress;
  }

  boolean searchComplete() {
    return searchComplete;
  }

  public boolean last() {
    return last;
  }

  List<String> skipped() {
    return skipped;
  }

  Optional<String> fault() {
    return fault;
  }
}
