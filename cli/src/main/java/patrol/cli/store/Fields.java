package patrol.cli.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Source;

/** Reads the fields of a JSON object, with errors that name the file and the field. */
public record Fields(Source source, JsonObject object) {
  public boolean has(String name) {
    return object.has(name) && !object.get(name).isJsonNull();
  }

  public boolean isTrue(String name) {
    if (has(name) && !(object.get(name) instanceof JsonPrimitive value && value.isBoolean())) {
      throw error(name, "true or false");
    }
    return has(name) && object.get(name).getAsBoolean();
  }

  public String text(String name) {
    return text(name, object.get(name));
  }

  public List<String> texts(String name) {
    return list(name).stream().map(item -> text(name, item)).toList();
  }

  private String text(String name, @Nullable JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      return primitive.getAsString();
    }
    throw error(name, "text");
  }

  public double positive(String name) {
    if (number(name) <= 0) {
      throw error(name, "a positive number");
    }
    return number(name);
  }

  /** Reads numbers among which null stands for infinity. */
  public double[] numbersOrInfinite(String name) {
    return list(name).stream()
        .mapToDouble(item -> item.isJsonNull() ? Double.POSITIVE_INFINITY : number(name, item))
        .toArray();
  }

  public List<double[]> points(String name) {
    return list(name).stream().map(item -> point(name, item)).toList();
  }

  public List<Optional<double[]>> pointsOrNull(String name) {
    return list(name).stream()
        .map(
            item ->
                Optional.of(item)
                    .filter(any -> !item.isJsonNull())
                    .map(given -> point(name, given)))
        .toList();
  }

  private double[] point(String name, JsonElement item) {
    if (!(item instanceof JsonArray point) || point.size() != 2) {
      throw error(name, "pairs of coordinates");
    }
    return new double[] {number(name, point.get(0)), number(name, point.get(1))};
  }

  /** Says that a field is not what was found. */
  public String falsehood(String name, Object truth) {
    return "false %s: %s is stated, and %s".formatted(name, object.get(name), truth);
  }

  public double number(String name) {
    return number(name, object.get(name));
  }

  public int whole(String name) {
    return whole(name, number(name));
  }

  public List<Double> numbers(String name) {
    return list(name).stream().map(item -> number(name, item)).toList();
  }

  public List<Integer> wholes(String name) {
    return numbers(name).stream().map(value -> whole(name, value)).toList();
  }

  public List<Fields> objects(String name) {
    return list(name).stream()
        .map(
            item -> {
              if (item instanceof JsonObject member) {
                return new Fields(source, member);
              }
              throw error(name, "a list of objects");
            })
        .toList();
  }

  private List<JsonElement> list(String name) {
    if (object.get(name) instanceof JsonArray array) {
      return array.asList();
    }
    throw error(name, "a list");
  }

  private double number(String name, @Nullable JsonElement value) {
    if (value instanceof JsonPrimitive primitive
        && primitive.isNumber()
        && Double.isFinite(primitive.getAsDouble())) {
      return primitive.getAsDouble();
    }
    throw error(name, "finite numbers");
  }

  private int whole(String name, double value) {
    if (value != (int) value) {
      throw error(name, "whole numbers");
    }
    return (int) value;
  }

  private InputException error(String name, String wanted) {
    return source.error(
        source.lineAt(Math.max(0, source.text().indexOf('"' + name + '"'))),
        "the field '%s' is missing or does not hold %s; correct it, or write the file again"
            .formatted(name, wanted));
  }
}
