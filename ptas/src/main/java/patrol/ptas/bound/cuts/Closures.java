package patrol.ptas.bound.cuts;

import java.util.Optional;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;

/**
 * What is known of the cycles whose total length is to be bounded. They visit each site once. A set
 * of sites is closed if no cycle leaves it, and the cuts hold only where sets are not.
 */
public interface Closures {
  /** One cycle, which leaves every set but that of all the sites. */
  record SingleCycle(int sites) implements Closures {
    @Override
    public boolean isLeft(int[] set) {
      return set.length < sites;
    }

    @Override
    public boolean isLeftThroughout(int[] set) {
      return isLeft(set);
    }

    @Override
    public double parking() {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Tells whether some cycle is known to leave a set. It is quick, and any threads may ask at once.
   *
   * @param set one site or more, in ascending order
   */
  boolean isLeft(int[] set);

  /** Tells whether that is known of all its subsets too. It takes about linear time. */
  default boolean isLeftThroughout(int[] set) {
    return false;
  }

  /** Returns where the latency lies, if the time that robots idle counts as length. */
  default Optional<IdleCosts.Latencies> latencies() {
    return Optional.empty();
  }

  /** Returns what a cycle of one site counts as. */
  double parking();

  /** Works to show that a set is left. If it succeeds, {@link #isLeft} knows that from then on. */
  default boolean settle(int[] set, WorkBudget budget) {
    return isLeft(set);
  }

  /** Returns what is known of a cell whose site i is {@code sites[i]}. */
  default Closures within(int[] sites) {
    Closures whole = this;
    return new Closures() {
      @Override
      public boolean isLeft(int[] set) {
        return whole.isLeft(Indices.pick(sites, set));
      }

      @Override
      public boolean isLeftThroughout(int[] set) {
        return whole.isLeftThroughout(Indices.pick(sites, set));
      }

      @Override
      public double parking() {
        return whole.parking();
      }
    };
  }
}
