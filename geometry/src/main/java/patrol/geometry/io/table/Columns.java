package patrol.geometry.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.gis.WktFormat;
import patrol.geometry.io.text.Angles;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Source;

/**
 * Which columns of a sheet hold the sites.
 *
 * @param coordinates the coordinate columns, longitude before latitude, or the one that holds both
 */
public record Columns(List<Integer> coordinates, Holding kind) {
  /** What the coordinate columns hold. */
  enum Holding {
    PLAIN,
    DEGREES,
    /** WKT, or the hexadecimal WKB of PostGIS. */
    GEOMETRY,
    /** Two numbers in one cell. */
    PAIR
  }

  private static final Pattern PAIR =
      Pattern.compile(
          "[(\\[]?\\s*+([-+]?\\d++(?:\\.\\d++)?)(?:,\\s++|,(?=-?\\d+\\.)|(?<=\\.\\d{1,20})[ ;]\\s*+)([-+]?\\d++(?:\\.\\d++)?)\\s*+[)\\]]?");
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final String[] LONGITUDE = {
    "longitude",
    "lon",
    "lng",
    "long",
    "longitudedeg",
    "londeg",
    "decimallongitude",
    "lngdeg",
    "longdeg"
  };
  private static final String[] LATITUDE = {
    "latitude", "lat", "latitudedeg", "latdeg", "decimallatitude"
  };
  private static final String[] WKT = {"wkt", "wktgeom", "geometry", "geom", "thegeom", "stastext"};
  private static final String[][] PLANAR = {
    {"x", "xcoord", "xcoordinate", "pointx", "posx", "xm", "easting", "eastings", "east"},
    {"y", "ycoord", "ycoordinate", "pointy", "posy", "ym", "northing", "northings", "north"},
    {"z", "zcoord", "zcoordinate", "pointz", "posz", "zm"}
  };

  public static boolean recognises(Row header) {
    return !planar(header).isEmpty() || !degrees(header).isEmpty() || header.find(WKT) >= 0;
  }

  /** Tells whether a header names one point for each row, and not a line or its two ends. */
  public static boolean hasOnePoint(Row header) {
    return header.find(PLANAR[0]) >= 0
        || (header.find(LONGITUDE) >= 0 && header.find(LATITUDE) >= 0);
  }

  static boolean isPair(String cell) {
    return PAIR.matcher(cell).matches();
  }

