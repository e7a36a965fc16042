package patrol.geometry.io.text;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Strict JSON parsing, with errors that name the line. */
public final class JsonText {
  private static final Pattern LINE = Pattern.compile("line (\\d+)");

  private static final TypeAdapter<JsonElement> TREE = new Gson().getAdapter(JsonElement.class);

  private JsonText() {}

  /** Reads the one value of a document. */
  public interface Task {
    void read() throws IOException;
  }

  /**
   * Runs a task on a new reader of the source, and refuses JSON that is too deep, malformed, or
   * goes on after it.
   */
  public static void readAll(Source source, JsonReader reader, Task task) {
    source.checkNesting();
    try {
      task.read();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("text follows the document");
      }
    } catch (IOException e) {
      throw source.error(
          line(reader), "the JSON is malformed or cut short; repair it or save it again");
    }
  }

  public static JsonElement parse(Source source) {
    return parseBut(null, source);
  }

  /**
   * Parses a document, but for a field at its top that has a reader of its own. That is only
   * checked to be JSON, and becomes {@code true} unless it is null. An object with one name twice
   * is refused, as readers differ on which value counts.
   */
  public static JsonElement parseBut(@Nullable String skipped, Source source) {
    JsonReader reader = new UniqueNames(source);
    JsonArray document = new JsonArray(1);
    readAll(
        source,
        reader,
        () ->
            document.add(
                reader.peek() == JsonToken.BEGIN_OBJECT
                    ? objectBut(skipped, source, reader)
                    : tree().read(reader)));
    return document.get(0);
  }

  private static JsonObject objectBut(@Nullable String skipped, Source source, JsonReader reader)
      throws IOException {

    JsonObject object = new JsonObject();
    for (reader.beginObject(); reader.hasNext(); ) {
      String name = reader.nextName();
      if (!name.equals(skipped)) {
        object.add(name, TREE.read(reader));
        continue;
      }
      try {
        object.addProperty(name, reader.peek() == JsonToken.NULL ? null : true);
        reader.skipValue();
      } catch (IOException e) {
        throw source.error(
            line(reader), "the " + name + " is malformed or cut short; save it again");
      }
    }
    reader.endObject();
    return object;
  }

  /**
   * Turns one object a line into an array of them on the same lines, and leaves other text as it
   * is.
   */
  public static Source joinLines(Source source) {
    Matcher lines =
        Pattern.compile("\\s*+\36?\\{[^\\n]*}\\h*+\\n\\s*+\36?\\{").matcher(source.text());
    return lines.lookingAt()
        ? source.withText(
            "[" + source.text().replace("\36", "").replaceAll("}(?=\\h*+\\n\\s*+\\{)", "},") + "]")
        : source.text().startsWith("\36") ? source.withText(source.text().substring(1)) : source;
  }

  public static JsonReader open(Source source) {
    JsonReader reader = new JsonReader(new StringReader(source.text()));
    reader.setStrictness(Strictness.STRICT);
    return reader;
  }

  public static TypeAdapter<JsonElement> tree() {
    return TREE;
  }

  /** Returns a number, a string or a boolean as text, and anything else as an empty string. */
  public static String text(@Nullable JsonElement value) {
    return value != null && value.isJsonPrimitive() ? value.getAsString().strip() : "";
  }

  /** Returns the line that a reader has reached, which Gson shows only in its description. */
  public static int line(JsonReader reader) {
    Matcher matcher = LINE.matcher(reader.toString());
    return matcher.find() ? Integer.parseInt(matcher.group(1)) : 1;
  }

  /** A strict reader that refuses a name which its object already has. */
  private static final class UniqueNames extends JsonReader {
    private final Source source;
    private final Deque<Set<String>> openObjects = new ArrayDeque<>();

    UniqueNames(Source source) {
      super(new StringReader(source.text()));
      this.source = source;
      setStrictness(Strictness.STRICT);
    }

    @Override
    public void beginObject() throws IOException {
      super.beginObject();
      openObjects.push(new HashSet<>());
    }

    @Override
    public void endObject() throws IOException {
      super.endObject();
      openObjects.pop();
    }

    @Override
    public String nextName() throws IOException {
      String name = super.nextName();
      if (!openObjects.element().add(name)) {
        throw source.error(
            line(this), "the field " + Source.quote(name) + " is there twice; keep one");
      }
      return name;
    }
  }
}
