package patrol.geometry.io.container;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.geometry.Sites;
import patrol.geometry.io.collect.Omissions;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.gis.OsmFormat;
import patrol.geometry.io.graph.EdgeListFormat;
import patrol.geometry.io.graph.MatrixFormat;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.SiteColumn;
import patrol.geometry.io.table.Columns;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;

/**
 * A table in JSON that is not GeoJSON: records, in an array or one a line; rows as arrays; columns,
 * as pandas writes them; sites by their keys; or the matrix of a routing engine. It may be a member
 * of an object around it.
 */
public final class JsonTable {
  private static final List<String> MATRICES = List.of("distances", "durations");
  private static final List<String> AXES = List.of("x", "y", "z");

  /** An object with more values is no record of one site. */
  private static final int MOST_FIELDS = 200;

  private final Source source;
  private final JsonReader reader;

  /** Each array of objects or arrays that is in no other, as rows, by the name of its member. */
  private final Map<String, List<Row>> tables = new LinkedHashMap<>();

  /** Each array or object of plain values, by the name of its member. */
  private final Map<String, List<String>> columns = new LinkedHashMap<>();

  /** Each object whose members are all records or points, as rows with their keys as names. */
  private final Map<String, List<Row>> keyed = new LinkedHashMap<>();

  private final List<String> warnings = new ArrayList<>();

  private JsonTable(Source source) {
    this.source = source;
    reader = JsonText.open(source);
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    JsonTable json = new JsonTable(source);
    JsonText.readAll(source, json.reader, () -> json.visit(""));
    for (String name : MATRICES) {
      if (json.tables.containsKey(name) && options.columns().isEmpty()) {
        ParsedFile file = MatrixFormat.read(Sheet.of(source, json.tables.get(name)), options);
        return json.withKeys(
            json.tables.keySet().containsAll(MATRICES)
                ? file.withWarnings(List.of("the distances are read, and the durations left out"))
                : file,
            options);
      }
    }
    return json.withKeys(
        TableKinds.read(Sheet.of(source, json.choose(options)), "JSON", options.format(), options)
            .withWarnings(json.warnings),
        options);
  }

  /** The edges of a graph have no room for its sites' values, which stand under other keys. */
  private ParsedFile withKeys(ParsedFile file, ReadRequest options) {
    if (file.sites().dimension() > 0) {
      return file;
    }
    Map<String, SiteColumn> found = new HashMap<>();
    options
        .values()
        .forEach(
            key ->
                NamedValues.ofGraph(source, key, file).ifPresent(column -> found.put(key, column)));
    Stream<String> ofNodes =
        tables.getOrDefault("nodes", List.of()).stream()
            .limit(1)
            .flatMap(header -> header.cells().stream());
    return file.withColumns(Stream.concat(columns.keySet().stream(), ofNodes).toList(), found);
  }

  /**
   * Reads a value, and returns it as the fields of a record: none if it is no point or small
   * object.
   */
  private JsonObject visit(String name) throws IOException {
    JsonObject fields = new JsonObject();
    if (reader.peek() == JsonToken.BEGIN_OBJECT) {
      return visitObject(name);
    }
    if (isPlain()) {
      reader.skipValue();
      return fields;
    }
    List<String> values = readArray(name);
    if (values.size() > 1
        && values.size() <= AXES.size()
        && values.stream().allMatch(value -> value.isEmpty() || Numbers.looksNumeric(value))) {
      IntStream.range(0, values.size())
          .forEach(axis -> fields.addProperty(AXES.get(axis), values.get(axis)));
    }
    return fields;
  }

  private JsonObject visitObject(String name) throws IOException {
    JsonObject own = new JsonObject();
    Map<String, Integer> keys = new LinkedHashMap<>(Map.of("name", 0));
    List<Row> rows = new ArrayList<>();
    boolean allSites = true;
    for (reader.beginObject(); reader.hasNext(); ) {
      String member = reader.nextName();
      boolean plain = isPlain();
      boolean list = reader.peek() == JsonToken.BEGIN_ARRAY;
      JsonElement value = plain ? JsonText.tree().read(reader) : visit(member);
      if (plain && name.isEmpty() && member.equals("remark") && own.has("elements")) {
        warnings.add(OsmFormat.remarkWarning(text(value)));
      }
      if (plain && member.matches("\\d+")) {
        columns.computeIfAbsent(name, key -> new ArrayList<>()).add(text(value));
      }
      if (own.size() <= MOST_FIELDS) {
        own.add(
            member,
            list
                ? new JsonPrimitive(
                    value.getAsJsonObject().asMap().values().stream()
                        .map(JsonText::text)
                        .collect(Collectors.joining(", ")))
                : value);
      }
      allSites &= keys.size() <= MOST_FIELDS && (plain || !value.getAsJsonObject().isEmpty());
      if (allSites && (!plain || value.isJsonNull())) {
        List<String> cells = new ArrayList<>(List.of(member));
        flatten("", plain ? new JsonObject() : value.getAsJsonObject(), keys, cells);
        rows.add(new Row(JsonText.line(reader), cells));
      }
    }
    reader.endObject();
    if (allSites && rows.size() > 1) {
      rows.add(0, new Row(rows.get(0).line(), List.copyOf(keys.keySet())));
      keyed.putIfAbsent(name, rows);
    }
    return own.size() > MOST_FIELDS ? new JsonObject() : own;
  }

