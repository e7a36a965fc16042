package patrol.cli.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import patrol.cli.store.Polyline;
import patrol.geometry.Sites;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.metric.Rule;
import patrol.geometry.metric.Sphere;

/**
 * Brings sites onto the page.
 *
 * @param unit the distance that one unit of the page stands for, or 0 if there is no true scale
 * @param note what a reader must know about it
 * @param graticule meridians and parallels on the page
 */
record Projection(
    Sites positions,
    UnaryOperator<double[]> flatten,
    double unit,
    String note,
    List<List<double[]>> graticule) {
  static Projection of(ParsedFile file) {
    Sites positions = file.positions().orElseGet(() -> Embedding.of(file.sites()));
    if (positions.isGeographic()) {
      return globe(positions, Rule.EARTH_METRES / (file.unit().equals("km") ? 1000 : 1));
    }
    if (positions.dimension() > 2) {
      String note =
          positions.dimension()
              + "-D sites, projected"
              + (positions.dimension() > 3 ? " from their first three coordinates" : "")
              + ", so lengths in depth look shorter.";
      return new Projection(
          positions,
          p -> new double[] {0.866 * p[0] - 0.5 * p[1], 0.25 * p[0] + 0.433 * p[1] + 0.866 * p[2]},
          1,
          note,
          List.of());
    }
    boolean toScale = file.sites().dimension() > 0 || !file.unit().isEmpty();
    // TSPLIB's ATT distance is a multiple of the plain one.
    double unit =
        file.sites().dimension() > 0 && !file.sites().metric().hasTable()
            ? scaleOf(file.sites())
            : 1;
    return new Projection(
        positions,
        p -> p,
        toScale ? unit : 0,
        toScale ? "" : "The distances come from a table, and the positions only suggest them.",
        List.of());
  }

  private static double scaleOf(Sites sites) {
    int far = sites.metric().farthestFrom(0);
    double[] a = Polyline.point(sites, 0);
    double[] b = Polyline.point(sites, far);
    double distance = sites.metric().travel(0, far);
    return distance == 0 ? 1 : distance / Math.hypot(a[0] - b[0], a[1] - b[1]);
  }

  /**
   * Lambert's azimuthal projection about the middle of the sites, which has no seam at the
   * antimeridian or a pole.
   */
  private static Projection globe(Sites sites, double radius) {
    double[] middle = Sphere.middle(sites.size(), site -> Polyline.point(sites, site));
    double[] up = Sphere.vector(middle);
    double[] east = Sphere.vector(new double[] {middle[0] + 90, 0});
    double[] north = Sphere.vector(new double[] {middle[0], middle[1] + 90});
    UnaryOperator<double[]> flatten =
        degrees -> {
          double[] vector = Sphere.vector(degrees);
          double stretch = Math.sqrt(2 / Math.max(1e-12, 1 + Sphere.dot(vector, up)));
          return new double[] {
            stretch * Sphere.dot(vector, east), stretch * Sphere.dot(vector, north)
          };
        };
    List<List<double[]>> graticule = new ArrayList<>();
    for (int line = 0; line < 24 + 11; line++) {
      List<double[]> points = new ArrayList<>();
      for (int step = 0; step <= 180; step++) {
        double[] point =
            line < 24
                ? new double[] {15.0 * line, 75 - step / 1.2}
                : new double[] {2.0 * step, 15.0 * (line - 29)};
        if (Sphere.angle(point, middle) < 2.8) {
          points.add(flatten.apply(point));
        } else if (!points.isEmpty()) {
          graticule.add(points);
          points = new ArrayList<>();
        }
      }
      graticule.add(points);
    }
    return new Projection(
        sites,
        flatten,
        radius,
        String.format(
            Locale.ROOT,
            "Equal-area projection about %.0f° %s, %.0f° %s, where the scale is true. Grid lines"
                + " every 15°.",
            Math.abs(middle[1]),
            middle[1] < 0 ? "S" : "N",
            Math.abs(middle[0]),
            middle[0] < 0 ? "W" : "E"),
        graticule);
  }
}
