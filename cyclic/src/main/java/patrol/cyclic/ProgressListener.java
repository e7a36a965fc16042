package patrol.cyclic;

/**
 * Hears how a run is going. It may be called from any of the run's threads, and should return
 * quickly.
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports the best latency or tour length so far, and the best lower bound, which is 0 while
   * there is none.
   */
  void update(double value, double lowerBound);
}
