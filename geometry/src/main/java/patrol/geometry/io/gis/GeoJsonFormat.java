package patrol.geometry.io.gis;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patrol.geometry.InputException;
import patrol.geometry.io.collect.NameColumn;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.ShapeList;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Source;
import patrol.geometry.metric.Vertices;

/**
 * GeoJSON: the vertices of every geometry, named by the properties of its feature. Read as a
 * stream, to know the lines.
 */
public final class GeoJsonFormat {
  private record Vertex(int line, double[] point, int feature) {}

  /** The vertices of one array of positions, and whether it is the first in the array around it. */
  private record Positions(int from, int to, boolean leads) {}

  /** The features by which the property that names them is chosen. */
  private static final int SAMPLE = 1000;

  /** The properties that are weighed as names. */
  private static final int MOST_NAMES = 30;

  private static final Set<String> GEOMETRIES =
      Set.of("Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon");
  private static final int NAD83 = 4269;
  private static final int NAD27 = 4267;
  private final Source source;
  private final JsonReader reader;
  private final List<Vertex> vertices = new ArrayList<>();

  private final PointList points;

  /** For each property its column among those that may be names, or -1. */
  private final Map<String, Integer> columns = new HashMap<>();

  private final List<String> header = new ArrayList<>();

  /** For each feature its id, and then those properties. */
  private final List<Row> features = new ArrayList<>();

  private final List<String[]> records = new ArrayList<>();

  /** The EPSG code, or 0 for a system that is named in another way. */
  private int system = Vertices.WGS84;

  /** Whether the feature being read has geometry that is ground, and gives no site. */
  private boolean passedOver;

  private boolean sawRadius;

  private GeoJsonFormat(Source source, ReadRequest options) {
    this.source = source;
    reader = JsonText.open(source);
    points = new PointList(source, options);
    header.add("id");
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    PointList.checkVertices(source, "[");
    GeoJsonFormat format = new GeoJsonFormat(source, options);
    try {
      JsonText.readAll(source, format.reader, format::readDocument);
    } catch (IllegalStateException e) {
      throw format.error(
          "this is JSON but not GeoJSON, at "
              + Source.quote(format.reader.getPath())
              + "; give a geometry, a Feature or a FeatureCollection");
    }
    PointList points = format.points;
    points.declare(1, format.system);
    if (format.system == 0 && options.geographic() == null) {
      points.warn(
          "the crs has no EPSG code, and distances are measured in the plane; use ReadOptions.withGeographic(true) or ReadOptions.withGeographic(false) to settle it");
    }
    format.addVertices();
    return points.finish("GeoJSON");
  }

  private void addVertices() {
    // The id is the last resort, also for a feature that lacks the chosen property.
    int column =
        NameColumn.of(
            new Row(0, header), features.subList(0, Math.min(SAMPLE, features.size())), List.of(0));
    for (Vertex vertex : vertices) {
      Row names = vertex.feature < 0 ? new Row(0, List.of()) : features.get(vertex.feature);
      points.describe(vertex.feature < 0 ? points.attributes.blank() : records.get(vertex.feature));
      points.add(
          vertex.line,
          vertex.point,
          column < 0 || names.cell(column).isEmpty() ? names.cell(0) : names.cell(column));
    }
  }

  private void readDocument() throws IOException {
    if (reader.peek() == JsonToken.BEGIN_ARRAY) {
      readObjects();
    } else {
      readObject();
    }
  }

  private InputException error(String cause) {
    return source.error(JsonText.line(reader), cause);
  }

