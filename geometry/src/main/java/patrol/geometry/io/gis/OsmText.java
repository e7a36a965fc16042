package patrol.geometry.io.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.io.parsed.Tags;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;

/** Reads the nodes and ways of OpenStreetMap's XML, and of the JSON that Overpass writes. */
final class OsmText {
  private static final Pattern VERSION = Pattern.compile("\\d{1,9}");
  private static final Pattern ID = Pattern.compile("-?\\d{1,18}");
  private final Source source;
  private final OsmFormat osm;

  /** Of the node or way that is being read. */
  private final LongArrayList ids = new LongArrayList();

  private Map<String, String> tags = new HashMap<>();
  private int line;

  private OsmText(Source source, OsmFormat osm) {
    this.source = source;
    this.osm = osm;
  }

  static void read(Source source, OsmFormat osm) {
    OsmText text = new OsmText(source, osm);
    if (source.text().stripLeading().startsWith("{")) {
      JsonReader reader = JsonText.open(source);
      JsonText.readAll(source, reader, () -> text.readJson(reader));
    } else {
      text.readXml(XmlTags.of(source));
    }
  }

  private void readXml(XmlTags xml) {
    Map<String, String> fields = new HashMap<>();
    for (String name = xml.next(); !name.isEmpty(); name = xml.next()) {
      switch (name) {
        case "node", "way" -> {
          begin(xml.line());
          Stream.of("id", "version", "action", "visible", "lon", "lat")
              .forEach(field -> fields.put(field, xml.attribute(field)));
        }
        case "/node", "/way" -> end(name.substring(1), field -> fields.getOrDefault(field, ""));
        case "tag" -> tag(xml.attribute("k"), xml.attribute("v"));
        case "nd" -> {
          line = xml.line();
          if (xml.parent().equals("way")) {
            vertex(xml.attribute("ref"), xml::attribute);
          }
        }
        case "remark" -> osm.remark(xml.text());
        default -> {}
      }
    }
  }

  private void readJson(JsonReader reader) throws IOException {
    for (reader.beginObject(); reader.hasNext(); ) {
      String name = reader.nextName();
      if (name.equals("elements") && reader.peek() == JsonToken.BEGIN_ARRAY) {
        for (reader.beginArray(); reader.hasNext(); ) {
          begin(JsonText.line(reader));
          readElement(JsonText.tree().read(reader));
        }
        reader.endArray();
      } else if (name.equals("remark")) {
        osm.remark(JsonText.text(JsonText.tree().read(reader)));
      } else {
        reader.skipValue();
      }
    }
    reader.endObject();
  }

  private void readElement(JsonElement element) {
    if (member(element, "tags") instanceof JsonObject given) {
      given.asMap().forEach((key, value) -> tag(key, JsonText.text(value)));
    }
    List<JsonElement> refs =
        member(element, "nodes") instanceof JsonArray list ? list.asList() : List.of();
    List<JsonElement> places =
        member(element, "geometry") instanceof JsonArray list ? list.asList() : List.of();
    for (int at = 0; at < Math.max(refs.size(), places.size()); at++) {
      JsonElement place = at < places.size() ? places.get(at) : JsonNull.INSTANCE;
      vertex(
          at < refs.size() ? JsonText.text(refs.get(at)) : "",
          field -> JsonText.text(member(place, field)));
    }
    end(JsonText.text(member(element, "type")), field -> JsonText.text(member(element, field)));
  }

  private static @Nullable JsonElement member(JsonElement element, String name) {
    return element instanceof JsonObject object ? object.get(name) : null;
  }

  private void begin(int at) {
    line = at;
    ids.clear();
    tags = new HashMap<>();
  }

  private void tag(String key, String value) {
    if (Tags.KEYS.contains(key) && !value.isEmpty()) {
      tags.put(key, value);
    }
  }

  /** Overpass may put a position on a way's own list, with or without the node's id. */
  private void vertex(String ref, UnaryOperator<String> fields) {
    if (fields.apply("lat").isEmpty()) {
      // A vertex outside the box of a download has neither.
      ids.add(ref.isEmpty() ? Long.MIN_VALUE : whole(ref, "ref"));
    } else if (ref.isEmpty()) {
      ids.add(osm.addNode(degrees(fields, "lon"), degrees(fields, "lat")));
    } else {
      ids.add(whole(ref, "ref"));
      osm.addNode(
          new OsmFormat.Element(ids.topLong(), 0, Map.of()),
          degrees(fields, "lon"),
          degrees(fields, "lat"));
    }
  }

  private void end(String type, UnaryOperator<String> fields) {
    boolean deleted =
        fields.apply("action").equals("delete") || fields.apply("visible").equals("false");
    String written = fields.apply("version");
    int version = VERSION.matcher(written).matches() ? Integer.parseInt(written) : 0;
    Map<String, String> kept = deleted ? Map.of() : Map.copyOf(tags);
    if (type.equals("way")) {
      long id = ID.matcher(fields.apply("id")).matches() ? Long.parseLong(fields.apply("id")) : 0;
      osm.addWay(new OsmFormat.Element(id, id == 0 ? 0 : version, kept), ids.toLongArray());
    } else if (type.equals("node") && (deleted || !fields.apply("lat").isEmpty())) {
      osm.addNode(
          new OsmFormat.Element(whole(fields.apply("id"), "id"), version, kept),
          deleted ? Double.NaN : degrees(fields, "lon"),
          deleted ? Double.NaN : degrees(fields, "lat"));
    }
  }

  private double degrees(UnaryOperator<String> fields, String name) {
    return Numbers.plain(
        source, line, fields.apply(name), name.equals("lon") ? "the longitude" : "the latitude");
  }

  private long whole(String text, String name) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw source.error(
          line,
          "the %s is %s, not a whole number; export the file again"
              .formatted(name, Source.quote(text)));
    }
  }
}
