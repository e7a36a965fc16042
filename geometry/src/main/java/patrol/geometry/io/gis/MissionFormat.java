package patrol.geometry.io.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.ShapeList;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.Tags;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.WordReader;
import patrol.geometry.metric.Rule;
import patrol.geometry.metric.Sphere;
import patrol.geometry.metric.Vertices;

/**
 * The missions of MAVLink ground stations: as text, with QGC WPL and then twelve fields for each
 * item, or as the JSON of a QGroundControl plan.
 */
public final class MissionFormat {
  private static final Pattern PLAN = Pattern.compile("\"fileType\"\\s*+:\\s*+\"Plan\"");
  private static final int FIELDS = 12;
  private static final int FRAME = 2;
  private static final int COMMAND = 3;
  private static final int LATITUDE = 8;

  /** A plan lists an item's seven parameters, of which the last three are its position. */
  private static final int PARAMETERS = 7;

  /**
   * The commands that take the vehicle to their position: waypoints, loiters, orbits, take-offs,
   * landings, drops and repositioning.
   */
  private static final Set<Integer> GOES_THERE =
      Set.of(16, 17, 18, 19, 21, 22, 31, 34, 35, 36, 82, 84, 85, 94, 192);

  private static final Set<Integer> GLOBAL_FRAMES = Set.of(0, 3, 5, 6, 10, 11);
  private static final Set<String> OF_AN_ITEM =
      Set.of("type", "command", "frame", "params", "coordinate", "doJumpId");

  /** The polygon that stands for a circle is then within 0.12% of it. */
  private static final int CIRCLE_CORNERS = 64;

  private final Source source;
  private final PointList points;

  private MissionFormat(Source source, ReadRequest options) {
    this.source = source;
    points = new PointList(source, options);
  }

  public static boolean isPlan(String head) {
    return PLAN.matcher(head).find();
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    MissionFormat mission = new MissionFormat(source, options);
    if (source.text().stripLeading().startsWith("{")) {
      mission.readPlan();
    } else {
      mission.readText();
    }
    mission.points.declare(1, Vertices.WGS84);
    return mission.points.finish("mission waypoints");
  }

  private void readText() {
    WordReader words = new WordReader(source);
    if (!words.hasNext() || !words.restOfLine().startsWith("QGC WPL")) {
      throw words.error(
          "a mission begins with QGC WPL; add that line, or name another ReadOptions.withFormat");
    }
    while (words.hasNext()) {
      int line = words.line();
      List<String> item = List.of(words.restOfLine().split("[\\s,]+", -1));
      if (item.get(0).startsWith("#")) {
        continue;
      }
      if (item.size() != FIELDS) {
        throw words.error(
            "the item has %s fields where %s are expected; save the mission again"
                .formatted(item.size(), FIELDS));
      }
      add(line, item.get(0), item.get(COMMAND), item.get(FRAME), item.subList(LATITUDE, FIELDS));
    }
  }

  /** The position is a latitude, a longitude and a height. */
  private void add(int line, String number, String command, String frame, List<String> position) {
    if (!GOES_THERE.contains((int) Numbers.plain(source, line, command, "the command"))) {
      points.leaveOut(line, "item", "the command leads to no place");
      return;
    }
    double[] point =
        position.get(0).matches("(?i)|nan")
            ? new double[2]
            : new double[] {
              Numbers.plain(source, line, position.get(1), "the longitude"),
              Numbers.plain(source, line, position.get(0), "the latitude")
            };
    // Zeros mean wherever the vehicle is.
    if (point[0] == 0 && point[1] == 0) {
      points.leaveOut(line, "item", PointList.NO_COORDINATES);
    } else if (GLOBAL_FRAMES.contains((int) Numbers.plain(source, line, frame, "the frame"))) {
      points.add(line, point, "item " + number);
      points.leaveOutHeight(position.get(2));
    } else {
      throw source.error(
          line, "the item is in a local frame; export the mission with latitudes and longitudes");
    }
  }

  private void readPlan() {
    JsonReader reader = JsonText.open(source);
    JsonText.readAll(source, reader, () -> visit(reader));
  }

