package patrol.cli.result;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import patrol.cli.store.Fields;
import patrol.geometry.io.text.Numbers;
import patrol.ptas.bound.Gap;
import patrol.verify.proof.ProofCheck;

/** What a saved result says of its lower bounds, to be held against its schedule and its proof. */
public final class StatedBounds {
  /** The fields that only a proof can confirm. */
  static final List<String> FIELDS =
      List.of(
          "lowerBound", "lowerBoundAnySchedule", "robotsLowerBound", "gap", "certified", "optimal");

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
   * Lists the fields that contradict the schedule or each other, which takes no proof to see.
   *
   * @param latency the measured one, at the file's own speed
   * @param robots those in use
   */
  List<String> contradictions(double latency, int robots) {
    List<String> problems = new ArrayList<>();
    for (String name : List.of("lowerBound", "lowerBoundAnySchedule")) {
      if (fields.has(name) && fields.number(name) > latency * (1 + ResultCheck.TOLERANCE)) {
        problems.add(fields.falsehood(name, "the schedule itself has the latency " + latency));
      }
    }
    if (latencyLimit().isPresent() && fields.whole("robotsLowerBound") > robots) {
      problems.add(fields.falsehood("robotsLowerBound", "the schedule itself has " + robots));
    }
    if (fields.has("eps") && fields.number("eps") < 0) {
      problems.add(fields.falsehood("eps", "no gap is negative"));
    }
    double gap = Gap.of(latency, hasBound() ? Math.max(0, fields.number("lowerBound")) : 0);
    String truth = "the latency and lowerBound leave a gap of " + gap;
    if (fields.has("gap") && !ResultCheck.isClose(1 + fields.number("gap"), 1 + gap)) {
      problems.add(fields.falsehood("gap", truth));
    }
    if (fields.isTrue("certified")
        && 1 + gap > (1 + fields.number("eps")) * (1 + ResultCheck.TOLERANCE)) {
      problems.add(fields.falsehood("certified", truth));
    }
    if (fields.isTrue("optimal") && gap > ResultCheck.TOLERANCE) {
      problems.add(fields.falsehood("optimal", truth));
    }
    return problems;
  }

  /** Returns the fields that make a claim, and have no proof to confirm it. */
  List<String> unproved() {
    return FIELDS.stream()
        .filter(name -> !hasProof() && fields.has(name))
        .filter(name -> !fields.object().get(name).equals(new JsonPrimitive(false)))
        .toList();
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
