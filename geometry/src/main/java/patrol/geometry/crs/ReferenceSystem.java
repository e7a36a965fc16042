package patrol.geometry.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import patrol.geometry.metric.Vertices;

/** A system of the EPSG table. WGS 84 needs no table, so most runs never load it. */
public final class ReferenceSystem {
  public static final ReferenceSystem WGS84 =
      new ReferenceSystem(Vertices.WGS84, "WGS 84", "+proj=longlat +datum=WGS84");
  private static final String TABLE = "proj4/nad/epsg";

  /** Codes that the table lacks: older names of Web Mercator, and common systems with a height. */
  private static final Map<Integer, Integer> ALIASES =
      Map.of(
          900_913, 3857, 102_100, 3857, 102_113, 3857, 4979, 4326, 4937, 4258, 6319, 6318, 7843,
          7844, 9518, 4326, 9707, 4326);

  /** A system that is off by more metres is not the one that its code means. */
  private static final double MOST_DEVIATION = 50_000;

  private final int code;
  private final String name;
  private final String parameters;
  private final Map<Boolean, CoordinateTransform> transforms = new HashMap<>();
  private @Nullable CoordinateReferenceSystem parsed;

  private ReferenceSystem(int code, String name, String parameters) {
    this.code = code;
    this.name = name;
    this.parameters = parameters;
  }

  /** Looks a code up. One that is unknown gives a system that can be named and nothing more. */
  public static ReferenceSystem of(int stated) {
    int code = ALIASES.getOrDefault(stated, stated);
    if (code == WGS84.code) {
      return WGS84;
    }
    return all()
        .filter(system -> system.code == code)
        .findFirst()
        .orElse(new ReferenceSystem(code, "", ""));
  }

  /**
   * Lists the table. Each entry follows a comment with its name, which Proj4J's own reader drops.
   */
  public static Stream<ReferenceSystem> all() {
    List<String> lines = lines(CRSFactory.class.getClassLoader().getResourceAsStream(TABLE));
    return IntStream.range(1, lines.size())
        .filter(at -> lines.get(at).startsWith("<"))
        .mapToObj(
            at -> {
              String line = lines.get(at);
              int end = line.indexOf('>');
              return new ReferenceSystem(
                  Integer.parseInt(line, 1, end, 10),
                  lines.get(at - 1).substring(1).strip(),
                  line.substring(end + 1).replace("<>", "").strip());
            });
  }

  private static List<String> lines(@Nullable InputStream resource) {
    try (InputStream in = Objects.requireNonNull(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the most metres by which its positions were seen to differ from GDAL's, rounded up, or
   * 0 if the list has none.
   */
  private double deviation() {
    return code == WGS84.code
        ? 0
        : Deviations.LINES.stream()
            .filter(line -> (line + " ").contains(" " + code + " "))
            .mapToDouble(line -> Double.parseDouble(line.substring(0, line.indexOf(':'))))
            .findFirst()
            .orElse(0);
  }

  /** Says how far off its positions may be, if that is at least some metres. */
  public Optional<String> doubt(double least) {
    double metres = deviation();
    return Optional.of(
            "positions in "
                + label()
                + " may be up to "
                + (metres < 1000 ? (long) metres + " m" : (long) metres / 1000 + " km")
                + " from where GDAL puts them; for better ones, convert the file with 'ogr2ogr -t_srs EPSG:4326 sites.geojson FILE'")
        .filter(any -> metres > 0 && metres >= least);
  }

  public int code() {
    return code;
  }

  /** Returns the code and, if it is known, the name. */
  public String label() {
    return ("EPSG:" + code + " " + name).strip();
  }

  public boolean isKnown() {
    return !parameters.isEmpty();
  }

  public boolean isGeographic() {
    return parameters.contains("+proj=longlat");
  }

  /** The table has no angular units. The systems that count from Paris are those in grads. */
  public boolean isInGrads() {
    return isGeographic() && (parameters.contains("+pm=paris") || parameters.contains("+pm=2.337"));
  }

  private double degreesPerUnit() {
    return isInGrads() ? 0.9 : 1;
  }

  /**
   * Tells whether it is a map of the world or of a sea, whose scale is true only at one latitude.
   */
  public boolean isWorldMap() {
    return parameters.matches(".*\\+proj=(merc|eqc)\\b.*")
        && (parameters.contains("+lon_0=0") || parameters.contains("+lat_ts"));
  }

  /** Returns {@code m} or {@code ft} for a projection in those units, and else an empty string. */
  public String unit() {
    return parameters.contains("+units=m ")
        ? "m"
        : parameters.matches(".*\\+units=(us-)?ft .*") ? "ft" : "";
  }

  private synchronized Optional<CoordinateReferenceSystem> parsed() {
    try {
      parsed = parsed == null && isKnown() ? Proj4jCorrections.create(label(), parameters) : parsed;
      return Optional.ofNullable(parsed);
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
      // Proj4J lacks a few projections, such as the geocentric one.
      return Optional.empty();
    }
  }

  /** Tells whether its points can be put on the globe. */
  public boolean isConvertible() {
    // Krovak's and New Zealand's projections have inverses, although they deny it.
    return deviation() <= MOST_DEVIATION
        && (isGeographic() || (parsed().isPresent() && !parameters.contains("+proj=geocent")));
  }

  /** Returns the metres in a unit of a convertible projection. */
  public double metres() {
    return 1 / parsed().orElseThrow().getProjection().getFromMetres();
  }

  /** Returns a point's longitude and latitude in WGS 84, which are NaN if it is off the map. */
  public double[] toWgs84(double[] point) {
    // A datum that Proj4J cannot shift is within a few hundred metres of WGS 84.
    return code == WGS84.code || parsed().isEmpty()
        ? Arrays.copyOf(point, 2)
        : transform(true, point);
  }

  public double[] fromWgs84(double[] degrees) {
    return parsed().isEmpty() ? Arrays.copyOf(degrees, 2) : transform(false, degrees);
  }

  /** A transform of Proj4J serves one thread at a time. */
  private synchronized double[] transform(boolean toWgs84, double[] point) {
    ReferenceSystem from = toWgs84 ? this : WGS84;
    ReferenceSystem to = toWgs84 ? WGS84 : this;
    try {
      ProjCoordinate result =
          transforms
              .computeIfAbsent(
                  toWgs84,
                  key ->
                      new BasicCoordinateTransform(
                          from.parsed().orElseThrow(), to.parsed().orElseThrow()))
              .transform(
                  new ProjCoordinate(
                      point[0] * from.degreesPerUnit(), point[1] * from.degreesPerUnit()),
                  new ProjCoordinate());
      return new double[] {result.x / to.degreesPerUnit(), result.y / to.degreesPerUnit()};
    } catch (Proj4jException | IllegalStateException e) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }

  /** Read once, when a system other than WGS 84 first needs it. */
  private static final class Deviations {
    static final List<String> LINES =
        lines(ReferenceSystem.class.getResourceAsStream("deviations.txt"));
  }
}
