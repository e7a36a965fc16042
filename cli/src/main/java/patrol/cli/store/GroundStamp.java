package patrol.cli.store;

import java.util.stream.Stream;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Seeds;

/**
 * Says in a saved file which ground and dwells it was made for: a digest of each in hexadecimal,
 * around a slash. A part is empty if there was none, and the whole if there was neither.
 */
public final class GroundStamp {
  private GroundStamp() {}

  public static String of(Sites sites) {
    Metric metric = sites.metric();
    long dwells = 0;
    for (int site = 0; metric.hasDwell() && site < sites.size(); site++) {
      dwells = Seeds.derive(dwells, Float.floatToIntBits((float) sites.dwell(site)));
    }
    String stamp =
        metric.terrain().map(terrain -> Long.toHexString(terrain.digest())).orElse("")
            + "/"
            + (metric.hasDwell() ? Long.toHexString(dwells) : "");
    return stamp.equals("/") ? "" : stamp;
  }

  /** Says how some sites differ from those that a stamp was made for. */
  public static Stream<String> differences(String stamp, Sites sites) {
    String[] made = (stamp + "/").split("/", -1);
    String[] given = (of(sites) + "/").split("/", -1);
    return Stream.concat(
        difference(
            made[0],
            given[0],
            "roads or obstacles",
            "--roads, --travel, --symmetric and --join, or --obstacles, --within and --clearance"),
        difference(made[1], given[1], "dwell times", "--dwell and --speed"));
  }

  private static Stream<String> difference(String made, String given, String things, String flags) {
    return made.equals(given)
        ? Stream.empty()
        : Stream.of(
            "other ground: the plan was made "
                + (made.isEmpty()
                    ? "without " + things + ", and is measured with them"
                    : (given.isEmpty()
                            ? "for " + things + ", and none are given"
                            : "for other " + things)
                        + "; pass the same "
                        + flags));
  }
}
