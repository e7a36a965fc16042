package patrol.ptas.dp.patching;

import java.util.Optional;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.dp.portal.LightTour;
import patrol.ptas.dp.portal.ShiftedSites;

/**
 * A good tour that was made light under one random shift, and what that cost. It measures Arora's
 * {@link StructureTheorem}, and solves nothing.
 *
 * @param bentLength the length through the portals with no limit on the crossings
 * @param mostCrossings the most crossings of a cell's boundary by the light tour
 */
public record PatchedTour(LightTour light, double bentLength, int mostCrossings) {
  /**
   * Returns nothing if r cannot be reached, or the time ran out. A seed gives the same shift as in
   * the exact DP.
   */
  public static Optional<PatchedTour> of(
      Metric metric,
      int[] order,
      int portals,
      int crossings,
      long seed,
      boolean draws,
      Execution execution) {
    ShiftedSites shifted = new ShiftedSites(metric, portals, seed);
    if (shifted.coincide()) {
      LightTour only = shifted.withoutPortals();
      return Optional.of(new PatchedTour(only, only.length(), 0));
    }
    StructureTheorem unlimited = new StructureTheorem(shifted.grid(), Integer.MAX_VALUE, execution);
    Optional<LightTour> bent = unlimited.lighten(order).map(tour -> shifted.measure(tour, draws));
    if (bent.isEmpty() || unlimited.mostCrossings() <= crossings) {
      return bent.map(
          light -> new PatchedTour(light, light.portalLength(), unlimited.mostCrossings()));
    }
    StructureTheorem limited = new StructureTheorem(shifted.grid(), crossings, execution);
    return limited
        .lighten(order)
        .map(
            tour ->
                new PatchedTour(
                    shifted.measure(tour, draws),
                    bent.get().portalLength(),
                    limited.mostCrossings()));
  }
}
