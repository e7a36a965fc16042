package patrol.cli.tune;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.function.BooleanSupplier;
import patrol.geometry.work.Execution;

/** Times one run and watches its heap, and says when either passes its limit. */
final class RunMonitor implements BooleanSupplier {
  private static final double MEGABYTE = 1e6;

  /** How often the heap is looked at. Past the limit a look costs a garbage collection. */
  private static final double SECONDS_BETWEEN_LOOKS = 0.02;

  private final List<MemoryPoolMXBean> pools =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();
  private final double mostSeconds;
  private final double mostMegabytes;
  private final double started;
  private final double baseline;
  private volatile double nextLook;
  private volatile String exceeded = "";

  RunMonitor(double mostSeconds, double mostMegabytes) {
    this.mostSeconds = mostSeconds;
    this.mostMegabytes = mostMegabytes;
    baseline = liveMegabytes();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    started = Execution.now();
    nextLook = started;
  }

  private static double usedMegabytes() {
    return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / MEGABYTE;
  }

  private static double liveMegabytes() {
    System.gc();
    return usedMegabytes();
  }

  double seconds() {
    return Execution.now() - started;
  }

  /** Returns the peak of the heap above its level at the start, garbage included. */
  double megabytes() {
    return Math.max(
        0,
        pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() / MEGABYTE
            - baseline);
  }

  /** Returns the status of a run that passed a limit, or an empty string. */
  String exceeded() {
    return exceeded;
  }

  @Override
  public boolean getAsBoolean() {
    double now = Execution.now();
    if (now - started > mostSeconds) {
      exceeded = "over-time";
    } else if (now > nextLook) {
      nextLook = now + SECONDS_BETWEEN_LOOKS;
      if (usedMegabytes() - baseline > mostMegabytes
          && liveMegabytes() - baseline > mostMegabytes) {
        exceeded = "over-memory";
      }
    }
    return !exceeded.isEmpty();
  }
}
