package patrol.ptas.dp.arora;

/** Estimates the tables of the evenly spaced layout before any is built. */
public final class TableSize {
  /**
   * A cell has its newest cut's portals, and half or less of each older cut's on its other faces.
   */
  private static final double CUTS_ON_BOUNDARY = 2.4;

  /** A join takes up to the square of its states, so a setting with more is refused. */
  private static final double MOST_STATES = 1e6;

  /** A setting whose shift would take more memory is refused. */
  private static final double MOST_BYTES = 3e9;

  private TableSize() {}

  /** Returns the base-10 logarithm of the number of states of a typical large cell. */
  public static double log10States(double portals, int crossings, int dimension) {
    double boundary = Math.ceil(CUTS_ON_BOUNDARY * Math.pow(portals, dimension - 1.0));
    double log = 0;
    // Ends are chosen with repetition, and paired without crossing in the plane and freely
    // elsewhere.
    for (int ends = 2; ends <= Math.min(crossings, 2 * boundary); ends += 2) {
      log +=
          Math.log10((boundary + ends - 2) / (ends - 1))
              + Math.log10((boundary + ends - 1) / ends)
              + Math.log10(dimension == 2 ? 4.0 * (ends - 1) / (ends + 2) : ends - 1);
    }
    return log;
  }

  public static double states(int portals, int crossings, int dimension) {
    return Math.pow(10, log10States(portals, crossings, dimension));
  }

  /**
   * Returns the memory of one shift: the trace-back of every cell, and the tables on a path from
   * the root.
   */
  public static double bytes(int sites, int portals, int crossings, int dimension) {
    return states(portals, crossings, dimension) * (3.0 * dimension * sites + 400.0 * crossings);
  }

  public static boolean fits(int sites, int portals, int crossings, int dimension) {
    return states(portals, crossings, dimension) <= MOST_STATES
        && bytes(sites, portals, crossings, dimension) <= MOST_BYTES;
  }

  /** Returns a measure of the time of one shift for each site. */
  public static double work(int portals, int crossings, int dimension) {
    return Math.pow(states(portals, crossings, dimension), 1.4);
  }
}
