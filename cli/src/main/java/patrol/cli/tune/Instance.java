package patrol.cli.tune;

import java.util.List;
import java.util.OptionalDouble;
import patrol.cli.store.GroundStamp;
import patrol.cli.store.Json;
import patrol.geometry.Sites;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Seeds;

/**
 * Sites to tune on.
 *
 * @param name the path as the user gave it
 * @param optimum the known optimum, if there is one
 */
public record Instance(String name, Sites sites, OptionalDouble optimum) {
  /** Describes the instance for a journal's header, with a digest of its geometry. */
  Json describe() {
    Metric metric = sites.metric();
    long digest = 0;
    for (int a = 0; a < sites.size(); a++) {
      for (int axis = 0; axis < sites.dimension(); axis++) {
        digest = Seeds.derive(digest, Double.doubleToLongBits(sites.coordinate(a, axis)));
      }
      for (int b = 0; !metric.hasPoints() && b < a; b++) {
        digest = Seeds.derive(digest, Double.doubleToLongBits(sites.distance(a, b)));
      }
    }
    digest = GroundStamp.of(sites).chars().asLongStream().reduce(digest, Seeds::derive);
    digest =
        Seeds.derive(digest, Float.floatToIntBits((float) sites.distance(0, sites.size() - 1)));
    return Json.object()
        .put("name", name)
        .put("sites", sites.size())
        .put("dimension", metric.dimension())
        .put("digest", Long.toHexString(digest))
        .put("optimum", optimum);
  }

  /**
   * Reads rows of a name and an optimum, or TSPLIB's own list, whose lines are as "a280 : 2579".
   */
  public static Sheet optima(Source source) {
    return Sheet.of(
        source.withText(
            source.text().replaceAll("(?m)^\\h*+([^\\s:,;]++)\\h*+:\\h*+(\\S++).*", "$1,\"$2\"")));
  }

  /** Finds an optimum in such rows. A name is that of a file, with or without its extension. */
  public static OptionalDouble optimumIn(Sheet optima, String path) {
    String file = path.substring(path.lastIndexOf('/') + 1);
    String stem = file.replaceFirst("\\.[^.]*(\\.gz)?$", "");
    return optima
        .below(0)
        .filter(row -> List.of(path, file, stem).contains(row.cell(0)))
        .mapToDouble(row -> Numbers.plain(optima.source(), row.line(), row.cell(1), "the optimum"))
        .findFirst();
  }
}
