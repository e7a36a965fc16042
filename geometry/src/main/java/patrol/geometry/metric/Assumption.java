package patrol.geometry.metric;

/** Something that a proof needs of the distances, beyond their being not negative. */
public enum Assumption {
  /**
   * No distance exceeds a detour by way of a third site, up to a few units in the last place of the
   * longest of the three.
   */
  TRIANGLE_INEQUALITY
}
