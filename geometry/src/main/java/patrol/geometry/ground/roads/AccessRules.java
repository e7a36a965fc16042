package patrol.geometry.ground.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import patrol.geometry.io.parsed.Tags;

/**
 * OpenStreetMap's rules of access, barriers and direction for one traveller, with the defaults that
 * most countries have. Values are regular expressions. docs/ground.md has the same table.
 *
 * @param keys the tags of access, the most specific first
 * @param highways the kinds of way that are open where no such tag says otherwise
 * @param barriers the kinds of barrier that are closed where no such tag says otherwise
 * @param oneways the tags that give the direction, the most specific first
 */
public record AccessRules(
    List<String> keys, Pattern highways, Pattern barriers, List<String> oneways) {
  private static final String STREETS =
      "(trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|road";
  private static final String WALLS = "fence|wall|hedge|debris";
  private static final String STILES = "|stile|turnstile|full-height_turnstile|kissing_gate";

  public static final AccessRules CAR =
      of(
          "motorcar motor_vehicle vehicle access",
          STREETS + "|motorway(_link)?",
          WALLS
              + STILES
              + "|bollard|block|cycle_barrier|motorcycle_barrier|bus_trap|sump_buster|jersey_barrier|planter|handrail|log",
          "oneway");
  public static final AccessRules BIKE =
      of(
          "bicycle vehicle access",
          STREETS + "|track|cycleway|path",
          WALLS + STILES,
          "oneway:bicycle oneway");
  public static final AccessRules FOOT =
      of(
          "foot access",
          STREETS
              + "|track|cycleway|path|footway|pedestrian|steps|bridleway|corridor|platform|elevator",
          WALLS,
          "oneway:foot");

  private static final Pattern OPEN =
      Pattern.compile("yes|true|designated|official|permissive|destination|customers|dismount");
  private static final Pattern CLOSED =
      Pattern.compile(
          "no|false|private|restricted|military|emergency|agricultural|forestry|delivery|permit|use_sidepath");

  /** What is no way today, whatever its other tags say. */
  private static final Pattern UNBUILT =
      Pattern.compile("no|construction|proposed|planned|abandoned|razed|disused");

  private static final Pattern WORD = Pattern.compile("[-\\w]++");

  private static AccessRules of(String keys, String highways, String barriers, String oneways) {
    return new AccessRules(
        List.of(keys.split(" ")),
        Pattern.compile(highways),
        Pattern.compile(barriers),
        List.of(oneways.split(" ")));
  }

  /** Returns the words of a value. A line that was merged from several ways has a list. */
  private static List<String> words(String value) {
    return WORD.matcher(value).results().map(MatchResult::group).toList();
  }

  private static boolean any(String value, Pattern pattern) {
    return !value.isEmpty() && words(value).stream().anyMatch(pattern.asMatchPredicate());
  }

  /**
   * Returns what the most specific tag of access says, or else the default. The general tag opens a
   * barrier, but no way that is not meant for this traveller.
   */
  private boolean admits(Map<String, String> tags, boolean byDefault, boolean isWay) {
    for (String key : keys) {
      String value = tags.getOrDefault(key, "");
      // A list in brackets is of the parts of a line, and one with semicolons of those who may
      // pass.
      boolean open = any(value, OPEN) && !(value.startsWith("[") && any(value, CLOSED));
      if (open || any(value, CLOSED)) {
        return open && (byDefault || !isWay || !key.equals("access"));
      }
    }
    return byDefault;
  }

  /** Returns the directions in which a way is open, as flags of a {@link Road}. */
  private int directions(Tags tags) {
    String highway = tags.get("highway");
    boolean usual =
        words(highway).stream().allMatch(highways.asMatchPredicate())
            && (keys.contains("motorcar") || !tags.isSet("motorroad"));
    if (any(highway, UNBUILT) || !admits(tags.values(), usual, true)) {
      return 0;
    }
    boolean contraflow =
        keys.contains("bicycle")
            && Stream.of("", ":left", ":right", ":both")
                .anyMatch(side -> tags.get("cycleway" + side).startsWith("opposite"));
    boolean implied =
        oneways.contains("oneway")
            && (highway.equals("motorway") || tags.get("junction").matches("roundabout|circular"));
    String oneway =
        oneways.stream()
            .map(tags::get)
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse(implied ? "yes" : "no");
    return switch (contraflow ? "no" : oneway) {
      case "yes", "true", "1", "1.0", "t", "y", "ft" -> Road.FORWARDS;
      case "-1", "-1.0", "reverse", "tf" -> Road.BACKWARDS;
      // Its direction changes with the time of day.
      case "reversible" -> 0;
      default -> Road.BOTH_WAYS;
    };
  }

  private boolean passes(Map<String, String> barrier) {
    boolean usual = !barriers.matcher(barrier.getOrDefault("barrier", "")).matches();
    return !"yes".equals(barrier.get("locked")) && admits(barrier, usual, false);
  }

  /**
   * Returns the open parts of some lines. If any has the tag highway, those without are no roads. A
   * barrier parts a line, and each part gets a node of its own there.
   */
  public List<Road> open(List<LineString> lines) {
    boolean classified = lines.stream().anyMatch(line -> !Tags.of(line).get("highway").isEmpty());
    List<Road> roads = new ArrayList<>();
    for (LineString line : lines) {
      Tags tags = Tags.of(line);
      int flags = classified && tags.get("highway").isEmpty() ? 0 : directions(tags);
      if (flags != 0) {
        boolean tunnel = tags.isSet("tunnel") && !tags.get("tunnel").equals("building_passage");
        flags |= tunnel || tags.get("highway").contains("motorway") ? 0 : Road.SERVES;
        flags |= tunnel || tags.isSet("bridge") || tags.isSet("layer") ? 0 : Road.AT_GRADE;
        addParts(line, tags, flags, roads);
      }
    }
    return roads;
  }

  private void addParts(LineString line, Tags tags, int flags, List<Road> roads) {
    IntPredicate barred = at -> tags.barriers().containsKey(at) && !passes(tags.barriers().get(at));
    for (int from = 0, to = 1; to < line.getNumPoints(); to++) {
      if (barred.test(to) || to + 1 == line.getNumPoints()) {
        long[] nodes =
            tags.nodes().length == 0
                ? tags.nodes()
                : Arrays.copyOfRange(tags.nodes(), from, to + 1);
        LineString part =
            line.getFactory()
                .createLineString(Arrays.copyOfRange(line.getCoordinates(), from, to + 1));
        roads.add(
            new Road(
                part,
                nodes,
                flags
                    | (barred.test(from) ? Road.BARRED_START : 0)
                    | (barred.test(to) ? Road.BARRED_END : 0)));
        from = to;
      }
    }
  }

  /** Tells whether the tags of some lines would keep a car, or anyone else, from any of them. */
  public static boolean restrict(List<LineString> lines) {
    return lines.stream()
        .filter(line -> !Tags.of(line).values().isEmpty())
        .flatMap(line -> Stream.of(CAR, BIKE, FOOT).map(rules -> rules.open(List.of(line))))
        .anyMatch(
            open ->
                open.isEmpty()
                    || open.get(0).isOneWay()
                    || open.get(0).flags() >= Road.BARRED_START);
  }
}
