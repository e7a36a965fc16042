package patrol.cli.write;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patrol.cli.console.Units;
import patrol.cli.store.Weighting;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.io.SiteFile;

/**
 * Cycles on some sites, with all that a writer needs.
 *
 * @param caption a title, then lines on what was proved
 * @param waits of each site, if they are weighted
 */
public record Plan(
    SiteFile file,
    List<Cycle> cycles,
    Units units,
    List<String> caption,
    Optional<Weighting> weighting,
    double[] waits) {
  public Plan(SiteFile file, List<Cycle> cycles, Units units, List<String> caption) {
    this(file, cycles, units, caption, Optional.empty(), new double[0]);
  }

  public Sites sites() {
    return file.sites();
  }

  /** Returns the latency of a cycle's own sites, with their weights if they have any. */
  public double latency(Cycle cycle) {
    return weighting
        .map(
            weights ->
                Arrays.stream(cycle.sites())
                    .mapToDouble(site -> weights.weigh(site, waits[site]))
                    .max()
                    .orElseThrow())
        .orElse(cycle.latency());
  }

  public String latencyText(Cycle cycle) {
    return weighting
        .map(weights -> weights.latency(latency(cycle), units))
        .orElseGet(() -> units.latency(cycle.latency()));
  }

  /** Returns the places in a cycle at which each of its sites first stands. */
  public int[] firstStops(Cycle cycle) {
    int[] stops = cycle.sites();
    IntOpenHashSet seen = new IntOpenHashSet();
    return IntStream.range(0, stops.length)
        .filter(at -> weighting.isEmpty() || seen.add(stops[at]))
        .toArray();
  }

  public String label(int number) {
    Cycle cycle = cycles.get(number);
    return "cycle "
        + number
        + ": "
        + Units.count(firstStops(cycle).length, "site")
        + ", "
        + Units.count(cycle.robots(), "robot")
        + ", "
        + latencyText(cycle);
  }
}
