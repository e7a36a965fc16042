package patrol.ptas.backend.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.ptas.dp.table.Drawing;

/**
 * How a backend came by a tour.
 *
 * @param parameters those in force, by their {@link Parameter#key keys}
 * @param guideLength the length from which the DP or the patching began, after local search
 * @param dpGain what runs of the DP took off the shortest tour known before each
 * @param dpOwnGain the part of that which it found among the candidate edges, and not in other
 *     tours
 * @param portals those of a light tour
 * @param lengths for a light tour, that under each shift; for the DP alone, that at first and after
 *     each round
 */
public record Provenance(
    TourMethod method,
    Map<String, Integer> parameters,
    OptionalDouble guideLength,
    double dpGain,
    double dpOwnGain,
    Optional<PortalFigures> portals,
    List<Double> lengths,
    @Nullable Drawing drawing) {

  /** Of a tour about which there is nothing to say. */
  public static final Provenance NONE = of(TourMethod.OTHER, Map.of());

  /** Of a tour that the DP had no part in. */
  public static Provenance of(TourMethod method, Map<String, Integer> parameters) {
    return new Provenance(
        method, parameters, OptionalDouble.empty(), 0, 0, Optional.empty(), List.of(), null);
  }

  public static Provenance ofRounds(
      Map<String, Integer> parameters, List<Double> lengths, @Nullable Drawing drawing) {
    return new Provenance(
        TourMethod.DP_ALONE,
        parameters,
        OptionalDouble.empty(),
        0,
        0,
        Optional.empty(),
        List.copyOf(lengths),
        drawing);
  }

  public OptionalDouble portalLength() {
    return portals.stream().mapToDouble(PortalFigures::length).findAny();
  }

  public OptionalDouble bentLength() {
    return portals.map(PortalFigures::bentLength).orElse(OptionalDouble.empty());
  }

  /** Adds a later call that went on from this tour or started afresh, and won if it was shorter. */
  public Provenance then(Provenance later, boolean shorter) {
    if (method == TourMethod.DP_ALONE) {
      List<Double> all = Stream.concat(lengths.stream(), later.lengths.stream().skip(1)).toList();
      Map<String, Integer> last = new LinkedHashMap<>(later.parameters);
      last.put(Parameter.SHIFTS.key(), all.size() - 1);
      return ofRounds(last, all, later.drawing);
    }
    Provenance kept = shorter ? later : this;
    return new Provenance(
        method,
        kept.parameters,
        guideLength,
        dpGain + (shorter ? later.dpGain : 0),
        dpOwnGain + (shorter ? later.dpOwnGain : 0),
        kept.portals,
        Stream.concat(lengths.stream(), later.lengths.stream()).toList(),
        kept.drawing);
  }
}
