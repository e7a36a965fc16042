package patrol.geometry.io.gis;

import java.util.List;
import java.util.stream.Stream;
import patrol.geometry.io.ReadOptions;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.Tags;
import patrol.geometry.metric.Vertices;

/** GPX: the waypoints, or else the points of the routes, or else those of the tracks. */
public final class GpxFormat {
  private static final List<String> TAGS = List.of("wpt", "rtept", "trkpt");
  private static final List<String> KINDS = List.of("waypoint", "route", "track");

  private GpxFormat() {}

  public static SiteFile read(Source source, ReadOptions options) {
    Tags tags = Tags.of(source);
    List<PointList> lists =
        Stream.generate(() -> new PointList(source)).limit(TAGS.size()).toList();
    int line = 0;
    double[] point = new double[2];
    String name = "";
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      if (TAGS.contains(tag)) {
        name = "";
        line = tags.line();
        String longitude = tags.attribute("lon");
        String latitude = tags.attribute("lat");
        point =
            longitude.isEmpty() || latitude.isEmpty()
                ? new double[0]
                : new double[] {
                  Numbers.plain(source, line, longitude, "the longitude"),
                  Numbers.plain(source, line, latitude, "the latitude")
                };
      } else if (tag.equals("name") && TAGS.contains(tags.parent())) {
        name = tags.text().strip();
      } else if (tag.equals("ele") && TAGS.contains(tags.parent())) {
        lists.get(TAGS.indexOf(tags.parent())).leaveOutHeight(tags.text().strip());
      } else if (tag.startsWith("/") && TAGS.contains(tag.substring(1))) {
        PointList list = lists.get(TAGS.indexOf(tag.substring(1)));
        if (point.length == 0) {
          list.leaveOut(line, "point", PointList.NO_COORDINATES);
        } else {
          list.add(line, point, name);
        }
      }
    }
    PointList points =
        lists.stream().filter(list -> list.size() > 0).findFirst().orElse(lists.get(0));
    int chosen = lists.indexOf(points);
    String kinds = KINDS.get(chosen) + "s";
    for (int other = chosen + 1; other < lists.size(); other++) {
      for (int at = 0; at < lists.get(other).size(); at++) {
        points.leaveOut(
            lists.get(other).line(at),
            KINDS.get(other) + " point",
            "the " + kinds + " are the sites");
      }
    }
    points.declare(1, Vertices.WGS84);
    return points.finish("GPX " + kinds, options);
  }
}
