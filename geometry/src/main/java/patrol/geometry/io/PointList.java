package patrol.geometry.io;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import patrol.geometry.Sites;
import patrol.geometry.metric.Vertices;
import patrol.geometry.text.Numbers;
import patrol.geometry.text.Source;

/** Collects the points of a file and checks each, so that an error can name its line. */
final class PointList {
  private final Source source;
  private final DoubleArrayList coordinates = new DoubleArrayList();
  private final IntArrayList lines = new IntArrayList();
  private final List<String> names = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int dimension;
  private int srid;

  PointList(Source source) {
    this.source = source;
  }

  int size() {
    return lines.size();
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void add(int line, double[] point, String name) {
    if (lines.isEmpty()) {
      dimension = point.length;
    }
    if (point.length != dimension) {
      throw source.error(
          line,
          "mixed dimensions: this site has "
              + point.length
              + " coordinates and the first has "
              + dimension
              + "; give every site the same number");
    }
    if (dimension > Sites.MAX_DIMENSION || size() == Sites.MAX_SITES) {
      throw source.error(
          line,
          "the limits are "
              + Sites.MAX_SITES
              + " sites and "
              + Sites.MAX_DIMENSION
              + " dimensions; use fewer");
    }
    for (double x : point) {
      if (!(Math.abs(x) <= Sites.MAX_MAGNITUDE)) {
        throw source.error(line, "a coordinate is " + x + "; use finite values up to 1e250");
      }
      coordinates.add(x);
    }
    lines.add(line);
    names.add(name);
  }

  /** Records a reference system. One that is stated once holds for the whole file. */
  void declare(int line, int system) {
    if (system != 0 && srid != 0 && system != srid) {
      throw source.error(
          line,
          "SRID "
              + system
              + " follows SRID "
              + srid
              + "; convert the file to one reference system");
    }
    srid = system == 0 ? srid : system;
  }

  SiteFile finish(String description, ReadOptions options) {
    if (lines.isEmpty()) {
      throw source.error(1, "the file has no sites; give at least one");
    }
    Sites sites = Sites.of(dimension, coordinates.toDoubleArray());
    if (names.stream().anyMatch(name -> !name.isEmpty())) {
      sites = sites.withNames(names);
    }
    if (!(options.geographic == null ? srid == Vertices.WGS84 : options.geographic)) {
      return new SiteFile(sites, description, "", warnings, null);
    }
    if (dimension < 2) {
      throw source.error(
          lines.getInt(0),
          "geographic sites need a longitude and a latitude; name both with --columns, or pass"
              + " --planar");
    }
    for (int site = 0; site < size(); site++) {
      if (!Vertices.isOnEarth(sites.coordinate(site, 0), sites.coordinate(site, 1))) {
        throw source.error(
            lines.getInt(site),
            "longitude "
                + Numbers.shortest(sites.coordinate(site, 0))
                + " and latitude "
                + Numbers.shortest(sites.coordinate(site, 1))
                + " are out of range; swap them if they are reversed, or pass --planar if they are"
                + " not degrees");
      }
    }
    if (dimension > 2) {
      warn("heights play no part in great-circle distances; pass --planar to use every coordinate");
    }
    return new SiteFile(
        sites.asGeographic(), description + ", great-circle metres", "m", warnings, null);
  }
}
