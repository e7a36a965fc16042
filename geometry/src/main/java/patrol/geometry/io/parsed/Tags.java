package patrol.geometry.io.parsed;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;

/**
 * What a file says of one shape, in the keys of OpenStreetMap. It is the user data of its geometry.
 *
 * @param values by those of the {@link #KEYS} that have one
 * @param nodes for a way of OpenStreetMap the id of each vertex, and otherwise none
 * @param barriers the tags of the vertices that are barriers, by their places along the line
 */
public record Tags(
    Map<String, String> values, long[] nodes, Map<Integer, Map<String, String>> barriers) {
  private static final Pattern UNSET = Pattern.compile("|no|false|f|n|0|0\\.0");

  /** The keys that are kept. The last few are not OpenStreetMap's own. */
  public static final List<String> KEYS =
      List.of(
          ("highway access vehicle motor_vehicle motorcar bicycle foot motorroad barrier locked oneway oneway:bicycle oneway:foot junction"
                  + " cycleway cycleway:left cycleway:right cycleway:both bridge tunnel layer fclass other_tags radius inclusion")
              .split(" "));

  /** GDAL puts the tags that have no column of their own into {@code other_tags}, in this form. */
  private static final Pattern OTHER_TAG = Pattern.compile("\"([^\"]++)\"=>\"([^\"]*+)\"");

  private static final Tags NONE = new Tags(Map.of(), new long[0], Map.of());

  /** Takes the properties of a feature, one for each of the {@link #KEYS} or else null. */
  public static Tags ofProperties(String[] record) {
    Map<String, String> values = new HashMap<>();
    for (int key = 0; key < record.length; key++) {
      if (record[key] != null && !record[key].matches("(?i)|nan|none|null|na")) {
        values.put(KEYS.get(key), record[key].toLowerCase(Locale.ROOT));
      }
    }
    OTHER_TAG
        .matcher(values.getOrDefault("other_tags", ""))
        .results()
        .forEach(tag -> values.putIfAbsent(tag.group(1), tag.group(2)));
    // Geofabrik's own columns have F for forwards and T for backwards. Elsewhere T is true.
    String fclass = values.get("fclass");
    if (fclass != null) {
      values.putIfAbsent(
          "highway", fclass.replaceFirst("_grade\\d", "").replace("unknown", "road"));
      values.computeIfPresent(
          "oneway", (key, value) -> value.equals("f") ? "yes" : value.equals("t") ? "-1" : value);
    }
    return values.isEmpty() ? NONE : new Tags(values, NONE.nodes, Map.of());
  }

  public static Tags of(Geometry shape) {
    return shape.getUserData() instanceof Tags tags ? tags : NONE;
  }

  /** Returns a value, or an empty string. */
  public String get(String key) {
    return values.getOrDefault(key, "");
  }

  /** Tells whether a tag is there, and does not say no. */
  public boolean isSet(String key) {
    return !UNSET.matcher(get(key)).matches();
  }
}
