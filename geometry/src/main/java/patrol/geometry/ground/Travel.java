package patrol.geometry.ground;

/**
 * Who travels on roads, which settles the ways and directions that OpenStreetMap's tags leave open.
 */
public enum Travel {
  /** A private car. */
  CAR,
  /** A bicycle that is ridden, and pushed only where a tag says to dismount. */
  BIKE,
  /** A pedestrian. */
  FOOT
}
