package patrol.geometry.io.collect;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.crs.ReferenceSystem;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.Tags;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;

/** Collects the points of a file and checks each, so that an error can name its line. */
public final class PointList {
  /** The commonest reason to leave something out. */
  public static final String NO_COORDINATES = "the coordinates are missing";

  /** The coordinates of all sites at most, which then take 2 GiB. */
  private static final long MAX_COORDINATES = 1L << 28;

  private static final Pattern HEIGHT =
      Pattern.compile("[-+]?\\d++(?:[.,]\\d*+)?(?:[eE][-+]?\\d)?");

  private Source source;
  private final SiteLines origins;
  private final Omissions omissions = new Omissions();
  private final DoubleArrayList coordinates = new DoubleArrayList();

  private final List<String> names = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int dimension;
  private int srid;

  /** The heights that the reader passed over. */
  private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();

  private int lonePoints;
  private int lineShapes;
  private String firstLineShape = "";

  /** Set once some sites turn out to have a height and others none. */
  private @Nullable InputException mixedHeights;

  public final ShapeList shapes = new ShapeList();
  public final Attributes attributes;
  private final ReadRequest options;

  /** The attributes of the sites that are added next. */
  private String[] record;

  public PointList(Source source) {
    this(source, ReadRequest.of(ReadRequest.Content.VERTICES, null, null));
  }

  public PointList(Source source, ReadRequest options) {
    this.source = source;
    this.options = options;
    attributes = new Attributes(options.values());
    record = attributes.blank();
    origins = new SiteLines(source);
  }

  /** Takes what follows from another file of the same archive. */
  public void goOnIn(Source file) {
    source = file;
    origins.goOnIn(file);
  }

  public int line(int site) {
    return origins.lines.getInt(site);
  }

  /** Counts something that gives no site. The reason follows the word "as". */
  public void leaveOut(int line, String thing, String reason) {
    omissions.add(thing, reason, () -> origins.place(size(), line));
  }

  /** Takes note of a height that is no coordinate. Anything but a number says nothing. */
  public void leaveOutHeight(String text) {
    if (!text.isEmpty() && HEIGHT.matcher(text).matches()) {
      heights.accept(Double.parseDouble(text.replace(',', '.')));
    }
  }

  /** Tells whether the file is read for its {@link #shapes}. */
  public boolean keepsShapes() {
    return options.content() == ReadRequest.Content.SHAPES;
  }

  /** Gives the shapes of a feature, which have just been added, its attributes as tags. */
  public void tagShapes(String[] values) {
    if (keepsShapes()) {
      shapes.tag(Tags.ofProperties(values));
    }
  }

  /** Gives the attributes of the sites that are added from now on. */
  public void describe(String[] values) {
    record = values;
  }

  /**
   * Counts a point, or else a line or a ring, as one file seldom means both as sites. Tells whether
   * its vertices are sites.
   */
  public boolean admits(int line, boolean isPoint) {
    if (!isPoint && options.content() == ReadRequest.Content.POINTS) {
      return false;
    }
    if (isPoint) {
      lonePoints++;
    } else if (lineShapes++ == 0) {
      firstLineShape = origins.place(size(), line);
    }
    return true;
  }

