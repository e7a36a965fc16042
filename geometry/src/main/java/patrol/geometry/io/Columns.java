package patrol.geometry.io;

import java.util.ArrayList;
import java.util.List;
import patrol.geometry.text.Row;
import patrol.geometry.text.Source;

/**
 * Which columns of a sheet hold the sites.
 *
 * @param coordinates the coordinate columns, longitude before latitude, or the one WKT column
 * @param name the column of names, or -1
 */
record Columns(List<Integer> coordinates, int name, boolean geographic) {
  private static final String[] LONGITUDE = {
    "longitude", "lon", "lng", "long", "longitudedeg", "londeg", "decimallongitude"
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

  static int nameColumn(Row header) {
    return header.find(
        "name",
        "sitename",
        "label",
        "title",
        "site",
        "station",
        "city",
        "place",
        "location",
        "id",
        "siteid",
        "code",
        "fid");
  }

  static boolean recognises(Row header) {
    return !planar(header).isEmpty() || !degrees(header).isEmpty() || header.find(WKT) >= 0;
  }

  /**
   * Chooses by the header alone. Two complete sets of coordinates are ambiguous unless the options
   * settle it.
   */
  static Columns named(Source source, Row header, ReadOptions options) {
    List<Integer> planar = planar(header);
    List<Integer> degrees = degrees(header);
    if (planar.size() > 1 && !degrees.isEmpty() && options.geographic == null) {
      throw source.error(
          header.line(),
          "there are both planar and geographic columns; pass --planar, --geographic or --columns");
    }
    boolean geographic =
        !degrees.isEmpty() && (planar.size() < 2 || Boolean.TRUE.equals(options.geographic));
    boolean wkt = header.find(WKT) >= 0 && !geographic && planar.size() < 2;
    List<Integer> chosen = wkt ? List.of(header.find(WKT)) : geographic ? degrees : planar;
    List<String> keys = header.keys();
    for (int column : chosen) {
      if (keys.lastIndexOf(keys.get(column)) != column) {
        throw source.error(
            header.line(),
            "the column "
                + Source.quote(header.cell(column))
                + " appears twice; pick by position with --columns");
      }
    }
    if (!wkt && chosen.size() == 1 && header.find(PLANAR[2]) >= 0) {
      throw source.error(
          header.line(), "there are x and z columns but no y; name the coordinates with --columns");
    }
    return new Columns(chosen, nameColumn(header), geographic);
  }

  /** Finds the columns that the user asked for, by name or else by position. */
  static Columns requested(Source source, Row header, List<String> wanted) {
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
                + " is absent or asked for twice; give --columns distinct names from the header, or"
                + " positions from 1");
      }
      chosen.add(column);
    }
    List<Integer> degrees = degrees(header);
    boolean geographic = chosen.size() == 2 && degrees.containsAll(chosen);
    return new Columns(
        geographic ? degrees : chosen,
        chosen.contains(nameColumn(header)) ? -1 : nameColumn(header),
        geographic);
  }

  private static List<Integer> degrees(Row header) {
    int longitude = header.find(LONGITUDE);
    int latitude = header.find(LATITUDE);
    return longitude >= 0 && latitude >= 0 ? List.of(longitude, latitude) : List.of();
  }

  private static List<Integer> planar(Row header) {
    List<Integer> columns = new ArrayList<>();
    for (int axis = 0; axis < PLANAR.length && header.find(PLANAR[axis]) >= 0; axis++) {
      columns.add(header.find(PLANAR[axis]));
    }
    if (columns.size() > 1) {
      return columns;
    }
    List<String> keys = header.keys();
    List<Integer> numbered = new ArrayList<>();
    for (int axis = keys.contains("x0") ? 0 : 1; keys.contains("x" + axis); axis++) {
      numbered.add(keys.indexOf("x" + axis));
    }
    return numbered.isEmpty() ? columns : numbered;
  }
}
