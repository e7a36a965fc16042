package patrol.geometry.io.text;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;

/** Strict JSON parsing, with errors that name the line. */
public final class JsonText {
  private static final Pattern LINE = Pattern.compile("line (\\d+)");

  private JsonText() {}

  public static JsonElement parse(Source source) {
    source.checkNesting();
    JsonReader reader = open(source);
    try {
      JsonElement document = tree().read(reader);
      requireEnd(source, reader);
      return document;
    } catch (IOException e) {
      throw malformed(source, reader);
    }
  }

  /**
   * Likewise, but a field that has a reader of its own is only checked to be JSON, and becomes
   * {@code true} unless it is null.
   */
  public static JsonElement parseBut(String skipped, Source source) {
    source.checkNesting();
    JsonReader reader = open(source);
    TypeAdapter<JsonElement> values = tree();
    String name = "";
    try {
      if (reader.peek() != JsonToken.BEGIN_OBJECT) {
        return parse(source);
      }
      JsonObject document = new JsonObject();
      for (reader.beginObject(); reader.hasNext(); name = "") {
        name = reader.nextName();
        if (name.equals(skipped) && reader.peek() != JsonToken.NULL) {
          reader.skipValue();
          document.addProperty(name, true);
        } else {
          document.add(name, values.read(reader));
        }
      }
      reader.endObject();
      requireEnd(source, reader);
      return document;
    } catch (IOException e) {
      throw name.equals(skipped)
          ? source.error(
              line(reader), "the " + skipped + " is malformed or cut short; save it again")
          : malformed(source, reader);
    }
  }

  public static void requireEnd(Source source, JsonReader reader) throws IOException {
    if (reader.peek() != JsonToken.END_DOCUMENT) {
      throw malformed(source, reader);
    }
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
        : source;
  }

  public static JsonReader open(Source source) {
    JsonReader reader = new JsonReader(new StringReader(source.text()));
    reader.setStrictness(Strictness.STRICT);
    return reader;
  }

  public static TypeAdapter<JsonElement> tree() {
    return new Gson().getAdapter(JsonElement.class);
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

  public static InputException malformed(Source source, JsonReader reader) {
    return source.error(
        line(reader), "the JSON is malformed or cut short; repair it or save it again");
  }
}