  public int size() {
    return origins.lines.size();
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Refuses a number of sites past the limits, before they take any memory. */
  public static void checkSize(Source source, int line, long sites, int dimension) {
    if (dimension > Sites.MAX_DIMENSION
        || sites > Sites.MAX_SITES
        || sites * dimension > MAX_COORDINATES) {
      throw source.error(
          line,
          "the limits are %s sites, %s dimensions and 2^28 coordinates in all; use fewer"
              .formatted(Sites.MAX_SITES, Sites.MAX_DIMENSION));
    }
  }

  /**
   * Refuses a text with too many vertices, each of which is a number after one of some characters.
   */
  public static void checkVertices(Source source, String openers) {
    String text = source.text();
    int count = 0;
    char last = ' ';
    for (int at = 0; at < text.length() && text.length() > Sites.MAX_SITES; at++) {
      char c = text.charAt(at);
      if ((c == '-' || Character.isDigit(c))
          && openers.indexOf(last) >= 0
          && ++count > Sites.MAX_SITES) {
        checkSize(source, source.lineAt(at), count, 1);
      }
      last = c > ' ' ? c : last;
    }
  }

  public void add(int line, double[] point, String name) {
    if (size() == 0) {
      dimension = point.length;
    }
    if (point.length != dimension && !(mixedHeights != null && point.length == 3)) {
      dropHeights(line, point.length);
    }
    checkSize(source, line, size() + 1L, dimension);
    for (int axis = 0; axis < dimension; axis++) {
      if (!(Math.abs(point[axis]) <= Sites.MAX_MAGNITUDE)) {
        throw source.error(
            line, "a coordinate is " + point[axis] + "; use finite values up to 1e250");
      }
      coordinates.add(point[axis]);
    }
    origins.lines.add(line);
    names.add(name);
    if (!keepsShapes()) {
      attributes.add(record);
    }
  }

  private void dropHeights(int line, int given) {
    InputException mixed =
        source.error(
            line,
            "mixed dimensions: this site has %s coordinates and the first has %s; give every site the same number"
                .formatted(given, dimension));
    if (Math.min(given, dimension) != 2 || Math.max(given, dimension) != 3) {
      throw mixed;
    }
    mixedHeights = mixedHeights == null ? mixed : mixedHeights;
    for (int at = 0; at < 2 * size(); at++) {
      coordinates.set(at, coordinates.getDouble(at / 2 * dimension + at % 2));
    }
    coordinates.size(2 * size());
    dimension = 2;
  }

  /**
   * Records a reference system by its EPSG code, or none by 0. One that is stated once holds for
   * the whole file.
   */
  public void declare(int line, int system) {
    if (system != 0 && srid != 0 && system != srid) {
      throw source.error(
          line,
          "SRID %s follows SRID %s; convert the file to one reference system"
              .formatted(system, srid));
    }
    srid = system == 0 ? srid : system;
  }

  /** Returns the points as they stand. */
  public Sites sites() {
    if (size() == 0) {
      throw source.error(
          1,
          omissions.warnings().stream()
              .collect(
                  Collectors.joining(" and ", "the file has no sites; give at least one. ", ""))
              .replaceFirst("\\. $", ""));
    }
    Sites sites = Sites.of(dimension, coordinates.toDoubleArray());
    return names.stream().anyMatch(name -> !name.isEmpty()) ? sites.withNames(names) : sites;
  }

  private ParsedFile finishShapes(String description) {
    if (size() == 0) {
      throw source.error(1, "the file has no shapes; give at least one");
    }
    Sites sites = sites();
    if (shapes.isEmpty()) {
      shapes.add(
          ShapeList.Outline.POINTS,
          IntStream.range(0, size()).mapToObj(site -> sites.path(site, site).get(0)).toList());
    }
    warnings.addAll(omissions.warnings());
    return new ParsedFile(sites, description, "", warnings, null).withShapes(shapes.finish(srid));
  }

  public ParsedFile finish(String description) {
    if (keepsShapes()) {
      return finishShapes(description);
    }
    if (mixedHeights != null) {
      // On a map the third coordinate is a height, which may be left out.
      if (srid == 0 && !Boolean.TRUE.equals(options.geographic())) {
        throw mixedHeights;
      }
      warn("only some sites have a height, so all heights are left out");
    }
    warnings.addAll(omissions.warnings());
    if (lonePoints > 0 && lineShapes > 0) {
      warn(
          "beside its points the file has "
              + Omissions.counted(lineShapes, "line", firstLineShape)
              + ". The vertices of lines are sites too, and robots do not keep to the lines; if those are ways, give the file to Ground.withRoads too");
    }
    Sites sites = sites();
    ParsedFile file =
        attributes.addTo(
            new MetricChoice(sites, origins, warnings)
                .of(description, srid == 0 ? null : ReferenceSystem.of(srid), options.geographic())
                .withPlaces(origins::place),
            new Source(origins.whole, ""),
            origins.lines);
    if (dimension > file.sites().dimension()) {
      IntStream.range(0, size()).forEach(site -> heights.accept(sites.coordinate(site, 2)));
    }
    return heights.getMax() > heights.getMin()
        ? file.withWarnings(List.of(heightWarning(file.sites().isGeographic())))
        : file;
  }

  private String heightWarning(boolean onGlobe) {
    return "the heights, from "
        + Numbers.shortest(heights.getMin())
        + " to "
        + Numbers.shortest(heights.getMax())
        + ", are left out"
        + (onGlobe
            ? " of great-circle distances; to count them, give x, y and z in one unit"
            : "; to count them, name all three coordinates with ReadOptions.withColumns");
  }
}
