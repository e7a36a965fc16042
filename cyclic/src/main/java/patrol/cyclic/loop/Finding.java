package patrol.cyclic.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patrol.cyclic.claim.Evidence;
import patrol.cyclic.plan.Schedule;

/**
 * What one turn of a step found. Bounds are raw: no step caps one by a known schedule, or rounds it
 * up to a whole number. Immutable.
 */
public final class Finding {
  public static final Finding NOTHING = new Finding();

  private Schedule schedule = Schedule.NONE;
  private double bound;
  private double boundOnAny;
  private int fleetBound;
  private Optional<Evidence> evidence = Optional.empty();
  private double progress;
  private boolean searchComplete;
  private boolean last;
  private List<String> skipped = List.of();
  private Optional<String> fault = Optional.empty();

  private Finding() {}

  public static Finding of(Schedule schedule) {
    return NOTHING.withSchedule(schedule);
  }

  public static Finding ofBound(double bound) {
    return NOTHING.withBound(bound);
  }

  /** Reports the steps that could not run, and any wrong bound, of a run within the step. */
  public static Finding ofNotices(List<String> skipped, Optional<String> fault) {
    Finding finding = new Finding();
    finding.skipped = skipped;
    finding.fault = fault;
    return finding;
  }

  private Finding with(Consumer<Finding> change) {
    Finding copy = new Finding();
    copy.schedule = schedule;
    copy.bound = bound;
    copy.boundOnAny = boundOnAny;
    copy.fleetBound = fleetBound;
    copy.evidence = evidence;
    copy.progress = progress;
    copy.searchComplete = searchComplete;
    copy.last = last;
    copy.skipped = skipped;
    copy.fault = fault;
    change.accept(copy);
    return copy;
  }

  public Finding withSchedule(Schedule value) {
    return with(copy -> copy.schedule = value);
  }

  /** Bounds the latency of cyclic schedules of {@link Standing#robots}. */
  public Finding withBound(double value) {
    return with(copy -> copy.bound = value);
  }

  /** Likewise for schedules of every kind. */
  public Finding withBoundOnAny(double value) {
    return with(copy -> copy.boundOnAny = value);
  }

  /** Bounds the robots of cyclic schedules within {@link Standing#latency}. */
  public Finding withFleetBound(int value) {
    return with(copy -> copy.fleetBound = value);
  }

  /** Says what its bound rests on. A run that saves its proof takes no bound without. */
  public Finding on(Evidence value) {
    return with(copy -> copy.evidence = Optional.of(value));
  }

  /**
   * Says what the turn closed of the step's own way to the wanted bound, over what it left. A bound
   * that is still below the best one shows no other progress.
   */
  public Finding withProgress(double value) {
    return with(copy -> copy.progress = value);
  }

  /** Says whether every partition that the run covers was tried or ruled out. */
  public Finding withSearchComplete(boolean value) {
    return with(copy -> copy.searchComplete = value);
  }

  /** Says that another turn would find nothing more. */
  public Finding asLast() {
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

  public Optional<Evidence> evidence() {
    return evidence;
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
