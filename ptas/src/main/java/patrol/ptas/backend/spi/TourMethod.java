package patrol.ptas.backend.spi;

/** How a backend makes its tours, as far as the solver and its reports must know. */
public enum TourMethod {
  /** Lin-Kernighan alone. */
  LOCAL_SEARCH,
  /** Lin-Kernighan, and then the DP around its tour. */
  GUIDED_DP,
  /** The textbook DP. It starts afresh at each call, and stays some percent above the optimum. */
  LIGHT_TOURS,
  /** A tour from local search, made light as in the proof of Arora's Structure Theorem. */
  PATCHED_TOURS,
  /** Rounds of the DP. They go on only from their own tours, and keep gaining with more effort. */
  DP_ALONE,
  /** Any other, a user's own among them. */
  OTHER;

  /** Tells whether it goes on from any tour that it is given. */
  public boolean takesWarmStart() {
    return this == LOCAL_SEARCH || this == GUIDED_DP;
  }

  /** Tells whether it dissects space, and so needs coordinates and can draw its cells. */
  public boolean dissects() {
    return this != LOCAL_SEARCH && this != OTHER;
  }

  /** Tells whether it makes tours through evenly spaced portals, and returns their shortcuts. */
  public boolean makesLightTours() {
    return this == LIGHT_TOURS || this == PATCHED_TOURS;
  }
}
