package patrol.geometry.io.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.ShapeList;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;
import patrol.geometry.metric.Vertices;

/** KML: the vertices of the placemarks, of one file or of the several in an archive. */
public final class KmlFormat {
  private record Place(int line, double[] point) {}

  private static final Pattern WORD = Pattern.compile("\\S++");

  private static final List<String> LOCATION = List.of("longitude", "latitude", "altitude");
  private static final List<String> LINES = List.of("LineString", "LinearRing", "Track");

  private final PointList points;
  private final List<Place> places = new ArrayList<>();
  private final String[] location = new String[LOCATION.size()];
  private Source source;

  /** Where the shape being read begins among the places, and whether they are sites. */
  private int shapeStart;

  private boolean admitted;

  private String[] record;
  private String dataName = "";

  public KmlFormat(Source whole, ReadRequest options) {
    source = whole;
    points = new PointList(whole, options);
    record = points.attributes.blank();
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    KmlFormat kml = new KmlFormat(source, options);
    kml.add(source, link -> false);
    return kml.finish("KML");
  }

  public boolean isEmpty() {
    return points.size() == 0;
  }

  public ParsedFile finish(String description) {
    points.declare(1, Vertices.WGS84);
    return points.finish(description);
  }

  /** Reads one file. The caller hears of each link to another, and says whether it will follow. */
  public void add(Source file, Predicate<String> follows) {
    source = file;
    points.goOnIn(file);
    XmlTags tags = XmlTags.of(file);
    String name = "";

    int start = 0;
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      int line = tags.line();
      if (tag.equals("Placemark")) {
        start = line;
        admitted = true;
        record = points.attributes.blank();
        name = "";
      } else if (tag.equals("/Placemark")) {
        endPlacemark(start, name);
      } else if (tag.equals("href")
          && tags.isInside("NetworkLink")
          && !tags.parent().equals("Icon")) {
        String link = tags.text().strip();
        if (!follows.test(link)) {
          points.leaveOut(line, "link", "other files are not fetched");
        }
      } else if (tag.equals("PhotoOverlay")) {
        points.leaveOut(line, "photo", "only placemarks are sites");
      } else if (tag.equals("name") && tags.parent().equals("Placemark")) {
        name = tags.text().strip();
      } else if (tags.isInside("Placemark")) {
        readShape(tag, tags);
      }
    }
  }

  private void readShape(String tag, XmlTags tags) {
    int line = tags.line();
    if (tag.equals("Point") || LINES.contains(tag)) {
      admitted = points.admits(line, tag.equals("Point"));
      shapeStart = places.size();
    } else if (tag.equals("/Point") || (tag.startsWith("/") && LINES.contains(tag.substring(1)))) {
      endShape(
          tag.equals("/Point")
              ? ShapeList.Outline.POINTS
              : tags.isInside("innerBoundaryIs")
                  ? ShapeList.Outline.HOLE
                  : tags.isInside("Polygon") ? ShapeList.Outline.SHELL : ShapeList.Outline.LINE);
    } else if (tag.equals("Data")) {
      dataName = tags.attribute("name");
    } else if (tag.equals("SimpleData") || (tag.equals("value") && tags.parent().equals("Data"))) {
      String name = tag.equals("value") ? dataName : tags.attribute("name");
      if (points.attributes.wants(name)) {
        points.attributes.put(record, name, tags.text());
      }
    } else if (tag.equals("coordinates")) {
      vertices(line, tags.text());
    } else if (tag.equals("coord")) {

      String text = tags.text().strip();
      vertices(line, String.join(",", text.split("[\\s,]++", -1)));
    } else if (tag.equals("Location")) {
      Arrays.fill(location, "");
    } else if (LOCATION.contains(tag) && tags.parent().equals("Location")) {
      location[LOCATION.indexOf(tag)] = tags.text().strip();
    } else if (tag.equals("/Location")) {
      place(line, List.of(location));
    }
  }

  private void endShape(ShapeList.Outline outline) {
    List<Place> shape = places.subList(Math.min(shapeStart, places.size()), places.size());
    if (!admitted) {
      shape.clear();
    } else if (points.keepsShapes()) {
      points.shapes.add(outline, shape.stream().map(Place::point).toList());
    }
  }

  private void endPlacemark(int line, String name) {
    points.describe(record);
    points.tagShapes(record);
    if (places.isEmpty() && admitted) {
      points.leaveOut(line, "placemark", PointList.NO_COORDINATES);
    }
    places.forEach(place -> points.add(place.line(), place.point(), name));
    places.clear();
  }

  /**
   * Adds the vertices of a point, a line or a ring, whose closing one counts once. Spaces should
   * part the vertices and commas their numbers, but programs put both anywhere. So a word goes on
   * with the vertex before it if a comma joins them and one of the two is a single number.
   */
  private void vertices(int firstLine, String text) {
    int first = places.size();
    List<String> vertex = new ArrayList<>();
    int line = firstLine;
    int counted = 0;
    boolean comma = false;
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String group = word.group();
      int from = group.startsWith(",") ? 1 : 0;
      int to = Math.max(from, group.length() - (group.endsWith(",") ? 1 : 0));
      List<String> numbers =
          from == to ? List.of() : List.of(group.substring(from, to).split(",", -1));
      boolean goesOn = (comma || from > 0) && (vertex.size() < 2 || numbers.size() < 2);
      if (!goesOn) {
        place(line, vertex);
        vertex.clear();
      }
      for (; vertex.isEmpty() && counted < word.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      vertex.addAll(numbers);
      comma = group.endsWith(",");
    }
    place(line, vertex);
    int last = places.size() - 1;
    if (last > first
        && !points.keepsShapes()
        && Arrays.equals(places.get(first).point(), places.get(last).point())) {
      places.remove(last);
    }
  }

  private void place(int line, List<String> numbers) {
    int each = LOCATION.size();
    // Vertices with only commas between them show by their heights, which are all the same.
    if (numbers.size() > each
        && numbers.size() % each == 0
        && IntStream.range(0, numbers.size() / each)
            .allMatch(at -> numbers.get(each * at + 2).equals(numbers.get(2)))) {
      for (int at = 0; at < numbers.size(); at += each) {
        place(line, numbers.subList(at, at + each));
      }
      return;
    }
    if (numbers.size() > each) {
      throw source.error(
          line,
          "a position has "
              + numbers.size()
              + " numbers; write longitude,latitude with decimal points, and a space between positions");
    }
    if (!numbers.isEmpty()) {
      String latitude = numbers.size() > 1 ? numbers.get(1) : "";
      places.add(
          new Place(
              line,
              new double[] {
                Numbers.plain(source, line, numbers.get(0), "the longitude"),
                Numbers.plain(source, line, latitude, "the latitude")
              }));
      points.leaveOutHeight(numbers.size() > 2 ? numbers.get(2) : "");
    }
  }
}
