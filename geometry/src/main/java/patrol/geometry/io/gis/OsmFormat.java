package patrol.geometry.io.gis;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.InputException;
import patrol.geometry.io.collect.ShapeList;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.parsed.Tags;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;
import patrol.geometry.metric.Vertices;
import patrol.geometry.work.Seeds;

/**
 * The ways of an OpenStreetMap extract that have the tag {@code highway}, from XML, PBF or the JSON
 * of Overpass. Of a node or a way that is there several times, the latest version counts.
 */
public final class OsmFormat {
  private static final Pattern TEXT =
      Pattern.compile(XmlTags.PROLOGUE + "(?:<osm\\b|\\{[^\\[]*?\"elements\"\\s*+:\\s*+\\[)");

  /** A node or a way. One that was deleted has neither tags nor a position. */
  record Element(long id, int version, Map<String, String> tags) {}

  private record Way(Map<String, String> tags, long[] nodes) {}

  private final Long2IntOpenHashMap nodes = new Long2IntOpenHashMap();
  private final DoubleArrayList degrees = new DoubleArrayList();
  private final Long2ObjectOpenHashMap<Map<String, String>> barriers =
      new Long2ObjectOpenHashMap<>();
  private final Long2ObjectLinkedOpenHashMap<Way> highways = new Long2ObjectLinkedOpenHashMap<>();
  private final Long2IntOpenHashMap nodeVersions = new Long2IntOpenHashMap();
  private final Long2IntOpenHashMap wayVersions = new Long2IntOpenHashMap();
  private final List<String> warnings = new ArrayList<>();

  /** The last id that was made up for a way whose own is missing or taken. */
  private long madeUp = Long.MIN_VALUE;

  private int superseded;

  private OsmFormat() {
    nodes.defaultReturnValue(-1);
  }

  public static boolean matches(Bytes bytes) {
    return OsmBlocks.matches(bytes) || TEXT.matcher(bytes.start()).lookingAt();
  }

  public static Shapes read(Bytes bytes, boolean planar) {
    OsmFormat osm = new OsmFormat();
    if (OsmBlocks.matches(bytes)) {
      OsmBlocks.read(bytes, osm);
    } else {
      OsmText.read(Source.of(bytes, null), osm);
    }
    return osm.finish(bytes.name(), planar);
  }

  /** Overpass ends a download with a remark if it ran out of time or memory. */
  public static String remarkWarning(String remark) {
    return "the download may be cut short, as it says: " + remark.strip().replaceAll("\\s++", " ");
  }

  void remark(String text) {
    warnings.add(remarkWarning(text));
  }

  /** Takes a position of NaN for a node that was deleted. */
  void addNode(Element node, double longitude, double latitude) {
    if (node.version < nodeVersions.get(node.id) && node.version > 0) {
      return;
    }
    if (node.version > Math.max(1, nodeVersions.get(node.id))) {
      nodeVersions.put(node.id, node.version);
      barriers.remove(node.id);
    }
    if (node.tags.containsKey("barrier")) {
      barriers.put(node.id, node.tags);
    }
    nodes.put(node.id, Double.isNaN(longitude) ? -1 : degrees.size());
    degrees.add(longitude);
    degrees.add(latitude);
  }

  /** Adds a node that a way lists by its position alone, and returns an id that stands for that. */
  long addNode(double longitude, double latitude) {
    long id =
        Seeds.derive(
            Seeds.derive(1, Double.doubleToLongBits(longitude)), Double.doubleToLongBits(latitude));
    addNode(new Element(id, 0, Map.of()), longitude, latitude);
    return id;
  }

  void addWay(Element way, long[] ids) {
    int known = wayVersions.get(way.id);
    boolean versioned = way.version > 0 && known > 0 && way.version != known;
    if (versioned) {
      superseded +=
          way.version < known
              ? (way.tags.containsKey("highway") ? 1 : 0)
              : highways.remove(way.id) == null ? 0 : 1;
    }
    if (way.version > known) {
      wayVersions.put(way.id, way.version);
    }
    // Files that were pasted together can use one id for two ways.
    if (way.tags.containsKey("highway") && !(versioned && way.version < known)) {
      highways.put(highways.containsKey(way.id) ? ++madeUp : way.id, new Way(way.tags, ids));
    }
  }

  /** Adds the pieces of a way between its missing nodes. */
  private void addLines(Way way, ShapeList shapes) {
    for (int from = 0, to = 0; to <= way.nodes.length; to++) {
      if (to == way.nodes.length || nodes.get(way.nodes[to]) < 0) {
        long[] ids = Arrays.copyOfRange(way.nodes, from, to);
        Map<Integer, Map<String, String>> own = new HashMap<>();
        List<double[]> line = new ArrayList<>();
        for (int at = 0; at < ids.length && ids.length > 1; at++) {
          line.add(
              new double[] {
                degrees.getDouble(nodes.get(ids[at])), degrees.getDouble(nodes.get(ids[at]) + 1)
              });
          if (barriers.containsKey(ids[at])) {
            own.put(at, barriers.get(ids[at]));
          }
        }
        shapes.add(ShapeList.Outline.LINE, line);
        shapes.tag(new Tags(way.tags, ids, Map.copyOf(own)));
        from = to + 1;
      }
    }
  }

  private Shapes finish(String name, boolean planar) {
    ShapeList shapes = new ShapeList();
    highways.values().forEach(way -> addLines(way, shapes));
    Geometry lines = shapes.finish(Vertices.WGS84);
    if (lines.isEmpty()) {
      throw new InputException(
          name
              + (highways.isEmpty()
                  ? ": no way has the tag highway; export the roads too"
                  : ": the highways' nodes are missing; export them too")
              + warnings.stream().map(warning -> ". And " + warning).collect(Collectors.joining()));
    }
    long cut =
        highways.values().stream()
            .filter(way -> Arrays.stream(way.nodes).anyMatch(id -> nodes.get(id) < 0))
            .count();
    if (cut > 0) {
      warnings.add(
          "nodes are missing from " + cut + " of the highways, which are broken off there");
    }
    if (superseded > 0) {
      warnings.add(
          "only the latest version of each way counts, which leaves out "
              + Numbers.count(superseded, "older highway"));
    }
    return new Shapes(
        name,
        lines,
        "every OpenStreetMap highway",
        warnings,
        planar,
        "© OpenStreetMap contributors");
  }
}
