package patrol.ptas.dp.arora;

/**
 * The size of the exact DP's tables, known before any is built, and the time and memory that
 * follow.
 *
 * @param portals m, which in the theory can be beyond any integer
 * @param crossings r
 */
public record TableSize(double portals, int crossings, int dimension) {
  /** A larger table is refused. One of this size takes some seconds for each site. */
  private static final double MOST_STATES = 1.2e7;

  /** A shift that would take more of the heap is refused. */
  private static final double MOST_HEAP = 0.6;

  /** Up to this share of the heap, all tables are kept and shifts run side by side. */
  private static final double AMPLE_HEAP = 0.25;

  /** That memory at most, in bytes. It is as well to work for twice as long as to take more. */
  private static final double MOST_AMPLE = 2e9;

  /** The mean bytes of a table, for each state of the largest. */
  private static final double BYTES_PER_STATE = 6;

  /** The tables that one thread holds, in its join and on its path from the root. */
  private static final int TABLES_PER_THREAD = 16;

  /** The time of a join grows as this power of its states. It fits m up to 32, and r up to 8. */
  private static final double TIME_POWER = 1.3;

  /**
   * Returns the most portals round a cell. Its faces lie on the last 2d cuts at the latest, and
   * each later cut across such a face has halved its share of their portals.
   */
  double mostPortals() {
    double sum = 0;
    for (int age = 0; age < 2 * dimension; age++) {
      // Since that cut, so many of the other axes have been halved once more than the rest.
      int more = age % dimension;
      sum +=
          Math.pow(Math.ceil(Math.scalb(portals, -(age / dimension + 1))), more)
              * Math.pow(
                  Math.ceil(Math.scalb(portals, -(age / dimension))), dimension - 1.0 - more);
    }
    return sum;
  }

  /**
   * Returns the base-10 logarithm of the number of states in the largest table that a cell can
   * have.
   */
  public double log10States() {
    double boundary = mostPortals();
    int mostEnds = (int) Math.min(crossings, 2 * boundary);
    // The placements of k ends are the coefficient t(k) of (1 + x + x²)^boundary. These are
    // symmetric, and k t(k) = (boundary - k + 1) t(k-1) + (2 boundary - k + 2) t(k-2).
    double[] growth = new double[(int) Math.min(mostEnds, boundary) + 1];
    double placements = 0;
    double pairings = 0;
    double sum = 0;
    for (int ends = 1; ends <= mostEnds; ends++) {
      if (ends < growth.length) {
        growth[ends] =
            (boundary - ends + 1 + (ends == 1 ? 0 : (2 * boundary - ends + 2) / growth[ends - 1]))
                / ends;
      }
      placements +=
          Math.log10(
              ends < growth.length ? growth[ends] : 1 / growth[(int) (2 * boundary - ends + 1)]);
      if (ends % 2 == 0) {
        // Catalan numbers in the plane, and double factorials elsewhere.
        pairings += Math.log10(dimension == 2 ? 4.0 * (ends - 1) / (ends + 2) : ends - 1);
        double term = placements + pairings;
        sum = Math.max(sum, term) + Math.log10(1 + Math.pow(10, -Math.abs(sum - term)));
      }
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  public double states() {
    return Math.pow(10, log10States());
  }

  /** Returns a measure of the time of one shift for each site. */
  public double work() {
    return Math.pow(states(), TIME_POWER);
  }

  /** Tells whether so many tables can be kept at once without a thought for the memory. */
  public boolean isAmpleFor(double tables) {
    return tables * states() * BYTES_PER_STATE
        <= Math.min(MOST_AMPLE, AMPLE_HEAP * Runtime.getRuntime().maxMemory());
  }

  /**
   * Returns the least memory of one shift, in bytes. It keeps the tables of the cells with more
   * than √n sites, and those inside one of the others. There are about d joins for each site.
   */
  public double bytes(int sites, int threads) {
    double tables =
        Math.min(sites, 3 * Math.sqrt(sites)) * dimension + (double) TABLES_PER_THREAD * threads;
    return tables * states() * BYTES_PER_STATE;
  }

  public boolean fits(int sites, int threads) {
    return states() <= MOST_STATES
        && bytes(sites, threads) <= MOST_HEAP * Runtime.getRuntime().maxMemory();
  }
}