  /** Tells whether the first object of some JSON is of a GeoJSON type, or too broken to tell. */
  public static boolean matches(Source source) {
    JsonReader reader = JsonText.open(source);
    try {
      if (reader.peek() == JsonToken.BEGIN_ARRAY) {
        reader.beginArray();
      }
      if (reader.peek() != JsonToken.BEGIN_OBJECT) {
        return false;
      }
      reader.beginObject();
      while (reader.hasNext()) {
        if (reader.nextName().equals("type") && reader.peek() == JsonToken.STRING) {
          String type = reader.nextString();
          return GEOMETRIES.contains(type) || type.matches("Feature|(Feature|Geometry)Collection");
        }
        reader.skipValue();
      }
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  private static int systemOf(String crs) {
    Matcher code =
        Pattern.compile("(?i)(?:EPSG|ESRI)\\D(?:[^\"]*\\D|.*\"code\"\\D+)?(\\d{4,6})(?![\\d.:/])")
            .matcher(crs);
    return crs.matches("(?is).*CRS:?84.*")
        ? Vertices.WGS84
        : crs.contains("CRS83")
            ? NAD83
            : crs.contains("CRS27") ? NAD27 : code.find() ? Integer.parseInt(code.group(1)) : 0;
  }

  private void readObjects() throws IOException {
    reader.beginArray();
    while (reader.hasNext()) {
      if (reader.peek() == JsonToken.NULL) {
        reader.nextNull();
        endFeature(vertices.size(), List.of(), points.attributes.blank());
      } else {
        readObject();
      }
    }
    reader.endArray();
  }

  private void readObject() throws IOException {
    int first = vertices.size();
    String type = "";
    List<String> names = new ArrayList<>(List.of(""));
    String[] record = points.attributes.blank();
    List<Positions> spans = new ArrayList<>();
    Set<String> members = new HashSet<>();
    reader.beginObject();
    while (reader.hasNext()) {
      String member = reader.nextName();
      members.add(member);
      switch (reader.peek() == JsonToken.NULL ? "" : member) {
        case "type" -> type = reader.nextString();
        case "coordinates" -> readPositions(spans, true, true);
        case "geometry" -> readObject();
        case "features", "geometries" -> readObjects();
        case "properties" -> readNames(JsonText.tree().read(reader), names, record);
        case "id" -> names.set(0, JsonText.text(JsonText.tree().read(reader)));
        case "crs" -> system = systemOf(JsonText.tree().read(reader).toString());
        case "radius", "extent" -> {
          if (JsonText.tree().read(reader).toString().matches("\\d.*|.*\"radius\".*")
              && points.keepsShapes()
              && !sawRadius) {
            sawRadius = true;
            points.warn("the radius of a geometry is not read; draw the circle as a polygon");
          }
        }
        default -> reader.skipValue();
      }
    }
    reader.endObject();
    String needed =
        GEOMETRIES.contains(type)
            ? "coordinates"
            : Map.of(
                    "Feature",
                    "geometry",
                    "FeatureCollection",
                    "features",
                    "GeometryCollection",
                    "geometries")
                .getOrDefault(type, "");
    if (needed.isEmpty()) {
      throw error(
          Source.quote(type)
              + " is not a GeoJSON type; give a geometry, a Feature or a FeatureCollection");
    }
    if (!members.contains(needed)) {
      throw error("the " + type + " has no " + needed + "; add that member");
    }
    if (GEOMETRIES.contains(type) && vertices.size() > first) {
      endGeometry(type, first, spans);
    }
    if (type.equals("Feature") && (vertices.size() > first || !passedOver)) {
      endFeature(first, names, record);
    }
    passedOver &= !type.equals("Feature");
  }

  private void endGeometry(String type, int first, List<Positions> spans) {
    boolean isPoint = type.endsWith("Point");
    if (!points.admits(vertices.get(first).line, isPoint)) {
      vertices.subList(first, vertices.size()).clear();
      passedOver = true;
    } else if (points.keepsShapes()) {
      for (Positions span :
          spans.isEmpty() ? List.of(new Positions(first, vertices.size(), true)) : spans) {
        points.shapes.add(
            isPoint
                ? ShapeList.Outline.POINTS
                : type.endsWith("String")
                    ? ShapeList.Outline.LINE
                    : span.leads ? ShapeList.Outline.SHELL : ShapeList.Outline.HOLE,
            vertices.subList(span.from, span.to).stream().map(Vertex::point).toList());
      }
    } else {
      for (int i = spans.size() - 1; i >= 0 && !type.equals("MultiPoint"); i--) {
        int last = spans.get(i).to - 1;
        if (last > spans.get(i).from
            && Arrays.equals(vertices.get(spans.get(i).from).point(), vertices.get(last).point())) {
          vertices.remove(last);
        }
      }
    }
  }

  private void endFeature(int first, List<String> names, String[] record) {
    points.tagShapes(record);
    if (vertices.size() == first) {
      points.leaveOut(JsonText.line(reader), "feature", PointList.NO_COORDINATES);
      return;
    }
    vertices
        .subList(first, vertices.size())
        .replaceAll(vertex -> new Vertex(vertex.line, vertex.point, features.size()));
    features.add(new Row(0, names));
    records.add(record);
  }

  /** Reads nested arrays, noting each array of positions. Returns true for a single position. */
  private boolean readPositions(List<Positions> spans, boolean outermost, boolean leads)
      throws IOException {
    reader.beginArray();
    // A point of nulls leaves its feature without coordinates.
    while (outermost && reader.peek() == JsonToken.NULL) {
      reader.nextNull();
      if (reader.peek() != JsonToken.NULL && reader.hasNext()) {
        throw error("a coordinate is missing; fill it in, or remove the feature");
      }
    }
    boolean isPosition = reader.hasNext() && reader.peek() != JsonToken.BEGIN_ARRAY;
    boolean isLine = false;
    int first = vertices.size();
    if (isPosition) {
      DoubleArrayList point = new DoubleArrayList();
      int line = JsonText.line(reader);
      while (reader.hasNext()) {
        point.add(
            Numbers.plain(
                source, line, JsonText.text(JsonText.tree().read(reader)), "a coordinate"));
      }
      if (point.size() < 2) {
        throw error("a position has one coordinate; give a longitude and a latitude");
      }
      vertices.add(
          new Vertex(line, Arrays.copyOf(point.elements(), Math.min(3, point.size())), -1));
    }
    while (reader.hasNext()) {
      isLine = readPositions(spans, false, vertices.size() == first);
    }
    reader.endArray();
    if (isLine) {
      spans.add(new Positions(first, vertices.size(), leads));
    }
    return isPosition;
  }

  private void readNames(JsonElement properties, List<String> names, String[] record) {
    if (!(properties instanceof JsonObject object)) {
      return;
    }
    for (Map.Entry<String, JsonElement> property : object.entrySet()) {
      if (points.attributes.wants(property.getKey())) {
        boolean isList = points.keepsShapes() && property.getValue().isJsonArray();
        points.attributes.put(
            record,
            property.getKey(),
            isList ? property.getValue().toString() : JsonText.text(property.getValue()));
      }
      int column =
          columns.computeIfAbsent(
              property.getKey(),
              key ->
                  header.size() < MOST_NAMES && NameColumn.mayBe(key) && header.add(key)
                      ? header.size() - 1
                      : -1);
      while (names.size() <= column) {
        names.add("");
      }
      if (column > 0) {
        names.set(column, JsonText.text(property.getValue()));
      }
    }
  }
}
