package patrol.ptas.backend.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import patrol.ptas.dp.portal.LightTour;

/**
 * The lengths of light tours before shortcutting.
 *
 * @param length that of the tour that was kept
 * @param byShift that under each shift, or infinity where it gave no light tour
 * @param bentLength for a patched tour, its length with no limit on the crossings
 * @param mostCrossings no cell's boundary is crossed more often under any of the shifts
 */
public record PortalFigures(
    double length, List<Double> byShift, OptionalDouble bentLength, int mostCrossings) {
  public static List<Double> lengthsOf(List<Optional<LightTour>> tours) {
    return tours.stream()
        .map(tour -> tour.map(LightTour::portalLength).orElse(Double.POSITIVE_INFINITY))
        .toList();
  }
}
