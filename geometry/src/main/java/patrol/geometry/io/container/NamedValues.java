package patrol.geometry.io.container;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.SiteColumn;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.unit.Amount;

/** Values that name their sites: a file of names and values, or a key of a graph in JSON. */
public final class NamedValues {
  private record Value(int line, String text) {}

  private final Source source;
  private final Map<String, Value> byName = new LinkedHashMap<>();

  /** The values of a JSON array, and the names that a list of nodes gives them. */
  private final List<Value> listed = new ArrayList<>();

  private final List<String> nodes = new ArrayList<>();

  private NamedValues(Source source) {
    this.source = source;
  }

  /** Reads rows of a name and a value under an optional header, or a JSON object or array. */
  public static SiteColumn ofFile(Source source, ParsedFile file) {
    NamedValues values = new NamedValues(source);
    if (source.text().stripLeading().matches("(?s)[{\\[].*")) {
      JsonReader reader = JsonText.open(source);
      JsonText.readAll(source, reader, () -> values.readValues(reader));
      return values.column("values", file);
    }
    Sheet sheet = Sheet.of(source);
    Row top = sheet.plain().get(0);
    boolean header = !Amount.looksLike(top.cell(1)) && !labels(file).contains(top.cell(0));
    sheet
        .below(header ? top.place() : 0)
        .filter(row -> !row.isSetOff())
        .forEach(
            row -> {
              sheet.checkWidth(row, 2);
              values.put(row.cell(0), new Value(row.line(), row.cell(1)));
            });
    return values.column(header ? top.cell(1) : "column 2", file);
  }

  /** Finds a key at the top of a graph's JSON, or in each of its nodes. */
  static Optional<SiteColumn> ofGraph(Source source, String key, ParsedFile file) {
    NamedValues values = new NamedValues(source);
    JsonReader reader = JsonText.open(source);
    JsonText.readAll(source, reader, () -> values.readGraph(reader, key));
    return values.byName.isEmpty() && values.listed.isEmpty()
        ? Optional.empty()
        : Optional.of(values.column(key, file));
  }

  private void readGraph(JsonReader reader, String key) throws IOException {
    if (reader.peek() != JsonToken.BEGIN_OBJECT) {
      reader.skipValue();
      return;
    }
    for (reader.beginObject(); reader.hasNext(); ) {
      String member = reader.nextName();
      if (Row.key(member).equals(Row.key(key))) {
        readValues(reader);
      } else if (member.matches("nodes|vertices") && reader.peek() == JsonToken.BEGIN_ARRAY) {
        readNodes(reader, key);
      } else {
        reader.skipValue();
      }
    }
    reader.endObject();
  }

  private static Value value(JsonReader reader) throws IOException {
    String text = JsonText.text(JsonText.tree().read(reader));
    return new Value(JsonText.line(reader), text);
  }

  private void readValues(JsonReader reader) throws IOException {
    if (reader.peek() == JsonToken.BEGIN_OBJECT) {
      for (reader.beginObject(); reader.hasNext(); ) {
        put(reader.nextName(), value(reader));
      }
      reader.endObject();
    } else if (reader.peek() == JsonToken.BEGIN_ARRAY) {
      for (reader.beginArray(); reader.hasNext(); ) {
        listed.add(value(reader));
      }
      reader.endArray();
    } else {
      reader.skipValue();
    }
  }

  private void readNodes(JsonReader reader, String key) throws IOException {
    for (reader.beginArray(); reader.hasNext(); ) {
      JsonElement node = JsonText.tree().read(reader);
      JsonObject fields = node instanceof JsonObject object ? object : new JsonObject();
      String name =
          JsonText.text(node.isJsonObject() ? fields.get(fields.has("id") ? "id" : "name") : node);
      nodes.add(name);
      fields.keySet().stream()
          .filter(field -> Row.key(field).equals(Row.key(key)))
          .findFirst()
          .ifPresent(
              field ->
                  put(name, new Value(JsonText.line(reader), JsonText.text(fields.get(field)))));
    }
    reader.endArray();
  }

  private void put(String name, Value value) {
    if (byName.putIfAbsent(name, value) != null) {
      throw source.error(value.line, Source.quote(name) + " has a second value; keep one");
    }
  }

  /** A site without a name goes by its number. */
  private static List<String> labels(ParsedFile file) {
    List<String> names = file.sites().names();
    return IntStream.range(0, file.sites().size())
        .mapToObj(
            site ->
                names.isEmpty() || names.get(site).isEmpty()
                    ? Integer.toString(file.isTsplib() ? site + 1 : site)
                    : names.get(site))
        .toList();
  }

  private SiteColumn column(String heading, ParsedFile file) {
    List<String> labels = labels(file);
    if (!listed.isEmpty() && listed.size() != labels.size()) {
      throw source.error(
          listed.get(0).line,
          "there are " + listed.size() + " values for " + labels.size() + " sites; give one each");
    }
    boolean inOrder = !listed.isEmpty() && nodes.size() != listed.size();
    for (int at = 0; at < listed.size() && !inOrder; at++) {
      put(nodes.get(at), listed.get(at));
    }
    Set<String> known = new HashSet<>(labels);
    byName.forEach(
        (name, value) -> {
          if (!known.contains(name)) {
            throw source.error(
                value.line,
                "no site is called "
                    + Source.quote(name)
                    + "; use the sites' names, such as "
                    + Source.quote(labels.get(0)));
          }
        });
    List<Value> values = inOrder ? listed : labels.stream().map(this::valueOf).toList();
    return new SiteColumn(
        new Source(source.name(), ""),
        heading,
        IntArrayList.toList(values.stream().mapToInt(Value::line)),
        values.stream().map(Value::text).toList());
  }

  private Value valueOf(String label) {
    Value value = byName.get(label);
    if (value == null) {
      int last = byName.values().stream().mapToInt(Value::line).max().orElse(1);
      throw source.error(
          last, "the values end here without one for the site " + Source.quote(label) + "; add it");
    }
    return value;
  }
}
