package patrol.geometry.crs;

/**
 * How the sites' coordinates stand to those of their file.
 *
 * @param unprojected whether the sites are in degrees of WGS 84 although the file's system is
 *     projected or in grads
 */
public record Georeference(ReferenceSystem system, boolean unprojected) {
  public static final Georeference WGS84 = new Georeference(ReferenceSystem.WGS84, false);

  /** Returns a point of the sites' space in the file's coordinates. */
  public double[] inFile(double[] point) {
    return unprojected ? system.fromWgs84(point) : point;
  }

  /** Returns it as a longitude and a latitude, given that the system is convertible. */
  public double[] inWgs84(double[] point) {
    return unprojected ? point : system.toWgs84(point);
  }
}
