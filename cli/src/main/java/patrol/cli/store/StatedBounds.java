package patrol.cli.store;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import patrol.geometry.io.text.Numbers;
import patrol.ptas.bound.Gap;
import patrol.verify.proof.ProofCheck;

/** What a saved result says of its lower bounds, to be held against its proof. */
public final class StatedBounds {
  private final Fields fields;

  StatedBounds(Fields fields) {
    this.fields = fields;
  }

  public boolean hasProof() {
    return fields.has("proof");
  }

  public boolean hasBound() {
    return fields.has("lowerBound");
  }

  /** Returns the latency for which the fewest robots were sought, at the file's own speed. */
  public OptionalDouble latencyLimit() {
    return fields.has("robotsLowerBound")
        ? OptionalDouble.of(fields.number("latencyLimit"))
        : OptionalDouble.empty();
  }

  /**
   * Lists the fields that claim more than a checked proof gives.
   *
   * @param latency the measured one, as a distance
   * @param speed the file's own
   */
  public List<String> excesses(ProofCheck proof, int robots, double latency, double speed) {
    List<String> problems = new ArrayList<>();
    double bound = proof.lowerBound(robots);
    atMost("lowerBound", bound / speed, problems);
    atMost("lowerBoundAnySchedule", proof.lowerBoundAnySchedule(robots) / speed, problems);
    latencyLimit()
        .ifPresent(
            limit -> atMost("robotsLowerBound", proof.robotsLowerBound(limit * speed), problems));
    double gap = Gap.of(latency, bound);
    if (fields.has("gap")) {
      within("gap", fields.number("gap"), gap, problems);
    }
    if (fields.isTrue("certified")) {
      within("certified", Math.max(Gap.NEGLIGIBLE, fields.number("eps")), gap, problems);
    }
    if (fields.isTrue("optimal")) {
      within("optimal", Gap.NEGLIGIBLE, gap, problems);
    }
    return problems;
  }

  private void atMost(String name, double proved, List<String> problems) {
    if (fields.has(name) && fields.number(name) > proved) {
      problems.add(
          "unproved %s: %s is stated, and the proof gives %s"
              .formatted(name, fields.object().get(name), Numbers.shortest(proved)));
    }
  }

  /** The simulation sums in its own order, so the gap that it measures may differ by rounding. */
  private void within(String name, double claimed, double gap, List<String> problems) {
    if (gap > claimed + Gap.NEGLIGIBLE * (1 + claimed)) {
      problems.add(
          "unproved %s: %s is stated, and the proof leaves a gap of %s"
              .formatted(name, fields.object().get(name), gap));
    }
  }
}
