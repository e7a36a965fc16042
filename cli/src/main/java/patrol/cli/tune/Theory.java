package patrol.cli.tune;

import patrol.cli.console.Units;
import patrol.cli.store.Json;
import patrol.ptas.dp.arora.TableSize;

/**
 * The parameters that Arora's analysis asks for, with every hidden constant taken as 1, which
 * understates them.
 */
public record Theory(int sites, int dimension, double eps) {
  public static final String ASSUMPTION =
      "Arora's analysis is taken as m = sqrt(d) log2(n) / eps portals along each axis of a cut and"
          + " r = (sqrt(d) / eps)^(d-1) crossings, with every hidden constant 1.";

  /** With more, even the logarithm of the table's size takes long to sum. */
  private static final double MOST_CROSSINGS = 1e7;

  double portals() {
    return Math.ceil(Math.sqrt(dimension) * Math.log(Math.max(2, sites)) / Math.log(2) / eps);
  }

  double crossings() {
    return 2 * Math.ceil(Math.pow(Math.sqrt(dimension) / eps, dimension - 1.0) / 2);
  }

  double log10States() {
    return crossings() > MOST_CROSSINGS
        ? Double.POSITIVE_INFINITY
        : new TableSize(portals(), (int) crossings(), dimension).log10States();
  }

  public Json toJson() {
    return Json.object()
        .put("sites", sites)
        .put("dimension", dimension)
        .put("eps", eps)
        .put("portals", portals())
        .put("crossings", crossings())
        .put("log10States", log10States());
  }

  public String text() {
    String states = states(log10States());
    String m = Units.number(portals());
    return "For n = %s, d = %s and eps = %s it asks for m = %s and r = %s: %s states in a table."
        .formatted(sites, dimension, Units.number(eps), m, Units.number(crossings()), states);
  }

  /** Writes a number of states, given its logarithm. */
  static String states(double log10) {
    if (log10 < 7) {
      return "up to " + Units.number((double) Math.round(Math.pow(10, log10)));
    }
    return Double.isFinite(log10) ? "about 10^" + Math.round(log10) : "more than 10^1000000";
  }
}
