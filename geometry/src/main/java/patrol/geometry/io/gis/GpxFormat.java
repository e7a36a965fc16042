package patrol.geometry.io.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.ShapeList;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;
import patrol.geometry.metric.Vertices;

/**
 * GPX: the waypoints, or else the points of the routes, or else those of the tracks. As ground,
 * each route and each segment of a track is a line.
 */
public final class GpxFormat {
  private static final List<String> TAGS = List.of("wpt", "rtept", "trkpt");
  private static final List<String> KINDS = List.of("waypoint", "route", "track");

  private final Source source;
  private final XmlTags tags;
  private final List<PointList> lists;
  private final List<Integer> unplaced = new ArrayList<>();
  private final List<double[]> way = new ArrayList<>();

  private GpxFormat(Source source, ReadRequest options) {
    this.source = source;
    tags = XmlTags.of(source);
    lists =
        options.content() == ReadRequest.Content.SHAPES
            ? Collections.nCopies(TAGS.size(), new PointList(source, options))
            : Stream.generate(() -> new PointList(source, options)).limit(TAGS.size()).toList();
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    return new GpxFormat(source, options).read(options.content() == ReadRequest.Content.VERTICES);
  }

  private ParsedFile read(boolean missesOthers) {
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      if (TAGS.contains(tag)) {
        readPoint(tag, lists.get(TAGS.indexOf(tag)));
      }
      if (tag.equals("wpt") || tag.equals("/rte") || tag.equals("/trkseg")) {
        lists
            .get(0)
            .shapes
            .add(tag.equals("wpt") ? ShapeList.Outline.POINTS : ShapeList.Outline.LINE, way);
        way.clear();
      }
    }
    PointList points =
        lists.stream().filter(list -> list.size() > 0).findFirst().orElse(lists.get(0));
    int chosen = lists.indexOf(points);
    String kinds = KINDS.get(chosen) + "s";
    for (int other = chosen + 1; other < lists.size() && missesOthers; other++) {
      for (int at = 0; at < lists.get(other).size(); at++) {
        points.leaveOut(
            lists.get(other).line(at),
            KINDS.get(other) + " point",
            "the " + kinds + " are the sites");
      }
    }
    unplaced.forEach(line -> points.leaveOut(line, "point", PointList.NO_COORDINATES));
    points.declare(1, Vertices.WGS84);
    return points.finish(points.keepsShapes() ? "GPX" : "GPX " + kinds);
  }

  private void readPoint(String kind, PointList list) {
    int line = tags.line();
    String longitude = tags.attribute("lon");
    String latitude = tags.attribute("lat");
    String name = "";
    String[] record = list.attributes.blank();
    for (String tag = tags.next(); !tag.equals("/" + kind) && !tag.isEmpty(); tag = tags.next()) {
      if (tag.equals("name") && tags.parent().equals(kind)) {
        name = tags.text().strip();
      } else if (tag.equals("ele") && tags.parent().equals(kind)) {
        list.leaveOutHeight(tags.text().strip());
      } else if (!tag.startsWith("/") && list.attributes.wants(tag)) {
        list.attributes.put(record, tag, tags.text());
      }
    }
    if (longitude.isEmpty() || latitude.isEmpty()) {
      unplaced.add(line);
      return;
    }
    double[] point = {
      Numbers.plain(source, line, longitude, "the longitude"),
      Numbers.plain(source, line, latitude, "the latitude")
    };
    list.describe(record);
    list.add(line, point, name);
    if (list.keepsShapes()) {
      way.add(point);
    }
  }
}
