package patrol.ptas.call;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.ptas.dp.Drawing;

/**
 * How a backend came by a tour.
 *
 * @param parameters those in force, under the names of their flags
 * @param guideLength the length of the guide before the DP first ran
 * @param dpGain what the DP itself took off the tours that led to this one
 * @param portalLength the length of the light tour before shortcutting
 * @param shiftLengths the shortcut length under each shift that had a light tour
 */
public record Provenance(
    Map<String, Integer> parameters,
    OptionalDouble guideLength,
    double dpGain,
    OptionalDouble portalLength,
    List<Double> shiftLengths,
    @Nullable Drawing drawing) {
  /** Of a tour about which there is nothing to say. */
  public static final Provenance NONE = of(Map.of());

  /** Of a tour that the DP had no part in. */
  public static Provenance of(Map<String, Integer> parameters) {
    return new Provenance(
        parameters, OptionalDouble.empty(), 0, OptionalDouble.empty(), List.of(), null);
  }

  /** Adds a later call on the same sites, whose tour took this one's place if it was shorter. */
  public Provenance then(Provenance later, boolean shorter) {
    Provenance kept = shorter ? later : this;
    return new Provenance(
        kept.parameters,
        guideLength.isPresent() ? guideLength : later.guideLength,
        dpGain + (shorter ? later.dpGain : 0),
        kept.portalLength,
        Stream.concat(shiftLengths.stream(), later.shiftLengths.stream()).toList(),
        kept.drawing);
  }
}