  static double[] pair(Source source, int line, String cell) {
    Matcher pair = PAIR.matcher(cell);
    if (!pair.matches()) {
      throw source.error(
          line, Source.quote(cell) + " is not two numbers; correct it or remove the row");
    }
    return new double[] {Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))};
  }

  /** Finds coordinates that show what they are in a row: a geometry, hemispheres, or a pair. */
  static Optional<Columns> byValues(Row row) {
    Function<Predicate<String>, List<Integer>> where =
        test ->
            IntStream.range(0, row.width())
                .filter(at -> test.test(row.cell(at)))
                .limit(1)
                .boxed()
                .toList();
    List<Integer> geometry = where.apply(WktFormat::isGeometry);
    List<Integer> angles =
        Stream.of("[EW]", "[NS]")
            .flatMap(
                letter -> where.apply(cell -> Angles.hemisphere(cell).matches(letter)).stream())
            .toList();
    List<Integer> pair = where.apply(Columns::isPair);
    return Stream.of(
            new Columns(geometry, Holding.GEOMETRY),
            new Columns(angles.size() == 2 ? angles : besideLetters(row), Holding.DEGREES),
            new Columns(pair, Holding.PAIR))
        .filter(columns -> !columns.coordinates.isEmpty())
        .findFirst();
  }

  /** Finds two fractions with their hemispheres in the cells after them, or in those before. */
  private static List<Integer> besideLetters(Row row) {
    List<Integer> letters =
        Stream.of(List.of("E", "W"), List.of("N", "S"))
            .flatMap(
                sides ->
                    IntStream.range(0, row.width())
                        .filter(at -> sides.contains(row.cell(at)))
                        .limit(1)
                        .boxed())
            .toList();
    return Stream.of(-1, 1)
        .map(side -> letters.stream().map(at -> at + side).toList())
        .filter(
            columns ->
                columns.size() == 2
                    && !columns.get(0).equals(columns.get(1))
                    && columns.stream()
                        .allMatch(at -> at >= 0 && row.cell(at).matches("\\d{1,3}[.,]\\d++")))
        .findFirst()
        .orElse(List.of());
  }

  /** Returns these columns as what the first row shows them to be, if it does. */
  Columns judgedBy(Row first) {
    Row own = first.withCells(coordinates.stream().map(first::cell).toList());
    return byValues(own)
        .filter(seen -> seen.coordinates.size() == coordinates.size() && kind == Holding.PLAIN)
        .map(
            seen ->
                new Columns(seen.coordinates.stream().map(coordinates::get).toList(), seen.kind))
        .orElse(this);
  }

  /**
   * Chooses by the header alone. Two complete sets of coordinates are ambiguous unless the options
   * settle it.
   */
  static Columns named(Source source, Row header, ReadRequest options) {
    List<Integer> planar = planar(header);
    // Names that only contain a word for degrees give way to planar ones.
    List<Integer> degrees =
        planar.size() > 1 && header.find(LATITUDE) < 0 && options.geographic() == null
            ? List.of()
            : degrees(header);
    if (planar.size() > 1 && !degrees.isEmpty() && options.geographic() == null) {
      throw source.error(
          header.line(),
          "there are both planar and geographic columns; use ReadOptions.withGeographic(false), ReadOptions.withGeographic(true) or ReadOptions.withColumns");
    }
    boolean geographic =
        !degrees.isEmpty() && (planar.size() < 2 || Boolean.TRUE.equals(options.geographic()));
    boolean wkt = header.find(WKT) >= 0 && !geographic && planar.size() < 2;
    List<Integer> chosen = wkt ? List.of(header.find(WKT)) : geographic ? degrees : planar;
    List<String> keys = header.keys();
    for (int column : chosen) {
      if (keys.lastIndexOf(keys.get(column)) != column) {
        throw source.error(
            header.line(),
            "the column "
                + Source.quote(header.cell(column))
                + " appears twice; pick by position with ReadOptions.withColumns");
      }
    }
    if (!wkt && chosen.size() == 1 && header.find(PLANAR[2]) >= 0) {
      throw source.error(
          header.line(),
          "there are x and z columns but no y; name the coordinates with ReadOptions.withColumns");
    }
    boolean twoEnds =
        geographic
            ? header.find(LATITUDE) < 0 && mentioning(header, LATITUDE).size() > 1
            : header.find(PLANAR[0]) < 0 && header.find("y1") >= 0 && !wkt;
    if (twoEnds) {
      throw source.error(
          header.line(),
          "each row has several points; name the coordinates of one with ReadOptions.withColumns");
    }
    return new Columns(chosen, geographic ? Holding.DEGREES : Holding.PLAIN);
  }

  /** Finds the columns that the user asked for, by name or else by position. */
  public static List<Integer> positions(Source source, Row header, List<String> wanted) {
    List<Integer> chosen = new ArrayList<>();
    for (String name : wanted) {
      int column =
          header.cells().contains(name) ? header.cells().indexOf(name) : header.find(Row.key(name));
      if (column < 0 && name.matches("[1-9]\\d{0,5}")) {
        column = Integer.parseInt(name) - 1;
      }
      if (column < 0 || column >= header.cells().size() || chosen.contains(column)) {
        throw source.error(
            header.line(),
            "the column "
                + Source.quote(name)
                + " is absent or asked for twice; give ReadOptions.withColumns distinct names from the header, or"
                + " positions from 1");
      }
      chosen.add(column);
    }
    return chosen;
  }

  static Columns requested(Source source, Row header, List<String> wanted) {
    List<Integer> chosen = positions(source, header, wanted);
    List<Integer> degrees =
        degrees(new Row(0, chosen.stream().map(header::cell).toList())).stream()
            .map(chosen::get)
            .toList();
    boolean geographic = chosen.size() <= 3 && !degrees.isEmpty();
    return new Columns(geographic ? degrees : chosen, geographic ? Holding.DEGREES : Holding.PLAIN);
  }

  private static List<Integer> degrees(Row header) {
    List<Integer> longitudes =
        header.find(LONGITUDE) >= 0
            ? List.of(header.find(LONGITUDE))
            : mentioning(header, LONGITUDE);
    List<Integer> latitudes =
        header.find(LATITUDE) >= 0 ? List.of(header.find(LATITUDE)) : mentioning(header, LATITUDE);
    return longitudes.isEmpty() || latitudes.isEmpty() || longitudes.get(0).equals(latitudes.get(0))
        ? List.of()
        : List.of(longitudes.get(0), latitudes.get(0));
  }

  /** Returns the columns whose names have one of some words among theirs, as stop_lat has. */
  private static List<Integer> mentioning(Row header, String[] words) {
    Set<String> wanted = Set.of(words);
    return IntStream.range(0, header.width())
        .filter(
            at ->
                header.cell(at).length() < 40
                    && !Row.key(header.cell(at))
                        .matches(".*(ref|dir|hem|hemisphere|ns|ew|min|sec)"))
        .filter(
            at ->
                WORD_BREAK
                    .splitAsStream(header.cell(at))
                    .anyMatch(word -> wanted.contains(word.toLowerCase(Locale.ROOT))))
        .boxed()
        .toList();
  }

  private static List<Integer> planar(Row header) {
    List<Integer> columns = new ArrayList<>();
    for (int axis = 0; axis < PLANAR.length && header.find(PLANAR[axis]) >= 0; axis++) {
      columns.add(header.find(PLANAR[axis]));
    }
    if (columns.size() > 1) {
      return columns;
    }
    List<Integer> numbered = numbered(header, "x");
    return numbered.isEmpty() ? columns : numbered;
  }

  /** Returns the columns of a letter and a number from 0 or 1 on. */
  static List<Integer> numbered(Row header, String letter) {
    List<String> keys = header.keys();
    List<Integer> numbered = new ArrayList<>();
    for (int axis = keys.contains(letter + 0) ? 0 : 1; keys.contains(letter + axis); axis++) {
      numbered.add(keys.indexOf(letter + axis));
    }
    return numbered;
  }

  /** Returns the keys of the columns that are wanted by name, and not by number. */
  public static List<String> namedKeys(List<String> wanted) {
    return wanted.stream().filter(name -> !name.matches("\\d+")).map(Row::key).toList();
  }
}
