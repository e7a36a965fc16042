package patrol.geometry.metric;

/** Turns the straight distance between two points into their distance. No rule ever decreases. */
public enum Rule {
  STRAIGHT,
  /** Great-circle metres between points on a sphere of radius {@link #EARTH_METRES}. */
  EARTH,
  TSPLIB_NEAREST,
  TSPLIB_CEILING,
  TSPLIB_ATT,
  TSPLIB_ATT_UNROUNDED,
  TSPLIB_GEO,
  TSPLIB_GEO_UNROUNDED,
  /** Whole metres on the same sphere. */
  TSPLIB_GEOM;

  /** The mean radius of the Earth. */
  public static final double EARTH_METRES = 6_371_008.8;

  /** The radius that TSPLIB's GEO distance assumes. */
  public static final double TSPLIB_KILOMETRES = 6378.388;

  private static final double ROOT_TEN = Math.sqrt(10);

  /**
   * Up to this share of the diameter, an error in a chord grows at most tenfold in its arc. At the
   * antipode it grows without limit.
   */
  private static final double TRUSTED_SHARE = 0.995;

  double apply(double chord) {
    if (this == STRAIGHT) {
      return chord;
    }
    if (this == TSPLIB_NEAREST) {
      return Math.floor(chord + 0.5);
    }
    return switch (this) {
      case EARTH -> arc(chord, EARTH_METRES);
      case TSPLIB_ATT -> Math.ceil(chord / ROOT_TEN - 1e-10);
      case TSPLIB_ATT_UNROUNDED -> chord / ROOT_TEN;
      case TSPLIB_GEO, TSPLIB_GEOM -> Math.floor(arc(chord, radius()) + 1);
      case TSPLIB_GEO_UNROUNDED -> arc(chord, TSPLIB_KILOMETRES);
      default -> Math.ceil(chord);
    };
  }

  /** Returns the chord past which {@link #beyond} takes over, which is infinite off the sphere. */
  double longestTrustedChord() {
    return TRUSTED_SHARE * 2 * radius();
  }

  /** Returns the distance to a point on the far side, given the chord to its antipode. */
  double beyond(double chordToAntipode) {
    double arc = Math.PI * radius() - arc(chordToAntipode, radius());
    return rounds() ? Math.floor(arc + 1) : arc;
  }

  private double radius() {
    return switch (this) {
      case EARTH -> EARTH_METRES;
      case TSPLIB_GEO, TSPLIB_GEO_UNROUNDED -> TSPLIB_KILOMETRES;
      case TSPLIB_GEOM -> 1000 * TSPLIB_KILOMETRES;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  boolean rounds() {
    return this == TSPLIB_NEAREST
        || this == TSPLIB_CEILING
        || this == TSPLIB_ATT
        || this == TSPLIB_GEO
        || this == TSPLIB_GEOM;
  }

  private static double arc(double chord, double radius) {
    double sine = chord / (2 * radius);
    if (sine > 0.02) {
      return 2 * radius * Math.asin(Math.min(1, sine));
    }
    // Math.asin is slow, and on short arcs its series is exact to the last place.
    double s = sine * sine;
    return chord * (1 + s * (1.0 / 6 + s * (3.0 / 40 + s * (15.0 / 336 + s * (105.0 / 3456)))));
  }
}