  private boolean isPlain() throws IOException {
    return reader.peek() != JsonToken.BEGIN_ARRAY && reader.peek() != JsonToken.BEGIN_OBJECT;
  }

  /** Returns its plain values. */
  private List<String> readArray(String name) throws IOException {
    List<String> values = new ArrayList<>();
    Map<String, Integer> keys = new LinkedHashMap<>();
    List<Row> rows = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      boolean plain = isPlain();
      int line = JsonText.line(reader);
      JsonElement item = JsonText.tree().read(reader);
      List<String> cells = new ArrayList<>();
      if (plain) {
        values.add(text(item));
      } else if (item instanceof JsonArray list) {
        // In a matrix null is no edge, but a row of nothing else is no site.
        boolean blank = list.asList().stream().allMatch(JsonElement::isJsonNull);
        list.forEach(value -> cells.add(value.isJsonNull() && !blank ? "inf" : text(value)));
      } else {
        flatten("", item.getAsJsonObject(), keys, cells);
      }
      // A plain value among records is a row without coordinates.
      if (!plain && rows.isEmpty()) {
        rows.addAll(Collections.nCopies(values.size(), new Row(line, List.of())));
      }
      if (!plain || !rows.isEmpty()) {
        rows.add(new Row(line, cells));
        PointList.checkSize(source, line, rows.size(), 1);
      }
    }
    reader.endArray();
    if (!keys.isEmpty()) {
      rows.add(0, new Row(rows.get(0).line(), List.copyOf(keys.keySet())));
    }
    if (!rows.isEmpty()) {
      tables.putIfAbsent(name, rows);
    } else if (!values.isEmpty()) {
      columns.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values);
    }
    return values;
  }

  /** Gives each value a column, named by its path. A GeoJSON point in a record gives two. */
  private static void flatten(
      String path, JsonObject record, Map<String, Integer> keys, List<String> cells) {
    BiConsumer<String, String> put =
        (key, value) -> {
          int column = keys.computeIfAbsent(path + key, added -> keys.size());
          cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
          cells.set(column, value);
        };
    if (record.has("type")
        && text(record.get("type")).equals("Point")
        && record.get("coordinates") instanceof JsonArray point
        && point.size() > 1) {
      put.accept("longitude", text(point.get(0)));
      put.accept("latitude", text(point.get(1)));
      return;
    }
    for (Map.Entry<String, JsonElement> field : record.entrySet()) {
      if (field.getValue() instanceof JsonObject inner) {
        // Overpass gives a way or a relation a centre, where a node has its own position.
        boolean isCentre =
            field.getKey().equals("center")
                && text(record.has("type") ? record.get("type") : inner).matches("way|relation");
        flatten(isCentre ? path : path + field.getKey() + ".", inner, keys, cells);
      } else {
        put.accept(field.getKey(), text(field.getValue()));
      }
    }
  }

  private static String text(JsonElement value) {
    return value instanceof JsonArray list
        ? list.asList().stream().map(JsonTable::text).collect(Collectors.joining(", "))
        : JsonText.text(value);
  }

  private static boolean isKnown(Row header) {
    return Columns.recognises(header) || EdgeListFormat.isHeader(header);
  }

  private List<Row> choose(ReadRequest options) {
    if (tables.containsKey("data") && columns.containsKey("columns")) {
      return Stream.concat(
              Stream.of(new Row(1, columns.get("columns"))), tables.get("data").stream())
          .toList();
    }
    Row ofColumns = new Row(1, List.copyOf(columns.keySet()));
    boolean byKeys =
        tables.isEmpty()
            && (columns.size() > Sites.MAX_DIMENSION || !isKnown(ofColumns))
            && (options.columns().isEmpty() || !ofColumns.cells().containsAll(options.columns()));
    List<Map.Entry<String, List<Row>>> known =
        (byKeys ? keyed : tables)
            .entrySet().stream()
                .filter(
                    table ->
                        tables.size() == 1
                            || (byKeys
                                && keyed.size() == 1
                                && table.getValue().get(0).numbers() == 0)
                            || isKnown(table.getValue().get(0))
                            || (!options.columns().isEmpty()
                                && table.getValue().get(0).cells().containsAll(options.columns())))
                .toList();
    if (known.size() > 1) {
      throw source.error(
          known.get(1).getValue().get(0).line(),
          "there are several tables, "
              + Source.quote(
                  known.stream().map(Map.Entry::getKey).collect(Collectors.joining(", ")))
              + "; save the one that you mean by itself");
    }
    if (known.size() == 1) {
      List<String> others =
          tables.keySet().stream().filter(name -> !name.equals(known.get(0).getKey())).toList();
      if (!others.isEmpty()) {
        warnings.add(
            Omissions.sentence(
                others.size(),
                "table",
                Source.quote(others.get(0)),
                "the one that is read is " + Source.quote(known.get(0).getKey())));
      }
      return known.get(0).getValue();
    }
    if (columns.isEmpty()) {
      throw source.error(
          1,
          "this JSON has no table; give GeoJSON, or an array of records such as {\"x\": 1, \"y\": 2}");
    }
    List<Row> rows = new ArrayList<>(List.of(ofColumns));
    for (int at = 0, count = columns.values().stream().mapToInt(List::size).max().orElse(0);
        at < count;
        at++) {
      int index = at;
      rows.add(
          new Row(
              1,
              columns.values().stream()
                  .map(values -> index < values.size() ? values.get(index) : "")
                  .toList()));
    }
    return rows;
  }
}
