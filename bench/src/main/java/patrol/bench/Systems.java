package patrol.bench;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;
import patrol.geometry.crs.ReferenceSystem;
import patrol.geometry.metric.Rule;
import patrol.geometry.metric.Vertices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "systems",
    description = "How far each EPSG system lands from GDAL's position. Prints deviations.txt.")
final class Systems implements Callable<Integer> {
  /** A system's area is cut into so many strips each way, and tried at their inner corners. */
  private static final int STRIPS = 10;

  /** Less is not listed. It leaves room for the places between the corners. */
  private static final double LEAST_METRES = 7;

  private static final int LONGITUDE_FIRST = 0;

  /** The part of GDAL's C interface that converts points. */
  public interface Gdal extends Library {
    Pointer osrNewSpatialReference(@Nullable String wkt);

    int osrImportFromEPSG(Pointer system, int code);

    void osrSetAxisMappingStrategy(Pointer system, int strategy);

    boolean osrIsGeocentric(Pointer system);

    boolean osrGetAreaOfUse(
        Pointer system,
        double[] west,
        double[] south,
        double[] east,
        double[] north,
        @Nullable Pointer name);

    @Nullable Pointer octNewCoordinateTransformation(Pointer from, Pointer to);

    boolean octTransform(
        Pointer transform, int count, double[] x, double[] y, double @Nullable [] z);

    void octDestroyCoordinateTransformation(Pointer transform);
  }

  @Option(names = "--library", description = "Default gdal.")
  String library = "gdal";

  @Override
  public Integer call() {
    FunctionMapper capitals =
        (loaded, method) ->
            method.getName().substring(0, 3).toUpperCase(Locale.ROOT)
                + method.getName().substring(3);
    Gdal gdal = Native.load(library, Gdal.class, Map.of(Library.OPTION_FUNCTION_MAPPER, capitals));
    Map<Long, IntArrayList> codes = new TreeMap<>();
    ReferenceSystem.all()
        .forEach(
            system -> {
              double metres = deviation(gdal, system);
              if (metres > LEAST_METRES) {
                codes
                    .computeIfAbsent(roundedUp(metres), key -> new IntArrayList())
                    .add(system.code());
              }
            });
    System.out.println(
        "# Written by bench/run systems: metres, and the EPSG codes that may be so far off.");
    codes.forEach(
        (metres, list) ->
            System.out.println(
                metres
                    + ":"
                    + list.intStream()
                        .sorted()
                        .mapToObj(code -> " " + code)
                        .collect(Collectors.joining())));
    return 0;
  }

  /** Returns the next of 10, 20, 50, 100 and so on. */
  private static long roundedUp(double metres) {
    double power = Math.pow(10, Math.floor(Math.log10(metres)));
    return (long) (power * (metres <= 2 * power ? 2 : metres <= 5 * power ? 5 : 10));
  }

  private static Pointer open(Gdal gdal, int code) {
    Pointer system = gdal.osrNewSpatialReference(null);
    gdal.osrImportFromEPSG(system, code);
    gdal.osrSetAxisMappingStrategy(system, LONGITUDE_FIRST);
    return system;
  }

  private static double deviation(Gdal gdal, ReferenceSystem system) {
    Pointer theirs = open(gdal, system.code());
    double[][] area = new double[4][1];
    if (gdal.osrIsGeocentric(theirs)
        || !gdal.osrGetAreaOfUse(theirs, area[0], area[1], area[2], area[3], null)) {
      return 0;
    }
    Pointer transform = gdal.octNewCoordinateTransformation(open(gdal, Vertices.WGS84), theirs);
    if (transform == null) {
      return 0;
    }
    double width = area[2][0] - area[0][0] + (area[2][0] < area[0][0] ? 360 : 0);
    double worst = 0;
    for (int across = 1; across < STRIPS; across++) {
      for (int up = 1; up < STRIPS; up++) {
        double[] place = {
          (area[0][0] + width * across / STRIPS + 180) % 360 - 180,
          area[1][0] + (area[3][0] - area[1][0]) * up / STRIPS
        };
        double[] x = {place[0]};
        double[] y = {place[1]};
        if (gdal.octTransform(transform, 1, x, y, null)) {
          double[] ours = system.toWgs84(new double[] {x[0], y[0]});
          worst =
              Math.max(
                  worst,
                  Vertices.isOnEarth(ours[0], ours[1])
                      ? Sites.of(new double[][] {place, ours}).asGeographic().distance(0, 1)
                      : Math.PI * Rule.EARTH_METRES);
        }
      }
    }
    gdal.octDestroyCoordinateTransformation(transform);
    return worst;
  }
}
