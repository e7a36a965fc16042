package patrol.ptas;

/**
 * An algorithm for the travelling salesman problem. The scheduler measures every tour and proves
 * its own bounds, so a backend need promise nothing: a weak one shows as a wider gap.
 */
@FunctionalInterface
public interface TspBackend {
  /**
   * Returns each of the request's sites once, in the order of a closed tour. There are at least
   * four. Equal requests should give equal tours.
   *
   * @throws NoTourException if the backend finds none
   */
  int[] tour(TourRequest request);

  /** Returns the name by which results refer to this backend. */
  default String name() {
    return "custom";
  }
}
