package patrol.ptas.dp.arora;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.dp.table.DpStatistics;
import patrol.ptas.dp.table.Drawing;

/**
 * The best (m,r)-light tour under one random shift (Arora, 1998), and its shortcut. No heuristic
 * tour plays a part. It takes m^O(dr) time for each cell of the dissection.
 *
 * @param portalLength the length before shortcutting, by way of the portals and the true sites
 * @param drawing the run, if it was asked for
 */
public record LightTour(
    int[] order, double length, double portalLength, @Nullable Drawing drawing) {

  /** Returns nothing if no light tour exists under this shift, or the time ran out. */
  public static Optional<LightTour> find(
      Metric metric,
      int portals,
      int crossings,
      long seed,
      boolean draws,
      DpStatistics statistics,
      Execution execution) {
    ShiftedSites shifted = new ShiftedSites(metric, portals, seed);
    if (shifted.coincide()) {
      return Optional.of(new LightTour(Indices.identity(metric.size()), 0, 0, null));
    }
    return new ExactDp(shifted.grid(), crossings, execution)
        .solve(statistics)
        .map(tour -> shifted.measure(tour, draws));
  }
}
