package patrol.geometry.io.gis;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.InputException;
import patrol.geometry.io.collect.ShapeList;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;
import patrol.geometry.metric.Vertices;

/** The ways of an OpenStreetMap extract that have the tag {@code highway}, from XML or PBF. */
public final class OsmFormat {
  private static final Pattern XML = Pattern.compile(XmlTags.PROLOGUE + "<osm\\b");
  private static final Set<String> UNBUILT =
      Set.of("construction", "proposed", "planned", "abandoned", "razed");

  private final Long2IntOpenHashMap nodes = new Long2IntOpenHashMap();
  private final DoubleArrayList degrees = new DoubleArrayList();
  private final List<long[]> highways = new ArrayList<>();
  private int unbuilt;

  private OsmFormat() {
    nodes.defaultReturnValue(-1);
  }

  public static boolean matches(Bytes bytes) {
    return OsmBlocks.matches(bytes) || XML.matcher(bytes.start()).lookingAt();
  }

  public static Shapes read(Bytes bytes, boolean planar) {
    OsmFormat osm = new OsmFormat();
    if (OsmBlocks.matches(bytes)) {
      OsmBlocks.read(bytes, osm);
    } else {
      osm.readXml(Source.of(bytes, null));
    }
    return osm.finish(bytes.name(), planar);
  }

  void addNode(long id, double longitude, double latitude) {
    nodes.put(id, degrees.size());
    degrees.add(longitude);
    degrees.add(latitude);
  }

  /** Takes the value of its tag {@code highway}, which is empty for any other way. */
  void addWay(String kind, long[] ids) {
    if (!kind.isEmpty()) {
      highways.add(ids);
      unbuilt += UNBUILT.contains(kind) ? 1 : 0;
    }
  }

  private void readXml(Source source) {
    XmlTags tags = XmlTags.of(source);
    LongArrayList ids = new LongArrayList();
    String kind = "";
    boolean deleted = false;
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      if (tag.equals("way")) {
        ids.clear();
        kind = "";
        deleted =
            tags.attribute("action").equals("delete") || tags.attribute("visible").equals("false");
      } else if (tag.equals("/way")) {
        addWay(deleted ? "" : kind, ids.toLongArray());
      } else if (tag.equals("tag") && tags.attribute("k").equals("highway")) {
        kind = tags.attribute("v");
      } else if (tag.equals("node") || (tag.equals("nd") && tags.parent().equals("way"))) {
        long id = id(source, tags, tag.equals("nd") ? "ref" : "id");
        if (tag.equals("nd")) {
          ids.add(id);
        }
        // Overpass may put the position on a way's own list.
        if (!tags.attribute("lat").isEmpty()) {
          addNode(
              id,
              Numbers.plain(source, tags.line(), tags.attribute("lon"), "the longitude"),
              Numbers.plain(source, tags.line(), tags.attribute("lat"), "the latitude"));
        }
      }
    }
  }

  private static long id(Source source, XmlTags tags, String attribute) {
    try {
      return Long.parseLong(tags.attribute(attribute));
    } catch (NumberFormatException e) {
      throw source.error(
          tags.line(),
          "the %s is %s, not a whole number; export the file again"
              .formatted(attribute, Source.quote(tags.attribute(attribute))));
    }
  }

  private Shapes finish(String name, boolean planar) {
    ShapeList shapes = new ShapeList();
    int cut = 0;
    for (long[] ids : highways) {
      List<double[]> line = new ArrayList<>();
      for (int at = 0; at <= ids.length; at++) {
        int node = at < ids.length ? nodes.get(ids[at]) : -1;
        if (node >= 0) {
          line.add(new double[] {degrees.getDouble(node), degrees.getDouble(node + 1)});
        } else {
          shapes.add(ShapeList.Outline.LINE, line.size() > 1 ? line : List.of());
          line.clear();
        }
      }
      cut += Arrays.stream(ids).allMatch(nodes::containsKey) ? 0 : 1;
    }
    Geometry lines = shapes.finish(Vertices.WGS84);
    if (lines.isEmpty()) {
      throw new InputException(
          name
              + (highways.isEmpty()
                  ? ": no way has the tag highway; export the roads too"
                  : ": the highways' nodes are missing; export them too"));
    }
    List<String> warnings = new ArrayList<>();
    if (cut > 0) {
      warnings.add(
          "nodes are missing from " + cut + " of the highways, which are broken off there");
    }
    if (unbuilt > 0) {
      warnings.add(
          "every highway is used, among them "
              + unbuilt
              + " tagged as planned, under construction or abandoned; to leave some out, filter the file");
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
