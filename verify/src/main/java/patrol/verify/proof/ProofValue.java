package patrol.verify.proof;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A JSON value of a proof, and the path to it. Nothing is read from it without a check of its type
 * and range.
 *
 * @param value a map, a list, a string or a number
 */
record ProofValue(String path, Object value) {
  /** A proof is flat: its branch tree is a list. */
  private static final int DEEPEST = 20;

  /** No sum of such numbers overflows. */
  private static final double LARGEST = 1e280;

  /** Reads a proof, or a document that has one in the field {@code proof}. */
  static ProofValue parse(String json) {
    JsonReader reader = new JsonReader(new StringReader(json));
    reader.setStrictness(Strictness.STRICT);
    try {
      ProofValue root = new ProofValue("proof", read(reader, 0));
      // A strict reader throws if anything follows.
      Objects.requireNonNull(reader.peek());
      return root.has("proof") ? new ProofValue("proof", root.field("proof").value) : root;
    } catch (IOException e) {
      throw new Refusal(place(reader), "the JSON is malformed or cut short");
    }
  }

  private static String place(JsonReader reader) {
    return reader.getPath().replaceFirst("^\\$(\\.proof)?", "proof").replaceAll("\\p{Cc}", "?");
  }

  private static Object read(JsonReader reader, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new Refusal(place(reader), "it is nested too deeply");
    }
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Object> fields = new HashMap<>();
        for (reader.beginObject(); reader.hasNext(); ) {
          if (fields.put(reader.nextName(), read(reader, depth + 1)) != null) {
            throw new Refusal(place(reader), "the field is there twice");
          }
        }
        reader.endObject();
        return fields;
      }
      case BEGIN_ARRAY -> {
        reader.beginArray();
        DoubleArrayList numbers = new DoubleArrayList();
        while (reader.peek() == JsonToken.NUMBER) {
          numbers.add(reader.nextDouble());
        }
        List<Object> others = new ArrayList<>();
        while (reader.hasNext()) {
          others.add(read(reader, depth + 1));
        }
        reader.endArray();
        return others.isEmpty()
            ? numbers
            : Stream.concat(numbers.doubleStream().boxed(), others.stream()).toList();
      }
      case NUMBER -> {
        return reader.nextDouble();
      }
      case STRING -> {
        return reader.nextString();
      }
      default -> {
        reader.skipValue();
        return "";
      }
    }
  }

  Refusal refusal(String cause) {
    return new Refusal(path, cause);
  }

  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw refusal(otherwise);
    }
  }

  boolean has(String name) {
    return value instanceof Map<?, ?> fields && fields.containsKey(name);
  }

  ProofValue field(String name) {
    if (value instanceof Map<?, ?> fields) {
      Object found = fields.get(name);
      if (found != null) {
        return new ProofValue(path + "." + name, found);
      }
    }
    throw refusal("the field '" + name + "' is missing");
  }

  List<ProofValue> items() {
    if (value instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(i -> new ProofValue(path + "[" + i + "]", list.get(i)))
          .toList();
    }
    throw refusal("it is not a list");
  }

  double number() {
    if (value instanceof Double number && Math.abs(number) <= LARGEST) {
      return number;
    }
    throw refusal("it is not a number of up to 1e280");
  }

  double positive() {
    require(number() > 0, "it is not positive");
    return number();
  }

  private double[] numbers() {
    if (value instanceof DoubleArrayList list
        && list.doubleStream().allMatch(number -> Math.abs(number) <= LARGEST)) {
      return list.toDoubleArray();
    }
    throw refusal("it is not a list of numbers of up to 1e280");
  }

  double[] numbers(int count) {
    double[] numbers = numbers();
    require(numbers.length == count, "it should have " + count + " numbers");
    return numbers;
  }

  /** Returns a whole number from the least up to, but without, the end. */
  int whole(int least, int end) {
    return whole(number(), least, end);
  }

  private int whole(double number, int least, int end) {
    if (number != (int) number || number < least || number >= end) {
      throw refusal(number + " is not a whole number from " + least + " to " + (end - 1));
    }
    return (int) number;
  }

  /** Returns a list of such numbers, all different. */
  int[] distinct(int least, int end) {
    int[] wholes = Arrays.stream(numbers()).mapToInt(each -> whole(each, least, end)).toArray();
    int[] sorted = Arrays.stream(wholes).sorted().toArray();
    require(
        IntStream.range(1, sorted.length).allMatch(i -> sorted[i - 1] < sorted[i]),
        "it has a number twice");
    return wholes;
  }

  /** Returns one site or more, all different. */
  int[] sites(int count) {
    int[] sites = distinct(0, count);
    require(sites.length > 0, "it has no site");
    return sites;
  }

  /** Ends a check. The message names the part of the proof that fails, and says why. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String part, String cause) {
      super(part + ": " + cause);
    }
  }
}
