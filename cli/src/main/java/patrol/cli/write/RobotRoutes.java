package patrol.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import patrol.cli.console.Units;
import patrol.cli.store.Polyline;
import patrol.cli.store.Track;
import patrol.cyclic.Cycle;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;

/** A plan as GPX or KML: the sites, and for each robot one lap from its own start, in WGS 84. */
public final class RobotRoutes {

  /** Each robot has a lap of its own, and more points would take a gigabyte. */
  private static final long MOST_POINTS = 20_000_000;

  private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  /**
   * Writes what one robot does. A parked one's lap has no pieces. The stops name the points of the
   * lap at which sites are served.
   */
  private interface LapWriter {
    void write(String name, String description, Polyline lap, Map<double[], String> stops)
        throws IOException;
  }

  private RobotRoutes() {}

  public static void gpx(Plan plan, Writer out) throws IOException {
    out.write(
        XML
            + "<gpx version=\"1.1\" creator=\"patrol\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
    out.write("<metadata>" + element("name", plan.caption().get(0)) + "</metadata>\n");
    for (int site = 0; site < plan.sites().size(); site++) {
      out.write(
          "<wpt"
              + attributes(place(plan, site))
              + ">"
              + element("name", name(plan, site))
              + servedAt(plan, site, "desc")
              + "</wpt>\n");
    }
    laps(
        plan,
        (name, description, lap, stops) -> {
          out.write("<rte>" + element("name", name) + element("desc", description) + "\n");
          for (double[] point : lap.pieces(true).isEmpty() ? List.<double[]>of() : lap.corners()) {
            String stop = stops.get(point);
            out.write(
                "<rtept"
                    + attributes(point)
                    + (stop == null
                        ? "/>\n"
                        : ">" + element("name", stop) + element("type", "stop") + "</rtept>\n"));
          }
          out.write("</rte>\n");
        });
    out.write("</gpx>\n");
  }

  public static void kml(Plan plan, Writer out) throws IOException {
    out.write(
        XML
            + "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>"
            + element("name", plan.caption().get(0))
            + "\n<Folder><name>sites</name>\n");
    for (int site = 0; site < plan.sites().size(); site++) {
      out.write(
          "<Placemark>"
              + element("name", name(plan, site))
              + servedAt(plan, site, "description")
              + point(place(plan, site))
              + "</Placemark>\n");
    }
    out.write("</Folder>\n<Folder><name>robots</name>\n");
    laps(
        plan,
        (name, description, lap, stops) -> {
          List<List<double[]>> pieces = lap.pieces(true);
          String lines =
              pieces.stream()
                  .map(
                      piece ->
                          "<LineString><tessellate>1</tessellate>"
                              + coordinates(piece)
                              + "</LineString>")
                  .collect(Collectors.joining());
          String geometry =
              pieces.isEmpty()
                  ? point(lap.points().get(0))
                  : pieces.size() == 1 ? lines : "<MultiGeometry>" + lines + "</MultiGeometry>";
          // Viewers take a description for HTML, so it is escaped twice.
          out.write(
              "<Placemark>"
                  + element("name", name)
                  + element("description", Units.xml(description))
                  + geometry
                  + "</Placemark>\n");
        });
    out.write("</Folder>\n</Document></kml>\n");
  }

  private static void laps(Plan plan, LapWriter writer) throws IOException {
    Sites positions = plan.file().positions().orElseThrow();
    if (plan.cycles().stream()
            .mapToLong(cycle -> cycle.robots() * (plan.line(cycle).points().size() - 1L))
            .sum()
        > MOST_POINTS) {
      throw new InputException(
          "the routes would have more than "
              + MOST_POINTS
              + " points; write .geojson, which has each cycle once");
    }
    Georeference reference = plan.file().reference().orElseThrow();
    for (int number = 0, robot = 0; number < plan.cycles().size(); number++) {
      Cycle cycle = plan.cycles().get(number);
      Polyline line = plan.line(cycle);
      String description =
          plan.label(number)
              + (cycle.length() == 0 ? "; parked at " + name(plan, cycle.sites()[0]) : "");
      // The laps share their points but for the first, so each is converted once.
      IdentityHashMap<double[], double[]> converted = new IdentityHashMap<>();
      IdentityHashMap<double[], String> stops = new IdentityHashMap<>();
      Track track = Track.direct(plan.sites(), cycle);
      for (int at = 0; at + 1 < track.sites().length; at++) {
        double[] corner =
            converted.computeIfAbsent(line.cornerAt(track.along()[at]), reference::inWgs84);
        stops.merge(
            corner, name(plan, track.sites()[at]), (first, second) -> first + ", " + second);
      }
      for (double offset : cycle.offsets()) {
        Polyline lap = line.from(offset, positions.isGeographic());
        writer.write(
            "robot " + robot++,
            description,
            new Polyline(
                lap.points().stream()
                    .map(point -> converted.computeIfAbsent(point, reference::inWgs84))
                    .toList(),
                lap.along()),
            stops);
      }
    }
  }

  private static double[] place(Plan plan, int site) {
    return plan.file()
        .reference()
        .orElseThrow()
        .inWgs84(Polyline.point(plan.file().positions().orElseThrow(), site));
  }

  /**
   * Returns an element that says from where a site is served, or nothing if it is its own place.
   */
  private static String servedAt(Plan plan, int site, String tag) {
    return Polyline.servedAt(plan.sites(), site)
        .map(plan.file().reference().orElseThrow()::inWgs84)
        .map(
            point ->
                element(
                    tag,
                    "served from latitude "
                        + degrees(point[1])
                        + ", longitude "
                        + degrees(point[0])))
        .orElse("");
  }

  private static String name(Plan plan, int site) {
    List<String> names = plan.sites().names();
    return names.isEmpty() || names.get(site).isEmpty() ? "site " + site : names.get(site);
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Units.xml(text) + "</" + tag + ">";
  }

  /** Neither format allows an exponent. */
  private static String degrees(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          "a site lies off the map of its reference system; write .geojson, or correct the system");
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A GPX longitude is less than 180. */
  private static String attributes(double[] point) {
    return " lat=\""
        + degrees(point[1])
        + "\" lon=\""
        + degrees(point[0] >= 180 ? point[0] - 360 : point[0])
        + '"';
  }

  private static String point(double[] point) {
    return "<Point>" + coordinates(List.of(point)) + "</Point>";
  }

  private static String coordinates(List<double[]> points) {
    return points.stream()
        .map(point -> degrees(point[0]) + "," + degrees(point[1]))
        .collect(Collectors.joining(" ", "<coordinates>", "</coordinates>"));
  }
}