  /** Finds the items wherever they are, as a survey keeps its own inside it. */
  private void visit(JsonReader reader) throws IOException {
    if (reader.peek() == JsonToken.BEGIN_ARRAY) {
      for (reader.beginArray(); reader.hasNext(); ) {
        visit(reader);
      }
      reader.endArray();
    } else if (reader.peek() == JsonToken.BEGIN_OBJECT) {
      visitObject(reader);
    } else {
      reader.skipValue();
    }
  }

  /** The first version of the format has one polygon, to stay in. */
  private void addFence(int line, JsonObject fence) {
    List<JsonElement> zones = new ArrayList<>(List.of(fence));
    Stream.of("polygons", "circles")
        .map(fence::get)
        .filter(JsonArray.class::isInstance)
        .forEach(list -> zones.addAll(list.getAsJsonArray().asList()));
    for (JsonElement each : zones) {
      JsonObject zone = each instanceof JsonObject object ? object : new JsonObject();
      List<double[]> ring = new ArrayList<>();
      if (zone.get("polygon") instanceof JsonArray corners) {
        corners.forEach(corner -> ring.add(position(line, corner)));
      }
      boolean inclusion = !JsonText.text(zone.get("inclusion")).equals("false");
      if (zone.get("circle") instanceof JsonObject circle) {
        double radius =
            Numbers.plain(source, line, JsonText.text(circle.get("radius")), "the radius");
        // The polygon errs on the safe side of the circle.
        ring.addAll(
            Sphere.circle(
                position(line, circle.get("center")),
                radius / Rule.EARTH_METRES / (inclusion ? 1 : Math.cos(Math.PI / CIRCLE_CORNERS)),
                CIRCLE_CORNERS));
      }
      ring.forEach(corner -> points.add(line, corner, ""));
      points.shapes.add(ShapeList.Outline.SHELL, ring);
      points.shapes.tag(
          new Tags(
              Map.of("inclusion", inclusion ? "fence-in" : "fence-out"), new long[0], Map.of()));
    }
  }

  private double[] position(int line, @Nullable JsonElement value) {
    if (!(value instanceof JsonArray pair) || pair.size() < 2) {
      throw source.error(
          line, "the geoFence has a point without a latitude and a longitude; save the plan again");
    }
    return new double[] {
      Numbers.plain(source, line, JsonText.text(pair.get(1)), "the longitude"),
      Numbers.plain(source, line, JsonText.text(pair.get(0)), "the latitude")
    };
  }

  private void visitObject(JsonReader reader) throws IOException {
    int line = JsonText.line(reader);
    int before = points.size();
    JsonObject item = new JsonObject();
    for (reader.beginObject(); reader.hasNext(); ) {
      String name = reader.nextName();
      if (OF_AN_ITEM.contains(name)) {
        item.add(name, JsonText.tree().read(reader));
      } else if (name.matches("plannedHomePosition|rallyPoints|geoFence")) {
        int at = JsonText.line(reader);
        JsonElement value = JsonText.tree().read(reader);
        if (points.keepsShapes()) {
          if (name.equals("geoFence") && value instanceof JsonObject fence) {
            addFence(at, fence);
          }
        } else if (value.toString().matches("(?s).*\\[-?\\d.*")) {
          points.leaveOut(at, name, "the mission's items are the sites");
        }
      } else {
        visit(reader);
      }
    }
    reader.endObject();
    if (item.has("command")) {
      // The first version of the format has the position apart.
      JsonElement values = item.get(item.has("coordinate") ? "coordinate" : "params");
      if (!(values instanceof JsonArray list) || (list.size() != 3 && list.size() != PARAMETERS)) {
        throw source.error(line, "the item has no seven params; save the plan again");
      }
      add(
          line,
          item.has("doJumpId") ? JsonText.text(item.get("doJumpId")) : "" + (points.size() + 1),
          JsonText.text(item.get("command")),
          JsonText.text(item.get("frame")),
          list.asList().stream().skip(list.size() - 3).map(JsonText::text).toList());
    } else if (JsonText.text(item.get("type")).equals("ComplexItem") && points.size() == before) {
      points.leaveOut(line, "pattern", "the plan does not list its waypoints");
    }
  }
}
