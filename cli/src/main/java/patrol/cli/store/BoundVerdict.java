package patrol.cli.store;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import patrol.cli.console.Units;
import patrol.geometry.Sites;
import patrol.ptas.bound.Gap;
import patrol.verify.proof.ProofCheck;

/**
 * What {@code verify} makes of a file's lower bounds.
 *
 * @param proved the bound that the checker confirmed, as a distance
 * @param lines that in words, if there is no problem
 */
public record BoundVerdict(OptionalDouble proved, List<String> problems, List<String> lines) {
  public static final BoundVerdict NO_BOUND =
      unchecked("The file has no lower bound, so none was checked");

  public static final BoundVerdict WITHOUT_WEIGHTS =
      unchecked("The plan was made without weights, so it has no bound on the weighted latency");

  private static BoundVerdict unchecked(String why) {
    return new BoundVerdict(OptionalDouble.empty(), List.of(), List.of(why));
  }

  /** Takes the file's whole text, and its measured latency as a distance. */
  public static BoundVerdict of(
      ScheduleFile saved,
      String text,
      Sites sites,
      Optional<Weighting> weighting,
      double latency,
      Units units) {
    if (!saved.bounds().hasProof()) {
      return saved.bounds().hasBound()
          ? unchecked(
              "The lower bound was not checked, as the file has no proof; --proof saves one")
          : NO_BOUND;
    }
    ProofCheck proof =
        weighting
            .map(by -> ProofCheck.run(sites, by.weights(), text))
            .orElseGet(() -> ProofCheck.run(sites, text));
    DoubleFunction<String> format =
        distance ->
            weighting
                .map(by -> by.latency(distance, units))
                .orElseGet(() -> units.latency(distance));
    String rival = weighting.isPresent() ? "schedule of any kind" : "cyclic schedule";
    if (proof.problem().isPresent()) {
      return new BoundVerdict(
          OptionalDouble.of(0), List.of("refused " + proof.problem().get()), List.of());
    }
    int robots = Math.max(1, saved.robots());
    double speed = saved.speed().orElse(1);
    double bound = proof.lowerBound(robots);
    StringBuilder line =
        new StringBuilder("Confirmed: the latency ")
            .append(format.apply(latency))
            .append(", the lower bound ")
            .append(format.apply(bound))
            .append(
                Gap.isWithin(latency, bound, 0)
                    ? ", and so that no " + rival + " is better"
                    : bound > 0
                        ? ", and so a gap of "
                            + Units.percent(Gap.of(latency, bound))
                            + " to the best "
                            + rival
                        : ", which proves nothing");
    saved
        .bounds()
        .latencyLimit()
        .ifPresent(
            limit ->
                line.append("; latency ")
                    .append(format.apply(limit * speed))
                    .append(" takes at least ")
                    .append(Units.count(proof.robotsLowerBound(limit * speed), "robot")));
    return new BoundVerdict(
        OptionalDouble.of(bound),
        saved.bounds().excesses(proof, robots, latency, speed),
        List.of(line.toString()));
  }
}
