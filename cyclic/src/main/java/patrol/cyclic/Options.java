package patrol.cyclic;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.work.Execution;
import patrol.ptas.TspBackend;

/**
 * How to solve. Immutable: each {@code with} method returns a copy, and refuses a value out of
 * range with an {@link InputException}.
 */
public final class Options {

  double eps = 0.05;
  long seed = 1;
  int threads = Runtime.getRuntime().availableProcessors();
  double seconds = Double.POSITIVE_INFINITY;
  boolean bounds = true;
  boolean proof;
  boolean draws;
  Partitions partitions = Partitions.ALL;
  @Nullable TspBackend backend;
  BooleanSupplier cancelled = () -> false;
  ProgressListener listener = (value, lowerBound) -> {};

  private Options() {}

  /** Returns ε = 0.05, seed 1, the default backend, all processors and no time limit. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.eps = eps;
    copy.seed = seed;
    copy.threads = threads;
    copy.seconds = seconds;
    copy.bounds = bounds;
    copy.proof = proof;
    copy.draws = draws;
    copy.partitions = partitions;
    copy.backend = backend;
    copy.cancelled = cancelled;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }

  /** Sets the gap to prove. 0 asks for a proof of optimality, up to a rounding error of 1e-9. */
  public Options withEps(double value) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new InputException(
          "the value of Options.withEps is " + value + "; use 0 or more, such as 0.05 for 5%");
    }
    return with(copy -> copy.eps = value);
  }

  /**
   * Sets the seed. Without a time limit or cancellation, one seed gives one result at any number of
   * threads.
   */
  public Options withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Sets the number of threads. */
  public Options withThreads(int value) {
    Numbers.checkRange("the value of Options.withThreads", value, 1, Execution.MOST_THREADS);
    return with(copy -> copy.threads = value);
  }

  /** Keeps improving for this long, unless the result is proved optimal. */
  public Options withTimeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InputException("the time limit must be positive");
    }
    return with(copy -> copy.seconds = limit.getSeconds() + limit.getNano() * 1e-9);
  }

  /** Turns the lower bound on or off. Without it nothing is certified. */
  public Options withBound(boolean value) {
    return with(copy -> copy.bounds = value);
  }

  /**
   * Has the {@link Certificate} hold the proof of its bounds. Only the bounds that can be written
   * down then count.
   */
  public Options withProof(boolean value) {
    return with(copy -> copy.proof = value);
  }

  /** Chooses the partitions to search. */
  public Options withPartitions(Partitions value) {
    return with(copy -> copy.partitions = value);
  }

  /**
   * Sets the backend, which makes every tour of four sites or more. It may be called from several
   * threads at once.
   */
  public Options withBackend(TspBackend value) {
    return with(copy -> copy.backend = value);
  }

  /**
   * Ends the run, with the best result so far, soon after the supplier turns true. It is polled
   * from several threads.
   */
  public Options withCancellation(BooleanSupplier isCancelled) {
    return with(copy -> copy.cancelled = isCancelled);
  }

  /** Sets who hears of progress. */
  public Options withProgress(ProgressListener value) {
    return with(copy -> copy.listener = value);
  }

  /**
   * Has the DP keep a drawing of its dissection.
   *
   * @hidden
   */
  public Options withDrawing() {
    return with(copy -> copy.draws = true);
  }
}
