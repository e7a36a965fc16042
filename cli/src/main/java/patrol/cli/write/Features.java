package patrol.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import patrol.cli.store.Json;
import patrol.cli.store.Track;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.text.Numbers;

/** A plan as GeoJSON or WKT. */
public final class Features {
  private Features() {}

  /** Writes a line for each cycle, and a point for each robot's start and each site. */
  public static void geoJson(Plan plan, Writer out) throws IOException {
    Sites positions = plan.file().positions().orElseThrow();
    String before =
        "{\"type\":\"FeatureCollection\",\"formatVersion\":"
            + Json.FORMAT_VERSION
            + ",\"features\":[\n";
    for (int number = 0, robot = 0; number < plan.cycles().size(); number++, before = ",\n") {
      Cycle cycle = plan.cycles().get(number);
      int[] tour = cycle.sites();
      Polyline line = Polyline.of(Track.of(plan.sites(), tour), positions);
      List<List<double[]>> pieces = line.pieces(positions.isGeographic());
      Json properties =
          properties("cycle", number)
              .put("sites", tour.length)
              .put("robots", cycle.robots())
              .put("length", cycle.length())
              .put("latency", cycle.latency() / plan.units().speedOrOne());
      out.write(
          before
              + (pieces.size() == 1
                  ? feature("LineString", pieces.get(0), properties)
                  : feature("MultiLineString", pieces, properties)));
      for (double offset : cycle.offsets()) {
        out.write(
            ",\n"
                + feature(
                    "Point",
                    line.at(offset, positions.isGeographic()),
                    properties("robot", number).put("robot", robot++).put("offset", offset)));
      }
      for (int i = 0; i < tour.length; i++) {
        Json site = properties("site", number).put("site", tour[i]).put("position", i);
        out.write(
            ",\n"
                + feature(
                    "Point",
                    Polyline.point(positions, tour[i]),
                    plan.sites().names().isEmpty()
                        ? site
                        : site.put("name", plan.sites().names().get(tour[i]))));
      }
    }
    out.write("\n]}\n");
  }

  private static Json properties(String kind, int cycle) {
    return Json.object().put("kind", kind).put("cycle", cycle);
  }

  private static String feature(String type, Object coordinates, Json properties) {
    return Json.line(
        Json.object()
            .put("type", "Feature")
            .put("properties", properties)
            .put("geometry", Json.object().put("type", type).put("coordinates", coordinates))
            .build());
  }

  /** Writes one geometry a line, for each cycle. */
  public static void wkt(Plan plan, Writer out) throws IOException {
    Sites positions = plan.file().positions().orElseThrow();
    for (Cycle cycle : plan.cycles()) {
      List<List<double[]>> pieces =
          Polyline.of(Track.of(plan.sites(), cycle.sites()), positions)
              .pieces(positions.isGeographic());
      out.write(
          cycle.length() == 0
              ? "POINT" + tag(pieces) + coordinates(pieces.get(0).subList(0, 1)) + "\n"
              : lines(pieces));
    }
  }

  /** Returns the WKT of one line or several. */
  public static String lines(List<List<double[]>> pieces) {
    if (pieces.isEmpty()) {
      return "MULTILINESTRING EMPTY\n";
    }
    String all = pieces.stream().map(Features::coordinates).collect(Collectors.joining(", "));
    return (pieces.size() == 1
            ? "LINESTRING" + tag(pieces) + all
            : "MULTILINESTRING" + tag(pieces) + "(" + all + ")")
        + "\n";
  }

  private static String tag(List<List<double[]>> pieces) {
    return pieces.get(0).get(0).length == 3 ? " Z " : " ";
  }

  private static String coordinates(List<double[]> points) {
    return points.stream()
        .map(
            point ->
                Arrays.stream(point).mapToObj(Numbers::shortest).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
