package patrol.geometry.work;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A counted amount of work, so that a search that is cut short ends at the same place on every run.
 * The unit is what the default backend spends on one site at its first effort, about 100 µs of one
 * core. One thread at a time may use it.
 */
public final class WorkBudget {
  /** Serves to compare work that the clock ended with work that was counted. */
  public static final double UNITS_PER_SECOND = 10_000;

  private final double amount;
  private final Execution execution;
  private double spent;

  public WorkBudget(double amount, Execution execution) {
    this.amount = amount;
    this.execution = execution;
  }

  public void spend(double work) {
    spent += work;
  }

  /** Runs tasks side by side. Each counts on a budget of its own, as great as what is left. */
  public <T> List<T> map(int count, BiFunction<Integer, WorkBudget, T> task) {
    List<WorkBudget> parts = Stream.generate(() -> part(1)).limit(count).toList();
    List<T> results = execution.map(count, i -> task.apply(i, parts.get(i)));
    parts.forEach(part -> spend(part.spent));
    return results;
  }

  /** A task over the indices from {@code from} up to, and without, {@code to}. */
  public interface RangeWork<T> {
    T run(int from, int to, WorkBudget budget);
  }

  /** Covers 0..size-1 with ranges of a given length, side by side as in {@link #map}. */
  public <T> List<T> mapRanges(int size, int length, RangeWork<T> task) {
    return map(
        (size + length - 1) / length,
        (i, work) -> task.run(i * length, Math.min(size, (i + 1) * length), work));
  }

  /** Returns a share of what is left, as a budget that counts apart from this one. */
  public WorkBudget part(double share) {
    return new WorkBudget(share * left(), execution);
  }

  public double spent() {
    return spent;
  }

  public double left() {
    return Math.max(0, amount - spent);
  }

  public boolean isSpent() {
    return spent >= amount || execution.shouldStop();
  }

  public Execution execution() {
    return execution;
  }
}
