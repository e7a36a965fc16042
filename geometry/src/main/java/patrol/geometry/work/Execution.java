package patrol.geometry.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a computation may use and the moment it should stop. Work is always divided in a
 * way that does not depend on the number of threads, so neither do the results.
 */
public final class Execution implements AutoCloseable {
  /** One thread, and no deadline. */
  public static final Execution SERIAL = new Execution(null, () -> false, Double.POSITIVE_INFINITY);

  /** Far more than a machine has, and few enough for a pool. */
  public static final int MOST_THREADS = 1024;

  /** The indices in one task of {@link #forRanges}: enough to outweigh handing the task out. */
  private static final int CHUNK = 1024;

  private final @Nullable ForkJoinPool pool;
  private final BooleanSupplier cancelled;
  private final double deadline;

  private Execution(@Nullable ForkJoinPool pool, BooleanSupplier cancelled, double deadline) {
    this.pool = pool;
    this.cancelled = cancelled;
    this.deadline = deadline;
  }

  /** Starts the clock. {@code seconds} may be infinite. */
  public static Execution start(int threads, double seconds, BooleanSupplier cancelled) {
    return new Execution(
        threads > 1 ? new ForkJoinPool(threads) : null, cancelled, now() + seconds);
  }

  /** Returns seconds since an arbitrary origin. */
  public static double now() {
    return System.nanoTime() * 1e-9;
  }

  public int threads() {
    return pool == null ? 1 : pool.getParallelism();
  }

  public boolean isTimed() {
    return Double.isFinite(deadline);
  }

  public double secondsLeft() {
    return Math.max(0, deadline - now());
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  public boolean shouldStop() {
    return isCancelled() || (isTimed() && now() >= deadline);
  }

  /** Returns a view that stops after the given time at the latest. */
  public Execution within(double seconds) {
    return new Execution(pool, cancelled, Math.min(deadline, now() + seconds));
  }

  /** Returns a view that stops after a share of the time that is left. */
  public Execution share(double fraction) {
    return isTimed() ? within(fraction * secondsLeft()) : this;
  }

  /** Returns a view that plans as if it had no deadline, and is cancelled when this one stops. */
  public Execution untimed() {
    return new Execution(pool, this::shouldStop, Double.POSITIVE_INFINITY);
  }

  /** Returns a view with one thread. */
  public Execution serial() {
    return new Execution(null, cancelled, deadline);
  }

  /** Runs tasks 0..count-1, starting them in that order. Calls may nest. */
  public void forEach(int count, IntConsumer task) {
    if (pool == null || count <= 1) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(count, threads()); i++) {
      others.add(pool.submit(worker));
    }
    worker.run();
    others.forEach(ForkJoinTask::quietlyJoin);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** Returns the results of tasks 0..count-1. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.<T>nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  /** A task over the indices from {@code from} up to, and without, {@code to}. */
  public interface RangeTask {
    void run(int from, int to);
  }

  /** Covers 0..size-1 with ranges. */
  public void forRanges(int size, RangeTask task) {
    forEach((size + CHUNK - 1) / CHUNK, i -> task.run(i * CHUNK, Math.min(size, (i + 1) * CHUNK)));
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }
}
