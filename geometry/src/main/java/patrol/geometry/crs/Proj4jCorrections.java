package patrol.geometry.crs;

import java.util.Arrays;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Has Proj4J make a system, from parameters that are rewritten where it would misread them. */
final class Proj4jCorrections {
  private Proj4jCorrections() {}

  static CoordinateReferenceSystem create(String name, String stated) {
    // Without its grids, NAD27 gets the mean shift for the contiguous United States. Heights play
    // no part.
    String cleaned =
        stated
            .replaceAll(" \\+(vunits|geoidgrids)=\\S+", "")
            .replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176")
            .replace("+units=link", "+to_meter=0.201168");
    String parameters = cleaned;
    CRSFactory factory = new CRSFactory();
    CoordinateReferenceSystem system = factory.createFromParameters(name, parameters);
    Projection projection = system.getProjection();
    double flatness = projection.getEllipsoid().getEccentricitySquared();
    if (parameters.contains("+proj=merc") && value(parameters, "lat_ts") != 0) {
      // Its Mercator ignores the latitude of true scale.
      double latitude = Math.toRadians(value(parameters, "lat_ts"));
      double sine = Math.sin(latitude);
      parameters =
          with(parameters, "k", Math.cos(latitude) / Math.sqrt(1 - flatness * sine * sine));
    }
    if (parameters.contains("+proj=omerc") && !parameters.contains("+no_uoff")) {
      // Its oblique Mercator misses the centre if the grid is turned from the central line.
      ProjCoordinate centre =
          projection.project(
              new ProjCoordinate(value(parameters, "lonc"), value(parameters, "lat_0")),
              new ProjCoordinate());
      double metres = 1 / projection.getFromMetres();
      parameters = with(parameters, "x_0", 2 * value(parameters, "x_0") - metres * centre.x);
      parameters = with(parameters, "y_0", 2 * value(parameters, "y_0") - metres * centre.y);
    }
    return parameters.equals(cleaned) ? system : factory.createFromParameters(name, parameters);
  }

  private static double value(String parameters, String name) {
    return Arrays.stream(parameters.split(" "))
        .filter(each -> each.startsWith("+" + name + "="))
        .mapToDouble(each -> Double.parseDouble(each.substring(name.length() + 2)))
        .findFirst()
        .orElse(0);
  }

  private static String with(String parameters, String name, double value) {
    return parameters.replaceFirst("\\+" + name + "=\\S+", "") + " +" + name + "=" + value;
  }
}
