package patrol.cli.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patrol.cli.store.Json;
import patrol.cli.store.Polyline;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.metric.Vertices;

/** A plan as GeoJSON or WKT. */
public final class Features {
  private Features() {}

  /**
   * Writes a line for each cycle (a point if it has no extent), and a point for each robot's start
   * and each site.
   */
  public static void geoJson(Plan plan, Writer out) throws IOException {
    Sites positions = plan.file().positions().orElseThrow();
    String before =
        "{\"type\":\"FeatureCollection\",\"formatVersion\":"
            + Json.FORMAT_VERSION
            + crs(plan.file())
            + ",\"features\":[\n";
    UnaryOperator<double[]> inFile = plan.file()::inFile;
    for (int number = 0, robot = 0; number < plan.cycles().size(); number++, before = ",\n") {
      Cycle cycle = plan.cycles().get(number);
      int[] tour = cycle.sites();
      int[] firstStops = plan.firstStops(cycle);
      Polyline line = plan.line(cycle);
      List<List<double[]>> pieces = pieces(line, plan.file());
      Json properties =
          properties("cycle", number)
              .put("sites", firstStops.length)
              .put("robots", cycle.robots())
              .put("length", cycle.length())
              .put("latency", plan.latency(cycle) / plan.units().speedOrOne());
      out.write(
          before
              + (pieces.isEmpty()
                  ? feature("Point", inFile.apply(line.points().get(0)), properties)
                  : pieces.size() == 1
                      ? feature("LineString", pieces.get(0), properties)
                      : feature("MultiLineString", pieces, properties)));
      for (double offset : cycle.offsets()) {
        out.write(
            ",\n"
                + feature(
                    "Point",
                    inFile.apply(line.at(offset, positions.isGeographic())),
                    properties("robot", number).put("robot", robot++).put("offset", offset)));
      }
      for (int i : firstStops) {
        Json site = properties("site", number).put("site", tour[i]).put("position", i);
        Polyline.servedAt(plan.sites(), tour[i])
            .map(inFile)
            .ifPresent(served -> site.put("servedX", served[0]).put("servedY", served[1]));
        if (plan.weights().exists()) {
          site.put("wait", plan.waits()[tour[i]] / plan.units().speedOrOne());
        }
        out.write(
            ",\n"
                + feature(
                    "Point",
                    inFile.apply(Polyline.point(positions, tour[i])),
                    plan.sites().names().isEmpty()
                        ? site
                        : site.put("name", plan.sites().names().get(tour[i]))));
      }
    }
    out.write("\n]}\n");
  }

  /** GeoJSON is WGS 84 unless it says otherwise, in the way of its 2008 form that GDAL follows. */
  private static String crs(ParsedFile file) {
    return file.reference()
        .map(reference -> reference.system().code())
        .filter(code -> code != Vertices.WGS84)
        .map(
            code ->
                ",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::"
                    + code
                    + "\"}}")
        .orElse("");
  }

  /** Returns the valid pieces of a line, in the file's own coordinates. */
  public static List<List<double[]>> pieces(Polyline line, ParsedFile file) {
    return line.pieces(file.positions().orElseThrow().isGeographic()).stream()
        .map(piece -> piece.stream().map(file::inFile).toList())
        .toList();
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
    for (Cycle cycle : plan.cycles()) {
      Polyline line = plan.line(cycle);
      List<List<double[]>> pieces = pieces(line, plan.file());
      List<double[]> start = List.of(plan.file().inFile(line.points().get(0)));
      out.write(
          pieces.isEmpty()
              ? "POINT" + tag(List.of(start)) + coordinates(start) + "\n"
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
