package patrol.cli.write;

import java.util.List;
import patrol.cli.console.Units;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.io.SiteFile;

/**
 * Cycles on some sites, with all that a writer needs.
 *
 * @param caption a title, then lines on what was proved
 */
public record Plan(SiteFile file, List<Cycle> cycles, Units units, List<String> caption) {
  public Sites sites() {
    return file.sites();
  }

  public String label(int number) {
    Cycle cycle = cycles.get(number);
    return "cycle "
        + number
        + ": "
        + Units.count(cycle.sites().length, "site")
        + ", "
        + Units.count(cycle.robots(), "robot")
        + ", "
        + units.latency(cycle.latency());
  }
}
